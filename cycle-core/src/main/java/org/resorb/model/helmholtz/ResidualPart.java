package org.resorb.model.helmholtz;

import java.util.List;

/**
 * A reduced residual Helmholtz energy as a function of τ = Tn/T and δ = ρ/ρn, in the form of Span and Wagner, J. Phys.
 * Chem. Ref. Data 25 (1996) 1509.
 */
public record ResidualPart(List<Power> powers, List<Gaussian> gaussians, List<NonAnalytic> nonAnalytics) {

    public ResidualPart {
        powers = List.copyOf(powers);
        gaussians = List.copyOf(gaussians);
        nonAnalytics = List.copyOf(nonAnalytics);
    }

    /** A part with no terms for the critical region. */
    public ResidualPart(List<Power> powers) {
        this(powers, List.of(), List.of());
    }

    /** n δ^d τ^t, times exp(-δ^c) where c is above zero. */
    public record Power(int c, int d, double t, double n) {

        public Power {
            if (c < 0 || d < 1) {
                throw new IllegalArgumentException("a term needs c >= 0 and d >= 1, not c = " + c + ", d = " + d);
            }
        }
    }

    /** n δ^d τ^t exp[-α (δ - ε)² - β (τ - γ)²]. */
    public record Gaussian(int d, double t, double n, double alpha, double beta, double gamma, double epsilon) {}

    /**
     * n Δ^b δ exp[-C (δ - 1)² - D (τ - 1)²], with Δ = θ² + B |δ - 1|^(2a) and θ = 1 - τ + A |δ - 1|^(1/β).
     */
    public record NonAnalytic(
            double a, double b, double bigB, double n, double bigC, double bigD, double bigA, double beta) {}
}
