package org.resorb.fluids.ionic;

/** The pair {@code co2-emim-ntf2}: CO2 in 1-ethyl-3-methylimidazolium bis(trifluoromethylsulfonyl)imide. */
public final class EmimNtf2 extends IonicPair {

    public EmimNtf2() {
        super("co2-emim-ntf2");
    }
}
