package org.thalweg.fv.internal.mac.side;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.sweep.Terms;
import org.thalweg.linalg.internal.Workers;

/** Fills the ghosts of a state, so that the stencils of the inner faces and cells meet the boundary conditions. */
public final class Ghosts {
    /** Sets each target to a factor times its source, plus twice the value in its slot if there are values. */
    private static final class Rule {
        final int[] targets;
        final int[] sources;
        final double factor;
        final int[] slots;
        final double[] values;

        Rule(int[] targets, int[] sources, double factor, int[] slots, double[] values) {
            this.targets = targets;
            this.sources = sources;
            this.factor = factor;
            this.slots = slots;
            this.values = values;
        }
    }

    private static final double[] NO_VALUES = {};

    private final Layout layout;
    private final int dim;
    private final Terms terms;
    private final SideData data;
    private final OpenSides open;
    private final Side[] openings;

    /** By component. Periodic ones come last, since they copy the others' ghosts too. */
    private final Rule[][] rules;

    /** On the open sides, by slot. */
    private final double[] scalars;

    private final double[] outletTangents;

    private final Workers workers;
    private double[][][] filling = {};
    private final IntConsumer task = this::fillComponent;

    public Ghosts(Layout layout, Terms terms, Side[] sides, SideData data, OpenSides open, Workers workers) {
        this.workers = workers;
        this.layout = layout;
        this.terms = terms;
        this.data = data;
        this.open = open;
        dim = layout.dim();
        openings = Arrays.stream(sides).filter(side -> side.kind().isOpen()).toArray(Side[]::new);
        scalars = new double[data.pressures().length];
        outletTangents = new double[data.tangents().length];
        rules = new Rule[dim + 1][];
        Arrays.setAll(
                rules,
                component -> Arrays.stream(sides)
                        .filter(side -> side.kind() == FaceKind.INNER || side.axis() != component)
                        .sorted(Comparator.comparing(side -> side.kind() == FaceKind.INNER))
                        .map(side -> rule(side, component))
                        .toArray(Rule[]::new));
    }

    private Rule rule(Side side, int component) {
        boolean isPeriodic = side.kind() == FaceKind.INNER;
        Cursor at = side.layer(component);
        for (int axis = 0; isPeriodic && axis < dim; axis++) {
            if (axis != side.axis()) {
                at.within(axis, 0, layout.axis(axis).cells() + 1);
            }
        }
        int[] targets = new int[at.count()], sources = new int[at.count()], slots = new int[at.count()];
        int toSource =
                isPeriodic ? side.outward() * (1 - layout.axis(side.axis()).cells()) : 0;
        at.start();
        for (int place = 0; at.next(); place++) {
            targets[place] = at.address() + at.offset(side.axis(), side.outward());
            sources[place] = at.address() + at.offset(side.axis(), toSource);
            slots[place] = component == dim ? side.slot(at) : side.slot(at) * dim + component;
        }
        double[] values = component == dim ? (side.kind().isOpen() ? scalars : NO_VALUES) : tangentsOn(side);
        return new Rule(targets, sources, values.length > 0 ? -1 : 1, slots, values);
    }

    private double[] tangentsOn(Side side) {
        return switch (side.kind()) {
            case INNER, SLIP -> NO_VALUES;
            case VELOCITY, PRESSURE_INLET -> data.tangents();
            case OUTLET -> outletTangents;
        };
    }

    /** The faces on the boundary must be set. */
    public void fill(double[][][] state) {
        if (openings.length > 0) {
            // The cells at an opening may have a periodic ghost for a face.
            for (int axis = 0; axis < dim; axis++) {
                if (layout.axis(axis).isPeriodic()) {
                    fill(state[axis], axis);
                }
            }
            readOpenings(state);
        }
        filling = state;
        workers.forEach(dim + 1, task);
    }

    private void fillComponent(int component) {
        fill(filling[component], component);
    }

    private void fill(double[][] field, int component) {
        for (Rule rule : rules[component]) {
            int[] targets = rule.targets, sources = rule.sources, slots = rule.slots;
            double[] values = rule.values;
            for (int place = 0; place < targets.length; place++) {
                double given = values.length > 0 ? 2 * values[slots[place]] : 0;
                layout.set(field, targets[place], given + rule.factor * layout.get(field, sources[place]));
            }
        }
    }

    private void readOpenings(double[][][] state) {
        for (Side side : openings) {
            Arrays.fill(outletTangents, side.firstSlot() * dim, side.endSlot() * dim, 0);
            Cursor cell = side.cells();
            for (cell.start(); cell.next(); ) {
                scalars[side.slot(cell)] = open.pressure(side, cell) - terms.excess(state, cell);
                for (int turn = 1; turn < dim; turn++) {
                    int tangent = (side.axis() + turn) % dim;
                    for (int edge = 0; edge < 2; edge++) {
                        outletTangents[side.edgeSlot(cell, tangent, edge)] +=
                                side.edgeShare(cell, tangent, edge) * cell.velocity(state, tangent);
                    }
                }
            }
        }
    }
}
