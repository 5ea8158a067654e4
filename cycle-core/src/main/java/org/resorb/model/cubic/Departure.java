package org.resorb.model.cubic;

/**
 * The residual Gibbs energy g = (G - G of the ideal gas) / (R T) of a cubic, as a function of A = a p / (R T)^2 and
 * B = b p / (R T) alone. Every residual property follows from its derivatives by the chain rule.
 */
record Departure(double z, double zA, double zB, double g, double gA, double gB, double gAA, double gAB, double gBB) {

    static Departure of(CubicForm form, double a, double b, boolean least) {
        double z = form.compressibility(a, b, least);
        double upper = z + form.d1 * b;
        double lower = z + form.d2 * b;
        double overQ = 1 / (upper * lower);
        double overB = 1 / b;
        double overFree = 1 + a * overQ;
        double qZ = (upper + lower) * overQ * overQ;
        double qB = (form.d1 * lower + form.d2 * upper) * overQ * overQ;

        // g = Z - 1 - ln(Z - B) - A L is stationary in Z, which therefore enters the second derivatives only.
        double l = Math.log(upper / lower) * overB / (form.d1 - form.d2);
        double lB = (z * overQ - l) * overB;
        double lBB = -(z * qB + 2 * lB) * overB;
        double overGZZ = 1 / (overFree * overFree - a * qZ);
        double gZB = -overFree * overFree - a * qB;
        double zA = -overQ * overGZZ;
        double zB = -gZB * overGZZ;
        return new Departure(
                z,
                zA,
                zB,
                z - 1 - Math.log(z - b) - a * l,
                -l,
                overFree - a * lB,
                overQ * zA,
                overQ * zB - lB,
                overFree * overFree - a * lBB + gZB * zB);
    }
}
