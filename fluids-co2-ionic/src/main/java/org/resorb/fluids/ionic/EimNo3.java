package org.resorb.fluids.ionic;

/** The pair {@code co2-eim-no3}: CO2 in 1-ethylimidazolium nitrate. */
public final class EimNo3 extends IonicPair {

    public EimNo3() {
        super("co2-eim-no3");
    }
}
