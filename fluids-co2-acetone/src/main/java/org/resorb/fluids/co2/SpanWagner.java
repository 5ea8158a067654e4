package org.resorb.fluids.co2;

import java.util.List;
import org.resorb.model.helmholtz.HelmholtzEquation;
import org.resorb.model.helmholtz.IdealPart;
import org.resorb.model.helmholtz.IdealPart.Einstein;
import org.resorb.model.helmholtz.ResidualPart;
import org.resorb.model.helmholtz.ResidualPart.Gaussian;
import org.resorb.model.helmholtz.ResidualPart.NonAnalytic;
import org.resorb.model.helmholtz.ResidualPart.Power;

/** The equation of state of Span and Wagner, J. Phys. Chem. Ref. Data 25 (1996) 1509. */
final class SpanWagner {

    static final double MOLAR_MASS = 0.0440098;
    static final double CRITICAL_TEMPERATURE = 304.1282;

    private static final double CRITICAL_DENSITY = 467.6 / MOLAR_MASS;

    // Added to the published a1 and a2, these give saturated liquid at 0 °C 1 kJ/(kg K) and 200 kJ/kg.
    private static final double ENTROPY_SHIFT = -14.49791562;
    private static final double ENTHALPY_SHIFT = 8.82013936;

    private static final IdealPart IDEAL = new IdealPart(
            CRITICAL_TEMPERATURE,
            CRITICAL_DENSITY,
            8.37304456 + ENTROPY_SHIFT,
            -3.70454304 + ENTHALPY_SHIFT,
            2.5,
            List.of(
                    new Einstein(1.99427042, 3.15163),
                    new Einstein(0.62105248, 6.1119),
                    new Einstein(0.41195293, 6.77708),
                    new Einstein(1.04028922, 11.32384),
                    new Einstein(0.08327678, 27.08792)),
            List.of());

    private static final ResidualPart RESIDUAL = new ResidualPart(
            List.of(
                    new Power(0, 1, 0, 0.38856823203161),
                    new Power(0, 1, 0.75, 2.938547594274),
                    new Power(0, 1, 1, -5.5867188534934),
                    new Power(0, 1, 2, -0.76753199592477),
                    new Power(0, 2, 0.75, 0.31729005580416),
                    new Power(0, 2, 2, 0.54803315897767),
                    new Power(0, 3, 0.75, 0.12279411220335),
                    new Power(1, 1, 1.5, 2.165896154322),
                    new Power(1, 2, 1.5, 1.5841735109724),
                    new Power(1, 4, 2.5, -0.23132705405503),
                    new Power(1, 5, 0, 0.058116916431436),
                    new Power(1, 5, 1.5, -0.55369137205382),
                    new Power(1, 5, 2, 0.48946615909422),
                    new Power(1, 6, 0, -0.024275739843501),
                    new Power(1, 6, 1, 0.062494790501678),
                    new Power(1, 6, 2, -0.12175860225246),
                    new Power(2, 1, 3, -0.37055685270086),
                    new Power(2, 1, 6, -0.016775879700426),
                    new Power(2, 4, 3, -0.11960736637987),
                    new Power(2, 4, 6, -0.045619362508778),
                    new Power(2, 4, 8, 0.035612789270346),
                    new Power(2, 7, 6, -0.0074427727132052),
                    new Power(2, 8, 0, -0.0017395704902432),
                    new Power(3, 2, 7, -0.021810121289527),
                    new Power(3, 3, 12, 0.024332166559236),
                    new Power(3, 3, 16, -0.037440133423463),
                    new Power(4, 5, 22, 0.14338715756878),
                    new Power(4, 5, 24, -0.13491969083286),
                    new Power(4, 6, 16, -0.02315122505348),
                    new Power(4, 7, 24, 0.012363125492901),
                    new Power(4, 8, 8, 0.002105832197294),
                    new Power(4, 10, 2, -3.3958519026368e-4),
                    new Power(5, 4, 28, 0.0055993651771592),
                    new Power(6, 8, 14, -3.0335118055646e-4)),
            List.of(
                    new Gaussian(2, 1, -213.6548868832, 25, 325, 1.16, 1),
                    new Gaussian(2, 0, 2.6641569149272e4, 25, 300, 1.19, 1),
                    new Gaussian(2, 1, -2.4027212204557e4, 25, 300, 1.19, 1),
                    new Gaussian(3, 3, -283.41603423999, 15, 275, 1.25, 1),
                    new Gaussian(3, 3, 212.47284400179, 20, 275, 1.22, 1)),
            List.of(
                    new NonAnalytic(3.5, 0.875, 0.3, -0.66642276540751, 10, 275, 0.7, 0.3),
                    new NonAnalytic(3.5, 0.925, 0.3, 0.72608632349897, 10, 275, 0.7, 0.3),
                    new NonAnalytic(3, 0.875, 1, 0.055068668612842, 12.5, 275, 0.7, 0.3)));

    static final HelmholtzEquation EQUATION =
            HelmholtzEquation.pure(8.31451, CRITICAL_TEMPERATURE, CRITICAL_DENSITY, IDEAL, RESIDUAL);

    private SpanWagner() {}
}
