package org.resorb.fit;

import org.resorb.units.Quantity;

/** The property in which a measurement is compared with a model. */
public enum Measured {
    /** The refrigerant's mole fraction in the liquid at a given temperature and pressure. */
    SOLUBILITY("solubility", Quantity.DIMENSIONLESS),
    /** The bubble pressure at a given temperature and liquid composition. */
    PRESSURE("pressure", Quantity.PRESSURE),
    DENSITY("density", Quantity.DENSITY),
    HEAT_CAPACITY("cp", Quantity.ENTROPY),
    EXCESS_ENTHALPY("excess_enthalpy", Quantity.MOLAR_ENTHALPY),
    VISCOSITY("viscosity", Quantity.VISCOSITY);

    private final String label;
    private final Quantity quantity;

    Measured(String label, Quantity quantity) {
        this.label = label;
        this.quantity = quantity;
    }

    /** The name in results. */
    public String label() {
        return label;
    }

    public Quantity quantity() {
        return quantity;
    }
}
