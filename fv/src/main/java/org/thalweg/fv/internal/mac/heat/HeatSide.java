package org.thalweg.fv.internal.mac.heat;

import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.side.Side;
import org.thalweg.fv.internal.mac.sweep.Stage;
import org.thalweg.physics.internal.HeatBoundaries;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.HeatTally;

/** The heat that crosses one side of a box, and the ghosts beyond it. Nothing is given on a periodic side. For one thread. */
final class HeatSide {
    private final HeatTerms terms;
    private final Layout layout;
    private final Side side;
    private final HeatBoundaries boundaries;
    private final int part;
    private final HeatCondition condition;
    private final boolean isPeriodic;
    private final double width;

    /** Of the half cell, per area and capacity. It is also the speed at which the Péclet number is two. */
    private final double conductance;

    /** A face's temperature is its cell's times the first, plus its value, or the cell's across a seam, times the second. */
    private final double ofCell;

    private final double ofValue;

    /** Whether fluid that enters has the temperature of the value. */
    private final boolean feeds;

    // For each face.
    private final int[] faces;
    private final int[] cells;
    private final int[] ghosts;
    private final int[] originals;
    private final int[] slots;

    /** By slot: the given excess, or the rise over the half cell that a given flux makes. */
    private final double[] values;

    HeatSide(HeatTerms terms, Side side, HeatBoundaries boundaries, int part, double[] values) {
        this.terms = terms;
        this.side = side;
        this.boundaries = boundaries;
        this.part = part;
        this.values = values;
        layout = terms.layout();
        condition = boundaries.conditionOn(part);
        isPeriodic = side.kind() == FaceKind.INNER;
        int axis = side.axis(), count = layout.axis(axis).cells();
        width = layout.axis(axis).width(side.end() == 0 ? 1 : count);
        conductance = 2 * terms.heat().fluid().diffusivity() / width;
        double held = condition instanceof HeatCondition.Film film
                ? film.coefficient()
                        / (film.coefficient() + terms.heat().fluid().capacity() * conductance)
                : condition instanceof HeatCondition.Temperature ? 1 : 0;
        double opposite = layout.axis(axis).width(side.end() == 0 ? count : 1);
        ofCell = isPeriodic ? opposite / (width + opposite) : 1 - held;
        ofValue = isPeriodic ? 1 - ofCell : condition instanceof HeatCondition.Flux ? 1 : held;
        feeds = condition instanceof HeatCondition.Temperature || condition instanceof HeatCondition.Inflow;
        faces = side.forEachCell(side::face);
        cells = side.forEachCell(Cursor::address);
        ghosts = side.forEachCell(cell -> cell.address() + cell.offset(axis, side.outward()));
        originals = isPeriodic
                ? side.forEachCell(cell -> cell.address() + cell.offset(axis, side.outward() * (1 - count)))
                : cells;
        slots = side.forEachCell(side::slot);
    }

    int axis() {
        return side.axis();
    }

    boolean givesTemperature() {
        return !isPeriodic && condition.givesTemperature();
    }

    /** Evaluates this side's slots of the values. */
    void fillValues(double time, double[] point, double[] out) {
        Cursor cell = side.cells();
        for (cell.start(); !isPeriodic && cell.next(); ) {
            side.fillFaceCentre(cell, point);
            double given = boundaries.dataAt(part, point, time);
            out[side.slot(cell)] = condition.givesTemperature()
                    ? given - terms.datum()
                    : given / (terms.heat().fluid().capacity() * conductance);
        }
    }

    /** Beyond a boundary, a ghost only has to be finite. */
    void fillGhosts(double[][] field) {
        for (int place = 0; place < ghosts.length; place++) {
            layout.set(field, ghosts[place], layout.get(field, originals[place]));
        }
    }

    /** Adds what a {@link HeatSweep} leaves out. */
    void complete(Stage stage) {
        double[][] temperature = stage.now()[terms.component()], normals = stage.now()[side.axis()];
        double time = stage.share() * stage.step();
        boolean lifts = side.kind().isOpen() && terms.liftPerDegree(side.axis()) != 0;
        for (int place = 0; !isPeriodic && place < cells.length; place++) {
            double own = layout.get(temperature, cells[place]), value = values[slots[place]];
            double normal = layout.get(normals, faces[place]), outward = side.outward() * normal;
            double loss = conductance * (own - onFace(own, value)) + carried(outward, own, value);
            layout.add(stage.out()[terms.component()], cells[place], -time * loss / width);
            if (lifts) {
                double weight = terms.flow().scalarAdvection() * normal / 2
                        - side.outward() * terms.flow().scalarDiffusivity() / width;
                layout.add(stage.out()[layout.dim()], cells[place], time * weight * lift(own, value));
            }
        }
    }

    /** The acceleration of the half cell at the face of a cell along the side. */
    double lift(double[][][] state, Cursor cell) {
        return lift(cell.get(state[terms.component()]), values[side.slot(cell)]);
    }

    private double lift(double own, double value) {
        return terms.lift(side.axis(), (own + onFace(own, value)) / 2);
    }

    private double onFace(double own, double value) {
        return ofCell * own + ofValue * value;
    }

    private double carried(double outward, double own, double value) {
        if (outward < 0 && feeds) {
            return outward * value;
        }
        double calm = Math.max(-conductance, Math.min(outward, conductance));
        return calm * onFace(own, value) + (outward - calm) * own;
    }

    void addTo(HeatTally tally, double[][][] state) {
        double capacity = terms.heat().fluid().capacity();
        Cursor cell = side.cells();
        cell.start();
        for (int place = 0; cell.next(); place++) {
            double own = cell.get(state[terms.component()]), area = side.area(cell);
            double outward = side.outward() * layout.get(state[side.axis()], faces[place]);
            double value = isPeriodic ? layout.get(state[terms.component()], originals[place]) : values[slots[place]];
            double onFace = onFace(own, value), conducted = capacity * area * conductance * (own - onFace);
            if (isPeriodic) {
                tally.addSeam(part, area, terms.datum() + onFace, conducted, capacity * area * outward);
                continue;
            }
            tally.addSurface(part, area, terms.datum() + onFace);
            tally.addVolume(HeatFigures.Part.FLUID, 0, terms.datum() + onFace);
            tally.addConducted(part, conducted);
            if (outward != 0) {
                tally.addCarried(
                        part, capacity * area * outward, terms.datum() + carried(outward, own, value) / outward);
            }
        }
    }
}
