package org.resorb.fluidfile.internal;

import static org.resorb.fluid.PropertyProvider.GAS_CONSTANT;
import static org.resorb.model.activity.StandardState.ROOM;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.resorb.InputException;
import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseDerivatives;
import org.resorb.fluid.PropertyProvider;
import org.resorb.model.IdealGas;
import org.resorb.model.activity.ActivityModel;
import org.resorb.model.activity.LiquidVolume;
import org.resorb.model.activity.StandardState;

/** Builds the thermodynamic model that a definition describes. */
final class Assembly {

    private static final double LN_BAR = Math.log(1e5);

    private Assembly() {}

    static PropertyProvider of(FluidInfo info, Definition definition) {
        Component absorbent = definition.absorbent();
        if (!absorbent.isVolatile() && !definition.model().type().isCubic()) {
            return activity(info, definition, Optional.empty());
        }
        if (!PureParts.usesLiquidCp(absorbent)) {
            return withAbsorbentGas(info, definition, PureParts.idealGas(absorbent));
        }
        // The model itself sets the step between the two heat capacities; a first build measures it.
        double cp = withAbsorbentGas(info, definition, PureParts.idealGasBelowLiquid(absorbent, 0))
                .isotherm(ROOM)
                .derivatives(Phase.LIQUID, 1e5, new double[] {0, 1})
                .byT(PhaseDerivatives.H);
        return withAbsorbentGas(
                info, definition, PureParts.idealGasBelowLiquid(absorbent, cp - PureParts.cp(absorbent)));
    }

    private static PropertyProvider withAbsorbentGas(FluidInfo info, Definition definition, IdealGas gas) {
        return definition.model().type().isCubic()
                ? CubicParts.pair(info, definition, gas)
                : activity(info, definition, Optional.of(gas));
    }

    private static PropertyProvider activity(FluidInfo info, Definition definition, Optional<IdealGas> absorbentGas) {
        Model model = definition.model();
        Component refrigerant = definition.refrigerant();
        List<Double> sizes = new ArrayList<>();
        if (model.type() == ModelType.UNIQUAC) {
            for (Component component : List.of(refrigerant, definition.absorbent())) {
                sizes.addAll(component.list(Constant.UNIQUAC));
                if (sizes.stream().anyMatch(size -> size <= 0)) {
                    throw new InputException(component.where() + ": UNIQUAC's r and q must be above zero");
                }
            }
        }
        return new ActivityModel(
                info,
                CubicParts.vapour(definition, absorbentGas),
                model.type() == ModelType.HENRY ? solute(model, refrigerant) : PureParts.standardState(refrigerant),
                PureParts.standardState(definition.absorbent()),
                model.excessGibbs(sizes));
    }

    private static StandardState solute(Model model, Component gas) {
        // Henry's constant holds the activity coefficient at infinite dilution, exp(margules).
        double lnFugacity = model.value("ln_henry") + LN_BAR - model.value("margules");
        return new StandardState.DissolvedGas(
                model.coefficient(lnFugacity, 1e3 * model.value("heat_of_solution") / GAS_CONSTANT),
                new LiquidVolume(1e-6 * model.value("partial_volume"), 0),
                PureParts.vapourPressure(gas),
                gas.value(Constant.CRITICAL_TEMPERATURE));
    }
}
