package org.resorb.flash;

/** Where a state lies. A saturated liquid is {@link #LIQUID} and a saturated vapour {@link #VAPOUR}. */
public enum Region {
    LIQUID("liquid"),
    TWO_PHASE("two-phase"),
    VAPOUR("vapour");

    private final String label;

    Region(String label) {
        this.label = label;
    }

    /** The name in results. */
    public String label() {
        return label;
    }
}
