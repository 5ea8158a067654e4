package org.resorb.fluids.libr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.resorb.fluids.libr.WaterLibrTest.salt;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.resorb.flash.Flash;
import org.resorb.flash.Given;
import org.resorb.flash.State;

/**
 * The chiller of Herold, Radermacher and Klein, Absorption Chillers and Heat Pumps (2016), tables 6.1 and 6.3, state by
 * state and without the solver. The expected values are not the book's, whose properties differ: a separate program
 * computed them from Pátek-Klomfar and IF97.
 */
class SingleEffectStatesTest {

    private static final double FLOW = 0.05;
    private static final double EFFECTIVENESS = 0.64;

    private final Flash flash = Flash.of(new WaterLibr());

    /** The given pressures and concentrations, then 8 temperatures, 6 enthalpies, 5 duties and the COP. */
    @ParameterizedTest
    @CsvSource({
        "676, 7406, 0.5648, 0.6216, 33.20, 64.02, 90.10, 53.69, 45.36, 77.63, 40.06, 1.39,"
                + " 86.68, 148.30, 224.65, 2645.25, 167.77, 2503.45, 10.671, 14.877, 14.229, 11.319, 3.081, 0.7173",
        "680, 7356, 0.56249, 0.61844, 32.84, 63.47, 89.24, 53.15, 44.82, 77.00, 39.93, 1.48,"
                + " 84.97, 146.40, 221.37, 2644.06, 167.24, 2503.60, 10.569, 14.708, 14.073, 11.204, 3.072, 0.7186"
    })
    void meetsTheSeparateCalculation(ArgumentsAccessor row) {
        double low = row.getDouble(0);
        double high = row.getDouble(1);
        double[] weak = salt(row.getDouble(2));
        double[] strong = salt(row.getDouble(3));
        double back = FLOW * weak[1] / strong[1];
        double steam = FLOW - back;

        State s1 = flash.at(Given.PQ, low, 0, weak);
        State s2 = flash.at(Given.PS, high, s1.s(), weak);
        State s4 = flash.at(Given.PQ, high, 0, strong);
        State s5 = flash.at(Given.TP, s4.t() - EFFECTIVENESS * (s4.t() - s2.t()), high, strong);
        double exchanged = back * (s4.h() - s5.h());
        State s3 = flash.at(Given.PH, high, s2.h() + exchanged / FLOW, weak);
        State s6 = flash.at(Given.PH, low, s5.h(), strong);
        State s7 = flash.at(Given.TP, flash.at(Given.PQ, high, 0, weak).t(), high, salt(0));
        State s8 = flash.at(Given.PQ, high, 0, salt(0));
        State s10 = flash.at(Given.PQ, low, 1, salt(0));
        double evaporator = steam * (s10.h() - s8.h());
        double desorber = steam * s7.h() + back * s4.h() - FLOW * s3.h();
        double absorber = steam * s10.h() + back * s6.h() - FLOW * s1.h();
        double condenser = steam * (s7.h() - s8.h());

        int column = 4;
        for (State state : new State[] {s1, s3, s4, s5, s6, s7, s8, s10}) {
            assertThat(state.t() - 273.15).isCloseTo(row.getDouble(column++), within(0.02));
        }
        double[] energies = {
            s1.h(), s3.h(), s4.h(), s7.h(), s8.h(), s10.h(), evaporator, desorber, absorber, condenser, exchanged
        };
        for (double energy : energies) {
            assertThat(energy / 1e3).isCloseTo(row.getDouble(column++), withinPercentage(0.03));
        }
        assertThat(evaporator / desorber).isCloseTo(row.getDouble(column), withinPercentage(0.02));
    }
}
