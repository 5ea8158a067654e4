package org.resorb.fluids.nh3;

import java.util.List;
import org.resorb.model.helmholtz.HelmholtzEquation;
import org.resorb.model.helmholtz.IdealPart;
import org.resorb.model.helmholtz.ResidualPart;
import org.resorb.model.helmholtz.ResidualPart.Power;

/** Ammonia: Tillner-Roth, Harms-Watzenberg and Baehr, DKV-Tagungsbericht 20 (1993) 167, as given in IAPWS G4-01. */
final class AmmoniaTerms {

    static final double CRITICAL_TEMPERATURE = 405.40;
    static final double CRITICAL_VOLUME = Substances.AMMONIA.molarMass() / 225;

    static final IdealPart IDEAL = new IdealPart(
            500,
            15000,
            -16.444285,
            4.036946,
            -1,
            List.of(),
            List.of(
                    new IdealPart.Power(10.69955, 1.0 / 3),
                    new IdealPart.Power(-1.775436, -1.5),
                    new IdealPart.Power(0.82374034, -1.75)));

    static final ResidualPart RESIDUAL = new ResidualPart(List.of(
            new Power(0, 1, 1.5, -1.858814),
            new Power(0, 2, -0.5, 0.04554431),
            new Power(0, 1, 0.5, 0.7238548),
            new Power(0, 4, 1, 0.0122947),
            new Power(0, 15, 3, 2.141882e-11),
            new Power(1, 3, 0, -0.0143002),
            new Power(1, 3, 3, 0.3441324),
            new Power(1, 1, 4, -0.2873571),
            new Power(1, 8, 4, 2.352589e-5),
            new Power(1, 2, 5, -0.03497111),
            new Power(2, 8, 5, 0.001831117),
            new Power(2, 1, 3, 0.02397852),
            new Power(2, 1, 6, -0.04085375),
            new Power(2, 2, 8, 0.2379275),
            new Power(2, 3, 8, -0.03548972),
            new Power(2, 2, 10, -0.1823729),
            new Power(2, 4, 10, 0.02281556),
            new Power(3, 3, 5, -0.006663444),
            new Power(3, 1, 7.5, -0.008847486),
            new Power(3, 2, 15, 0.002272635),
            new Power(3, 4, 30, -5.588655e-4)));

    static final HelmholtzEquation EQUATION = HelmholtzEquation.pure(
            TillnerRothFriend.GAS_CONSTANT, CRITICAL_TEMPERATURE, 1 / CRITICAL_VOLUME, IDEAL, RESIDUAL);

    private AmmoniaTerms() {}
}
