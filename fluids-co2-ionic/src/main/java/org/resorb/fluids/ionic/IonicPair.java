package org.resorb.fluids.ionic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.resorb.Warning;
import org.resorb.fluid.Dataset;
import org.resorb.fluid.Dataset.Property;
import org.resorb.fluid.Dataset.Role;
import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.Isotherm;
import org.resorb.fluid.ModelParameter;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseProperties;
import org.resorb.fluid.PropertyProvider;
import org.resorb.fluidfile.FluidFiles;

/** A pair whose model is a fluid file in this jar. */
abstract class IonicPair implements PropertyProvider {

    static final String THESIS = "Ramírez Ramos (2021)";

    private static final double HIGHEST_FITTED_PRESSURE = 51e5;

    private final PropertyProvider model;

    IonicPair(String id) {
        model = FluidFiles.read(IonicPair.class, id + ".yaml");
    }

    @Override
    public final FluidInfo info() {
        return model.info();
    }

    @Override
    public final PhaseProperties properties(Phase phase, double t, double p, double[] x) {
        return model.properties(phase, t, p, x);
    }

    @Override
    public final Isotherm isotherm(double t) {
        return model.isotherm(t);
    }

    @Override
    public final Optional<double[]> lnVolatilities(double t, double[] x) {
        return model.lnVolatilities(t, x);
    }

    @Override
    public final Optional<String> refusal(Phase phase, double t, double p, double[] x) {
        return model.refusal(phase, t, p, x);
    }

    @Override
    public final List<Warning> warnings(Phase phase, double t, double p, double[] x) {
        return model.warnings(phase, t, p, x);
    }

    @Override
    public final List<ModelParameter> parameters() {
        return model.parameters();
    }

    @Override
    public final PropertyProvider withParameters(Map<String, Double> values) {
        return values.isEmpty() ? this : model.withParameters(values);
    }

    /** The thesis's solubilities: those fitted, and the richer ones, which may count liquid CO2 as dissolved. */
    final List<Dataset> solubilities(double richestFitted) {
        Dataset all =
                Dataset.read(IonicPair.class, info().id() + ".csv", info(), Property.SOLUBILITY, Role.FITTED, THESIS);
        Dataset fitted =
                all.subset(Role.FITTED, point -> point.p() < HIGHEST_FITTED_PRESSURE && point.value() < richestFitted);
        Dataset rest = all.subset(Role.INDEPENDENT, point -> !fitted.points().contains(point));
        return List.of(fitted, new Dataset(rest.property(), rest.role(), THESIS + ", beyond the fit", rest.points()));
    }
}
