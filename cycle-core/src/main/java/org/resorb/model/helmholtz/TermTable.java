package org.resorb.model.helmholtz;

import java.util.ArrayList;
import java.util.List;
import org.resorb.model.helmholtz.ResidualPart.Power;

/** The power terms of all parts in flat arrays, in groups that share a part and an exponential factor. */
final class TermTable {

    final List<ResidualPart> parts;
    final Group[] groups;
    final int[] d;
    /** The same, which spares the inner loop a conversion. */
    final double[] realD;

    final double[] t;
    final int maxDensityPower;
    final int maxC;

    private final double[] n;
    // τ^t is a whole power, found by multiplying, times one of a few fractional ones.
    private final int[] whole;
    private final int[] fraction;
    private final List<Double> fractions = new ArrayList<>(List.of(0.0));
    private final int lowest;
    private final int highest;

    /** The terms from {@code start} up to, but without, {@code end}. */
    record Group(int part, int c, int start, int end) {}

    TermTable(List<ResidualPart> parts) {
        this.parts = List.copyOf(parts);
        List<Power> terms = new ArrayList<>();
        List<Group> found = new ArrayList<>();
        int largestC = 0;
        for (int part = 0; part < parts.size(); part++) {
            for (Power term : parts.get(part).powers()) {
                terms.add(term);
                extend(found, part, term.c(), terms.size());
                largestC = Math.max(largestC, term.c());
            }
        }
        groups = found.toArray(new Group[0]);
        d = new int[terms.size()];
        realD = new double[d.length];
        t = new double[d.length];
        n = new double[d.length];
        whole = new int[d.length];
        fraction = new int[d.length];
        int largestD = largestC;
        int low = 0;
        int high = 1;
        for (int i = 0; i < d.length; i++) {
            d[i] = terms.get(i).d();
            realD[i] = d[i];
            t[i] = terms.get(i).t();
            n[i] = terms.get(i).n();
            whole[i] = (int) Math.floor(t[i]);
            if (!fractions.contains(t[i] - whole[i])) {
                fractions.add(t[i] - whole[i]);
            }
            fraction[i] = fractions.indexOf(t[i] - whole[i]);
            largestD = Math.max(largestD, d[i]);
            low = Math.min(low, whole[i]);
            high = Math.max(high, whole[i]);
        }
        maxC = largestC;
        maxDensityPower = largestD;
        lowest = low;
        highest = high;
    }

    private static void extend(List<Group> groups, int part, int c, int end) {
        int last = groups.size() - 1;
        boolean continues = last >= 0 && groups.get(last).part == part && groups.get(last).c == c;
        int start = continues ? groups.remove(last).start : end - 1;
        groups.add(new Group(part, c, start, end));
    }

    /** n τ^t of each term. */
    double[] coefficients(double tau, double lnTau) {
        double[] powers = new double[highest - lowest + 1];
        powers[0] = 1;
        for (int k = lowest; k < 0; k++) {
            powers[0] /= tau;
        }
        fillPowers(powers, tau);
        double[] roots = new double[fractions.size()];
        roots[0] = 1;
        for (int k = 1; k < roots.length; k++) {
            roots[k] = Math.exp(fractions.get(k) * lnTau);
        }
        double[] coefficients = new double[n.length];
        for (int i = 0; i < n.length; i++) {
            coefficients[i] = n[i] * powers[whole[i] - lowest] * roots[fraction[i]];
        }
        return coefficients;
    }

    /** Makes each element after the first {@code base} times the one before. */
    static void fillPowers(double[] powers, double base) {
        // Two chains of products run side by side.
        double square = base * base;
        double even = powers[0];
        for (int k = 1; k + 1 < powers.length; k += 2) {
            powers[k] = even * base;
            even *= square;
            powers[k + 1] = even;
        }
        powers[powers.length - 1] = powers[powers.length - 2] * base;
    }
}
