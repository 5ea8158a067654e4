package org.resorb.fluids.ionic;

import java.util.ArrayList;
import java.util.List;
import org.resorb.fluid.Dataset;
import org.resorb.fluid.Dataset.Property;
import org.resorb.fluid.Dataset.Role;

/** The pair {@code co2-eim-no3}: CO2 in 1-ethylimidazolium nitrate. */
public final class EimNo3 extends IonicPair {

    public EimNo3() {
        super("co2-eim-no3");
    }

    @Override
    public List<Dataset> datasets() {
        List<Dataset> datasets = new ArrayList<>(solubilities(0.3));
        datasets.add(Dataset.read(
                EimNo3.class, "eim-no3-density.csv", info(), Property.LIQUID_DENSITY, Role.FITTED, THESIS));
        return List.copyOf(datasets);
    }
}
