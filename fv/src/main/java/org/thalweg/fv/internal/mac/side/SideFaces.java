package org.thalweg.fv.internal.mac.side;

import java.util.Arrays;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.sweep.Forcing;
import org.thalweg.fv.internal.mac.sweep.Stage;
import org.thalweg.fv.internal.mac.sweep.Terms;

/** Advances the faces on the boundary, each with the half cell inside it, which a {@link Sweep} cannot. */
public final class SideFaces {
    /** The acceleration by buoyancy, along the side's axis, of the half cell at a cell's face. */
    @FunctionalInterface
    public interface Lift {
        Lift NONE = (state, side, cell) -> 0;

        double at(double[][][] state, Side side, Cursor cell);
    }

    private final Layout layout;
    private final int dim;
    private final Terms terms;
    private final SideData data;
    private final OpenSides open;
    private final Forcing forcing;
    private final Lift lift;
    private final Side[] sides;

    /** By side: the address and the slot of each face. */
    private final int[][] faces;

    private final int[][] slots;

    /** By slot: the velocities that the stage ends with. */
    private final double[] next;

    public SideFaces(
            Layout layout, Terms terms, Side[] all, SideData data, OpenSides open, Forcing forcing, Lift lift) {
        this.lift = lift;
        this.layout = layout;
        this.terms = terms;
        this.data = data;
        this.open = open;
        this.forcing = forcing;
        dim = layout.dim();
        sides = Arrays.stream(all).filter(side -> side.kind() != FaceKind.INNER).toArray(Side[]::new);
        next = data.normals().clone();
        faces = Arrays.stream(sides).map(side -> side.forEachCell(side::face)).toArray(int[][]::new);
        slots = Arrays.stream(sides).map(side -> side.forEachCell(side::slot)).toArray(int[][]::new);
    }

    /** Sets the faces whose velocity is given. */
    public void impose(double[][][] state) {
        for (int number = 0; number < sides.length; number++) {
            if (!sides[number].kind().isOpen()) {
                write(number, data.normals(), state);
            }
        }
    }

    private void write(int number, double[] bySlot, double[][][] state) {
        double[][] field = state[sides[number].axis()];
        for (int place = 0; place < faces[number].length; place++) {
            layout.set(field, faces[number][place], bySlot[slots[number][place]]);
        }
    }

    /** Comes before the sweep, which may overwrite the old state. */
    public void prepare(Stage stage) {
        for (Side side : sides) {
            Cursor cell = side.cells();
            boolean isOpen = side.kind().isOpen();
            for (cell.start(); (isOpen || data.varies()) && cell.next(); ) {
                int face = side.face(cell), slot = side.slot(cell);
                next[slot] = stage.blend(
                        layout.get(stage.old()[side.axis()], face),
                        layout.get(stage.now()[side.axis()], face),
                        isOpen ? openRate(stage, side, cell) : data.accelerations()[slot]);
            }
        }
    }

    /** Comes after the sweep. */
    public void complete(Stage stage) {
        for (Side side : sides) {
            if (terms.convects() && side.kind().isOpen()) {
                correctCarriedTangents(stage, side);
            }
        }
        for (int number = 0; number < sides.length; number++) {
            write(number, next, stage.out());
        }
    }

    private double openRate(Stage stage, Side side, Cursor cell) {
        double bulk = terms.hasIsotropicBulk() ? stage.bulkSpeed() * cell.get(terms.bulkLengths()) : 0;
        double stress = terms.pressure(stage.now(), cell) - (terms.viscosity() + bulk) * cell.divergence(stage.now());
        double rise = open.pressure(side, cell) - stress;
        return rateWithoutPressure(stage.now(), side, cell) - side.outward() * rise / (cell.width(side.axis()) / 2);
    }

    /** Over the density and less the ambient. Where the velocity is given, it is the one that gives its acceleration. */
    public double pressure(double[][][] state, Side side, Cursor cell) {
        if (side.kind().isOpen()) {
            return open.pressure(side, cell);
        }
        double surplus = rateWithoutPressure(state, side, cell) - data.accelerations()[side.slot(cell)];
        return terms.pressure(state, cell) + side.outward() * surplus * cell.width(side.axis()) / 2;
    }

    /** Friction is taken as {@code -nu curl curl u}, which needs nothing beyond the side but its tangential velocity. */
    private double rateWithoutPressure(double[][][] state, Side side, Cursor cell) {
        int axis = side.axis(), toFace = cell.offset(axis, side.end());
        double normal = cell.get(state[axis], toFace), central = cell.velocity(state, axis), friction = 0;
        double outflow = side.outward()
                * (carriedShare(side, normal) * normal * normal - central * central)
                / (cell.width(axis) / 2);
        for (int turn = 1; turn < dim; turn++) {
            int tangent = (axis + turn) % dim;
            for (int edge = 0; edge < 2; edge++) {
                int direction = 2 * edge - 1;
                double carried = (normal + cell.get(state[axis], toFace + cell.offset(tangent, direction))) / 2;
                double carrier = cell.get(state[tangent], cell.offset(tangent, edge));
                outflow += direction * carrier * carried / cell.width(tangent);
                friction += direction * side.vorticity(state, cell, tangent, edge) / cell.width(tangent);
            }
        }
        return terms.viscosity() * friction
                - terms.drag() * normal
                - (terms.convects() ? outflow : 0)
                + (forcing.actsOn(axis) ? cell.get(forcing.field(axis), toFace) : 0)
                + lift.at(state, side, cell);
    }

    /** Fluid that re-enters an outlet brings half its momentum, and so no energy, as on any other mesh. */
    private static double carriedShare(Side side, double normal) {
        return side.kind() == FaceKind.OUTLET && side.outward() * normal < 0 ? 0.5 : 1;
    }

    /** The sweep has carried the mean of a tangential velocity and its ghost through the opening, and not that share. */
    private void correctCarriedTangents(Stage stage, Side side) {
        Cursor cell = side.cells();
        int axis = side.axis();
        for (cell.start(); cell.next(); ) {
            double normal = layout.get(stage.now()[axis], side.face(cell));
            double leaving = stage.share() * stage.step() * side.outward() * normal / cell.width(axis);
            for (int turn = 1; turn < dim; turn++) {
                int tangent = (axis + turn) % dim;
                for (int edge = 0; edge < 2; edge++) {
                    int toEdge = cell.offset(tangent, side.placesToEdge(cell, tangent, edge));
                    double own = cell.get(stage.now()[tangent], toEdge);
                    double ghost = cell.get(stage.now()[tangent], toEdge + cell.offset(axis, side.outward()));
                    double excess = (own + ghost) / 2 - carriedShare(side, normal) * own;
                    layout.add(
                            stage.out()[tangent],
                            cell.address() + toEdge,
                            side.edgeShare(cell, tangent, edge) * leaving * excess);
                }
            }
        }
    }
}
