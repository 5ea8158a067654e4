package org.resorb.cli.diagram;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.resorb.cli.chart.Drawing;
import org.resorb.cli.chart.Labels;
import org.resorb.cli.chart.Lettering;
import org.resorb.cli.chart.Pen;
import org.resorb.cli.chart.Shapes;
import org.resorb.solver.ComponentResult;
import org.resorb.solver.Solution;
import org.resorb.solver.StreamResult;

/** The components and streams of any solved network, laid out automatically. */
public final class Flowsheet implements Drawing {
    private static final int COLUMN = 19;
    private static final int ROW = 10;
    private static final int HEAD = 6;
    private static final int FOOT = 30;
    private static final int LEAST_WIDTH = 60;

    private final Solution cycle;
    private final List<String> names;
    private final List<Passages.Passage> passages;
    private final List<Equipment> equipment = new ArrayList<>();
    private final Map<StreamResult, Router.Route> routes = new LinkedHashMap<>();
    private final Dimension grid;

    public Flowsheet(Solution cycle) {
        this.cycle = cycle;
        names = cycle.components().stream().map(ComponentResult::name).toList();
        passages = Passages.of(cycle);
        List<Point> cells = Placement.of(
                cycle.components().stream().map(this::node).toList(),
                cycle.streams().stream()
                        .map(stream -> new Placement.Link(names.indexOf(stream.from()), names.indexOf(stream.to())))
                        .toList());
        int columns = cells.stream().mapToInt(cell -> cell.x).max().orElse(0) + 1;
        int rows = cells.stream().mapToInt(cell -> cell.y).max().orElse(0) + 1;
        grid = new Dimension(Math.max(LEAST_WIDTH, COLUMN * columns + 8), HEAD + ROW * rows + 2);
        int left = (grid.width - COLUMN * (columns - 1)) / 2;
        for (int i = 0; i < names.size(); i++) {
            ComponentResult component = cycle.components().get(i);
            Point centre = new Point(left + COLUMN * cells.get(i).x, HEAD + ROW / 2 + 1 + ROW * cells.get(i).y);
            equipment.add(new Equipment(component, streams(component).size(), isInternal(component), centre));
        }
        route();
    }

    private List<StreamResult> streams(ComponentResult component) {
        return cycle.streams().stream()
                .filter(stream ->
                        stream.from().equals(component.name()) || stream.to().equals(component.name()))
                .toList();
    }

    /** Heat stays in the working fluid where its streams leave with the enthalpy they brought. */
    private boolean isInternal(ComponentResult component) {
        double gain = streams(component).stream()
                .filter(stream -> !stream.isExternal())
                .mapToDouble(stream -> (stream.from().equals(component.name()) ? 1 : -1)
                        * stream.massFlow()
                        * stream.state().h())
                .sum();
        return Math.abs(gain) < 1e-3 * Math.abs(component.heat());
    }

    private Placement.Node node(ComponentResult component) {
        List<StreamResult> own = new ArrayList<>(streams(component));
        own.removeIf(StreamResult::isExternal);
        double lnP = own.stream()
                .mapToDouble(stream -> Math.log(stream.state().p()))
                .average()
                .orElse(Double.NaN);
        own.removeIf(stream -> !stream.from().equals(component.name()));
        double t =
                own.stream().mapToDouble(stream -> stream.state().t()).average().orElse(Double.NaN);
        boolean isInternal = isInternal(component);
        return new Placement.Node(isInternal ? Double.NaN : lnP, isInternal || component.heat() == 0 ? Double.NaN : t);
    }

    /** Short pipes first, since long ones have more ways to go. */
    private void route() {
        Router router = new Router(
                grid.width,
                grid.height,
                equipment.stream().map(Equipment::bounds).toList());
        Map<StreamResult, Router.Port> facingStart = new HashMap<>();
        Map<StreamResult, Router.Port> facingEnd = new HashMap<>();
        List<StreamResult> order = new ArrayList<>(cycle.streams());
        order.sort(Comparator.comparingDouble(this::span));
        for (StreamResult stream : order) {
            Equipment from = named(stream.from());
            Equipment to = named(stream.to());
            Router.Route route = router.route(from.ports(facingStart.get(stream)), to.ports(facingEnd.get(stream)));
            from.connect(route.from(), true);
            to.connect(route.to(), false);
            routes.put(stream, route);
            for (Passages.Passage passage : passages) {
                if (passage.isUnmixed() && passage.inlet().equals(stream)) {
                    facingStart.put(passage.outlet(), route.to());
                } else if (passage.isUnmixed() && passage.outlet().equals(stream)) {
                    facingEnd.put(passage.inlet(), route.from());
                }
            }
        }
    }

    private double span(StreamResult stream) {
        Rectangle from = named(stream.from()).bounds();
        Rectangle to = named(stream.to()).bounds();
        return Math.abs(from.getCenterX() - to.getCenterX()) / COLUMN
                + Math.abs(from.getCenterY() - to.getCenterY()) / ROW;
    }

    private Equipment named(String name) {
        return equipment.get(names.indexOf(name));
    }

    @Override
    public String title() {
        return "Flowsheet of " + cycle.network().name();
    }

    @Override
    public Dimension size() {
        return new Dimension(Equipment.STEP * grid.width, Equipment.STEP * grid.height + FOOT);
    }

    @Override
    public void paint(Graphics2D graphics) {
        int width = size().width;
        Lettering.TITLE.start(graphics, Lettering.TITLE.fit(title(), width - 32), 16, 24);
        Lettering.NOTE.start(graphics, Lettering.NOTE.fit(Words.fluid(cycle.fluid()), width - 32), 16, 44);
        Labels labels = new Labels(
                new Rectangle(4, Equipment.STEP * HEAD - 6, width - 8, Equipment.STEP * (grid.height - HEAD) + 6));
        Map<String, Pen> legend = new LinkedHashMap<>();
        Map<String, Point2D> middles = new LinkedHashMap<>();
        for (StreamResult stream : cycle.streams()) {
            legend.put(
                    stream.isExternal() ? "external" : stream.state().region().label(), pen(stream));
            middles.put(stream.name(), pipe(graphics, stream, labels));
        }
        equipment.forEach(part -> part.paint(graphics, labels));
        equipment.forEach(part -> part.label(labels));
        middles.forEach((name, at) -> labels.near(at, 4, List.of(name), Lettering.STRONG));
        labels.paint(graphics);
        double x = 16;
        double y = size().height - FOOT / 2.0 - 2;
        for (Map.Entry<String, Pen> key : legend.entrySet()) {
            draw(graphics, key.getValue(), new Line2D.Double(x, y, x + 30, y));
            Lettering.NOTE.start(graphics, key.getKey(), x + 37, y);
            x += 60 + Lettering.NOTE.width(key.getKey());
        }
    }

    /** Draws a stream, and returns the middle of its longest straight run. */
    private Point2D pipe(Graphics2D graphics, StreamResult stream, Labels labels) {
        List<Point> corners = Objects.requireNonNull(routes.get(stream)).corners().stream()
                .map(corner -> new Point(Equipment.STEP * corner.x, Equipment.STEP * corner.y))
                .toList();
        List<Line2D> runs = IntStream.range(1, corners.size())
                .<Line2D>mapToObj(i -> new Line2D.Double(corners.get(i - 1), corners.get(i)))
                .toList();
        Line2D longest =
                runs.stream().max(Comparator.comparingDouble(Shapes::length)).orElseThrow();
        // A white margin breaks the pipes that this one crosses.
        runs.forEach(run -> draw(graphics, new Pen(Pen.WHITE, 7), Shapes.shortened(run, 8)));
        draw(graphics, pen(stream), Shapes.polyline(corners));
        Point2D middle = Shapes.between(longest, 0.5);
        graphics.fill(Shapes.arrowhead(longest.getP1(), Shapes.between(longest, 0.5 + 6 / Shapes.length(longest))));
        labels.avoid(runs, 30);
        return middle;
    }

    private static void draw(Graphics2D graphics, Pen pen, Shape shape) {
        graphics.setColor(pen.colour());
        graphics.setStroke(pen.stroke());
        graphics.draw(shape);
    }

    private static Pen pen(StreamResult stream) {
        if (stream.isExternal()) {
            return new Pen(Pen.GREEN, 1);
        }
        return switch (stream.state().region()) {
            case LIQUID -> new Pen(Pen.BLUE, 2.2);
            case TWO_PHASE -> new Pen(0x7a479e, 2.2, Pen.Dash.DASHED);
            case VAPOUR -> new Pen(Pen.RED, 2.2, Pen.Dash.DOTTED);
        };
    }
}
