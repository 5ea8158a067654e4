package org.resorb.fluids.ionic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.resorb.Warning;
import org.resorb.fluid.Dataset;
import org.resorb.fluid.FluidInfo;
import org.resorb.fluid.Isotherm;
import org.resorb.fluid.ModelParameter;
import org.resorb.fluid.Phase;
import org.resorb.fluid.PhaseProperties;
import org.resorb.fluid.PropertyProvider;
import org.resorb.fluidfile.FluidFiles;

/** A pair whose model is a fluid file in this jar, written by the commands in docs/fluids/co2-ionic.md. */
abstract class IonicPair implements PropertyProvider {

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
        return model.withParameters(values);
    }

    @Override
    public final List<Dataset> datasets() {
        return model.datasets();
    }
}
