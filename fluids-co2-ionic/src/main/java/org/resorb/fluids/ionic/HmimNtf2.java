package org.resorb.fluids.ionic;

/**
 * The pair {@code co2-hmim-ntf2}: CO2 in 1-hexyl-3-methylimidazolium bis(trifluoromethylsulfonyl)imide. The points it
 * was fitted to are another project's compilation, and are not shipped.
 */
public final class HmimNtf2 extends IonicPair {

    public HmimNtf2() {
        super("co2-hmim-ntf2");
    }
}
