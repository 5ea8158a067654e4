package org.resorb.solver.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.resorb.InputException;
import org.resorb.flash.Flash;
import org.resorb.network.Networks;
import org.resorb.network.internal.file.Definition;
import org.resorb.network.internal.file.Draft;
import org.resorb.network.internal.file.NetworkFile;
import org.resorb.network.internal.plant.Equation;
import org.resorb.network.internal.plant.Plant;
import org.resorb.network.internal.plant.PlantPart;
import org.resorb.network.internal.plant.PlantStream;
import org.resorb.solver.ComponentResult;
import org.resorb.solver.Failure;
import org.resorb.solver.Figure;
import org.resorb.solver.Result;
import org.resorb.solver.Simulator;
import org.resorb.solver.Solution;
import org.resorb.solver.StreamResult;
import org.resorb.solver.internal.plan.Row;
import org.resorb.solver.internal.plan.Structure;
import org.resorb.solver.internal.tape.Tape;
import org.resorb.solver.internal.tape.TapeBuilder;
import org.resorb.units.Quantity;

/**
 * Turns a design into the network of its hardware. The sizes found are added as specifications, and of all
 * specifications those are kept, in order of rank, that still have an unknown to settle.
 */
record Rating(Solution design, Definition definition, Plant plant) {
    private static final Set<String> SIZES = Set.of("UA", "swept_volume", "volume_flow");
    private static final Set<String> OUTCOMES = Set.of("duty", "power", "pressure_ratio");
    private static final Set<String> TARGETS = Set.of("effectiveness", "pinch", "approach");
    private static final Set<String> CONTROLLED = Set.of("q", "subcooling", "superheat", "w_additive");
    private static final double SAME = 1e-5;

    /** Which specifications give way to which: the later to the earlier. */
    private enum Rank {
        MODEL,
        /** Of a source or sink that is met with no temperature difference. */
        TEMPERATURE,
        SIZE,
        SOLUTION_PUMP,
        /** Of an evaporator, which its valve holds. */
        GLIDE,
        CHARGE,
        SPLIT,
        /** It follows the level in the condenser, unless nothing else sets its flow. */
        REFRIGERANT_PUMP,
        DESIGN_CHOICE,
        OUTCOME
    }

    String file(Flash flash, ClassLoader plugins) {
        Draft draft = new Draft(design.network(), design.fluid(), definition);
        design.parameters().forEach(given -> draft.parameter(given.name(), given.quantity(), given.value()));
        addHardware(draft);
        NetworkFile all =
                (NetworkFile) Networks.parse(draft.text(), design.network().name());
        Plant overSpecified = new Variants(all, plugins).of(flash, all.values(Map.of())).plant;
        surplus(overSpecified).forEach(source -> draft.release(source.ofStream(), source.owner(), source.key()));
        String text = draft.text();
        Result again = Simulator.of(Networks.parse(text, design.network().name()), flash.provider(), plugins)
                .run(Map.of());
        if (!(again instanceof Solution rated && isSame(rated))) {
            throw new InputException("this design cannot be saved for rating, since its hardware does not give it back"
                    + (again instanceof Failure failure ? " (" + failure.reason() + ")" : "")
                    + "; write some of its UA values and flows into the network file in place of the specifications"
                    + " that they replace");
        }
        return text;
    }

    private void addHardware(Draft draft) {
        for (ComponentResult component : design.components()) {
            for (Figure figure :
                    coolsRectifier(component) || followsSplit(component) ? List.<Figure>of() : component.figures()) {
                if (SIZES.contains(figure.name()) || figure.name().equals("fraction")) {
                    draft.specify(false, component.name(), figure.name(), figure.quantity(), figure.value());
                }
            }
        }
        for (PlantStream stream : plant.streams()) {
            if (duty(stream.from()) == PlantPart.Duty.TERMINAL) {
                draft.specify(
                        true,
                        stream.name(),
                        "m",
                        Quantity.MASS_FLOW,
                        design.stream(stream.name()).massFlow());
            }
        }
        for (PlantStream stream : receivers()) {
            double w = design.stream(stream.name()).state().w()[0];
            draft.specify(true, stream.name(), "w_refrigerant", Quantity.DIMENSIONLESS, w);
        }
    }

    /** A rectifier is run to its purity, so only as much of its surface is used as that takes. */
    private boolean coolsRectifier(ComponentResult component) {
        return design.component(component.heatFrom().orElse(component.name()))
                .type()
                .equals("rectifier");
    }

    /** The charge is held after each absorber, or in a machine without one wherever the solution is saturated. */
    private List<PlantStream> receivers() {
        boolean hasAbsorber = plant.parts().stream().anyMatch(part -> part.duty() == PlantPart.Duty.ABSORBER);
        return plant.streams().stream()
                .filter(stream -> !stream.isExternal() && stream.substances() > 1 && !stream.isRefrigerant())
                .filter(stream -> hasAbsorber
                        ? duty(stream.from()) == PlantPart.Duty.ABSORBER && duty(stream.to()) != PlantPart.Duty.ABSORBER
                        : duty(stream.from()) != PlantPart.Duty.DESORBER && stream.quality() != null)
                .toList();
    }

    private PlantPart.Duty duty(PlantStream.End end) {
        return plant.part(end.component()).duty();
    }

    private List<Equation.Source> surplus(Plant all) {
        TapeBuilder builder = new TapeBuilder(all, 0);
        List<Row> rows = all.equations().stream()
                .sorted(Comparator.comparing(equation -> rank(all, equation)))
                .map(equation -> Row.of(equation, builder))
                .toList();
        Tape tape = builder.build();
        BitSet unknowns = new BitSet();
        unknowns.set(0, tape.unknowns());
        List<Row> kept = new ArrayList<>();
        List<Equation.Source> surplus = new ArrayList<>();
        for (Row row : rows) {
            kept.add(row);
            Equation.Source source = row.equation().source();
            if (source != null && new Structure(tape, kept, unknowns).surplus() > 0) {
                kept.remove(kept.size() - 1);
                surplus.add(source);
            }
        }
        return surplus;
    }

    private Rank rank(Plant all, Equation equation) {
        Equation.Source source = equation.source();
        if (source == null) {
            return Rank.MODEL;
        }
        String key = source.key();
        if (!source.ofStream()) {
            if (TARGETS.contains(key) || OUTCOMES.contains(key)) {
                return OUTCOMES.contains(key) ? Rank.OUTCOME : byHardware(source.owner());
            }
            if (key.equals("volume_flow")) {
                return all.part(source.owner()).inlets().get(0).isRefrigerant()
                        ? Rank.REFRIGERANT_PUMP
                        : Rank.SOLUTION_PUMP;
            }
            return SIZES.contains(key)
                    ? Rank.SIZE
                    : key.equals("fraction") && !hasGivenFraction(source.owner()) ? Rank.SPLIT : Rank.MODEL;
        }
        PlantStream stream = all.streams().stream()
                .filter(any -> any.name().equals(source.owner()))
                .findFirst()
                .orElseThrow();
        if (CONTROLLED.contains(key) || duty(stream.from()) == PlantPart.Duty.TERMINAL) {
            return Rank.MODEL;
        }
        if (stream.isExternal() || key.equals("m") || key.equals("volume_flow")) {
            return Rank.OUTCOME;
        }
        if (key.equals("T")) {
            PlantPart origin = all.part(stream.from().component());
            Rank rank = origin.exchangesHeat() ? byHardware(origin.name()) : Rank.DESIGN_CHOICE;
            boolean isGlide = equation.isCoupling() && origin.type().equals("evaporator");
            return isGlide && rank != Rank.TEMPERATURE ? Rank.GLIDE : rank;
        }
        return key.equals("w_refrigerant") && !equation.isCoupling() ? Rank.CHARGE : Rank.DESIGN_CHOICE;
    }

    private boolean hasGivenFraction(String splitter) {
        return plant.equations().stream()
                .map(Equation::source)
                .anyMatch(given -> given != null
                        && given.owner().equals(splitter)
                        && given.key().equals("fraction"));
    }

    /** The flow of a pump on a branch is said already by the splitter's fraction. */
    private boolean followsSplit(ComponentResult component) {
        PlantPart part = plant.part(component.name());
        return part.duty() == PlantPart.Duty.PUMP
                && part.inlets().get(0).isBranch()
                && hasGivenFraction(part.inlets().get(0).from().component());
    }

    /** A component without a finite UA keeps the temperatures that it was designed for. */
    private Rank byHardware(String component) {
        boolean hasSize = plant.parts().stream()
                .filter(part -> part.name().equals(component) || part.heatFrom().equals(Optional.of(component)))
                .map(part -> design.component(part.name()))
                .anyMatch(part -> !coolsRectifier(part)
                        && Figure.find(part.figures(), "UA").isPresent());
        return hasSize ? Rank.OUTCOME : Rank.TEMPERATURE;
    }

    private boolean isSame(Solution rated) {
        return design.streams().stream().allMatch(stream -> {
            StreamResult again = rated.stream(stream.name());
            return Math.abs(again.state().t() / stream.state().t() - 1) < SAME
                    && Math.abs(again.massFlow() - stream.massFlow()) <= 10 * SAME * stream.massFlow() + 1e-10;
        });
    }
}
