package org.resorb.fluid;

/**
 * The {@link PhaseProperties} of one phase with their first derivatives in temperature, pressure and mole fractions. A
 * provider fills it in and hands it over; entries left unset are zero.
 *
 * <p>A property is {@link #H}, {@link #S}, {@link #V}, or {@link #LN_PHI} plus the index of a volatile substance. Since
 * fractions sum to one, only differences between the derivatives by fraction count: a provider may treat the fractions
 * as independent, or leave one substance's entries at zero and let it make up the balance. Where a fraction is zero
 * and a derivative by it infinite, as that of the entropy of mixing, any finite value will do.
 */
public final class PhaseDerivatives {

    /** Enthalpy. */
    public static final int H = 0;

    /** Entropy. */
    public static final int S = 1;

    /** Volume. */
    public static final int V = 2;

    /** The logarithm of the first substance's fugacity coefficient. */
    public static final int LN_PHI = 3;

    private static final int FRACTIONS = 3;

    private final Phase phase;
    private final int width;
    private final double[] table;

    /**
     * Creates a table of zeros.
     *
     * @param phase what the values describe, as in {@link PhaseProperties#phase}
     */
    public PhaseDerivatives(Phase phase, int substances) {
        this.phase = phase;
        this.width = FRACTIONS + substances;
        this.table = new double[(LN_PHI + substances) * width];
    }

    /** Sets a property and its derivatives by temperature and by pressure. */
    public void set(int property, double value, double byT, double byP) {
        int row = property * width;
        table[row] = value;
        table[row + 1] = byT;
        table[row + 2] = byP;
    }

    /** Sets the derivative of a property by one mole fraction, at constant temperature and pressure. */
    public void setByFraction(int property, int substance, double derivative) {
        table[property * width + FRACTIONS + substance] = derivative;
    }

    public Phase phase() {
        return phase;
    }

    public double value(int property) {
        return table[property * width];
    }

    public double byT(int property) {
        return table[property * width + 1];
    }

    public double byP(int property) {
        return table[property * width + 2];
    }

    public double byFraction(int property, int substance) {
        return table[property * width + FRACTIONS + substance];
    }

    /** The values alone. */
    public PhaseProperties properties() {
        double[] lnPhi = new double[width - FRACTIONS];
        for (int i = 0; i < lnPhi.length; i++) {
            lnPhi[i] = value(LN_PHI + i);
        }
        return new PhaseProperties(phase, value(H), value(S), value(V), lnPhi);
    }
}
