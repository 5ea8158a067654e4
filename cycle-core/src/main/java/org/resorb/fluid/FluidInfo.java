package org.resorb.fluid;

import java.util.List;

/**
 * What a provider declares about itself.
 *
 * @param id the pair as users name it, such as {@code co2-acetone}
 * @param model the name that {@code --model} picks
 * @param isDefault whether this model serves the pair when none is named
 * @param description one line on the pair and the model
 * @param substances one to three: the refrigerant, then the absorbent, then an additive
 * @param sources literature citations
 */
public record FluidInfo(
        String id,
        String model,
        boolean isDefault,
        String description,
        List<Substance> substances,
        Range range,
        List<String> sources) {

    public FluidInfo {
        substances = List.copyOf(substances);
        sources = List.copyOf(sources);
    }

    public double[] moleFractions(double[] massFractions) {
        double[] x = new double[massFractions.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = massFractions[i] / substances.get(i).molarMass();
        }
        return normalised(x);
    }

    public double[] massFractions(double[] moleFractions) {
        double[] w = new double[moleFractions.length];
        for (int i = 0; i < w.length; i++) {
            w[i] = moleFractions[i] * substances.get(i).molarMass();
        }
        return normalised(w);
    }

    /** The mixture's molar mass in kg/mol. */
    public double molarMass(double[] moleFractions) {
        double mass = 0;
        for (int i = 0; i < moleFractions.length; i++) {
            mass += moleFractions[i] * substances.get(i).molarMass();
        }
        return mass;
    }

    private static double[] normalised(double[] amounts) {
        double total = 0;
        for (double amount : amounts) {
            total += amount;
        }
        for (int i = 0; i < amounts.length; i++) {
            amounts[i] /= total;
        }
        return amounts;
    }
}
