package org.thalweg.fv.internal.coupled;

import java.util.Arrays;
import org.thalweg.fv.internal.flow.Drive;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.operator.Operators;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * The steady equations of a {@link FlowSystem} on one vector: free faces, then free edges, then cells. Rows are multiplied,
 * and unknowns divided, by {@link #scales()}, so that each is the root of a power and the viscous terms are of order one.
 */
public final class CoupledSystem {
    private final FlowSystem flow;
    private final Drive drive;
    private final int[] faces;
    private final int[] edges;
    private final double[] scales;

    public CoupledSystem(FlowSystem flow, Drive drive) {
        this.flow = flow;
        this.drive = drive;
        faces = flow.boundaries().freeFaces();
        edges = flow.boundaries().freeEdges();
        scales = findScales();
    }

    private double[] findScales() {
        Operators operators = flow.operators();
        Grid grid = flow.grid();
        double mu = flow.problem().fluid().viscosity();
        double[] masses = operators.faceHodge().diagonal(),
                duals = operators.edgeHodge().diagonal();
        double[] curls = squared(operators.curl()).times(inverse(duals));
        double[] divergences =
                squared(operators.gradient()).times(inverse(grid.mesh().cellVolumes()));
        double[] stiffness = new double[masses.length];
        Arrays.setAll(
                stiffness,
                f -> mu * (masses[f] * masses[f] * curls[f] + divergences[f])
                        + flow.problem().drag() * masses[f]);
        double[] schur = squared(operators.divergence()).times(inverse(stiffness));
        double[] found = inverse(
                join(stiffness, Arrays.stream(duals).map(dual -> dual / mu).toArray(), schur));
        Arrays.setAll(found, at -> Math.sqrt(found[at]));
        return found;
    }

    private static SparseMatrix squared(SparseMatrix matrix) {
        return matrix.mapped((row, column, value) -> value * value);
    }

    private static double[] inverse(double[] values) {
        return Arrays.stream(values).map(value -> value > 0 ? 1 / value : 1).toArray();
    }

    public FlowSystem flow() {
        return flow;
    }

    public Drive drive() {
        return drive;
    }

    public int size() {
        return scales.length;
    }

    public double[] scales() {
        return scales;
    }

    /** The state, with the given velocities on the other faces. */
    public StaggeredState stateOf(double[] unknowns) {
        StaggeredState state = changeOf(unknowns);
        drive.values().impose(state.velocity());
        return state;
    }

    /** The state, with zero on the other faces. */
    public StaggeredState changeOf(double[] unknowns) {
        double[] values = new double[unknowns.length];
        Arrays.setAll(values, at -> scales[at] * unknowns[at]);
        return split(values);
    }

    /** Undoes {@link #changeOf}. */
    double[] unknownsOf(StaggeredState change) {
        return overScales(join(change.velocity(), change.friction(), change.pressure()));
    }

    /** Undoes {@link #rowsOf}: each row takes the place of its unknown. */
    StaggeredState unscaledRows(double[] rows) {
        return split(overScales(rows.clone()));
    }

    private double[] overScales(double[] values) {
        Arrays.setAll(values, at -> values[at] / scales[at]);
        return values;
    }

    private StaggeredState split(double[] joined) {
        var state = new StaggeredState(flow.grid());
        int at = 0;
        for (int face : faces) {
            state.velocity()[face] = joined[at++];
        }
        for (int edge : edges) {
            state.friction()[edge] = joined[at++];
        }
        for (int cell = 0; cell < state.pressure().length; cell++) {
            state.pressure()[cell] = joined[at++];
        }
        return state;
    }

    public double[] residual(double[] unknowns) {
        StaggeredState state = stateOf(unknowns);
        return residual(state, state.velocity());
    }

    /** Without convection. */
    public double[] creepingResidual(double[] unknowns) {
        return residual(stateOf(unknowns), new double[flow.grid().faceCount()]);
    }

    private double[] residual(StaggeredState state, double[] carrier) {
        double[] vorticity = flow.circulation(state.velocity(), drive);
        flow.operators().edgeHodge().addProduct(-1 / flow.problem().fluid().viscosity(), state.friction(), vorticity);
        double[] mass = flow.operators().divergence().times(state.velocity());
        Vectors.scale(-1, mass);
        return rowsOf(state.velocity(), flow.momentum(state, carrier, drive), vorticity, mass);
    }

    /** The {@link #rowsOf} a velocity, whose extrapolation at outlets takes the place of some momentum rows. */
    double[] rowsOf(double[] velocity, double[] momentum, double[] vorticity, double[] mass) {
        flow.outlets().extrapolation().impose(momentum, velocity, 0);
        return scaled(join(momentum, vorticity, mass));
    }

    /** Scales and joins rows that are given on all faces, edges and cells. The momentum may be overwritten. */
    public double[] rowsOf(double[] momentum, double[] vorticity, double[] mass) {
        flow.outlets().extrapolation().pool(momentum);
        return scaled(join(momentum, vorticity, mass));
    }

    private double[] scaled(double[] rows) {
        Arrays.setAll(rows, at -> scales[at] * rows[at]);
        return rows;
    }

    private double[] join(double[] onFaces, double[] onEdges, double[] inCells) {
        double[] joined =
                Arrays.copyOf(Vectors.gather(onFaces, 1, faces), faces.length + edges.length + inCells.length);
        System.arraycopy(Vectors.gather(onEdges, 1, edges), 0, joined, faces.length, edges.length);
        System.arraycopy(inCells, 0, joined, faces.length + edges.length, inCells.length);
        return joined;
    }
}
