package org.thalweg.fv.internal.start;

import java.util.Arrays;
import org.thalweg.fv.internal.boundary.BoundaryValues;
import org.thalweg.fv.internal.flow.Drive;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.grid.FaceRule;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.krylov.ConjugateGradient;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.multigrid.Multigrid;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.VectorField;

/** A velocity made free of divergence at time zero, with the friction, pressure and acceleration that it implies. */
public final class IncompressibleStart {
    /** Of the time in which a cell's momentum is renewed: the boundary's first acceleration is measured over this. */
    private static final double INSTANT = 1e-5;

    private static final int GRAIN = 4096;
    private static final Tolerance FRICTION = new Tolerance(1e-12, 2000);

    private final FlowSystem flow;
    private final Drive drive;
    private final StaggeredState state;
    private final double[] acceleration;

    /** The drive must stand at time zero. */
    public IncompressibleStart(FlowSystem flow, Drive drive, Corrector corrector, VectorField initial) {
        this.flow = flow;
        this.drive = drive;
        Grid grid = flow.grid();
        double[] velocity = onFaces(flow, initial);
        drive.values().impose(velocity);
        corrector.correct(velocity, new double[velocity.length]);
        state = new StaggeredState(velocity, new double[grid.edgeCount()], new double[grid.cellCount()]);
        acceleration = new double[velocity.length];
        findFriction();
        findPressure(corrector);
    }

    /** The mean normal component of an initial velocity on every face. */
    public static double[] onFaces(FlowSystem flow, VectorField initial) {
        Grid grid = flow.grid();
        double[] velocity = new double[grid.faceCount()];
        flow.workers().forRanges(velocity.length, GRAIN, (from, to) -> {
            var rule = new FaceRule(grid);
            double[] vector = new double[grid.dim()];
            for (int face = from; face < to; face++) {
                velocity[face] = rule.fillMean(face, initial, 0, vector);
                if (!Double.isFinite(velocity[face])) {
                    grid.fillFaceCentroid(face, vector);
                    throw IllPosedException.notFinite("the initial velocity", vector);
                }
            }
        });
        return velocity;
    }

    public StaggeredState state() {
        return state;
    }

    /** {@code dv/dt} on all faces. */
    public double[] acceleration() {
        return acceleration;
    }

    private void findFriction() {
        int[] edges = flow.boundaries().freeEdges();
        SparseMatrix duals = flow.operators().edgeHodge().select(edges, edges);
        double[] circulation = Vectors.gather(flow.circulation(state.velocity(), drive), 1, edges);
        double[] vorticity = new double[edges.length];
        ConjugateGradient.solve(duals, new Multigrid(duals, flow.workers()), circulation, vorticity, FRICTION);
        for (int free = 0; free < edges.length; free++) {
            state.friction()[edges[free]] = flow.problem().fluid().viscosity() * vorticity[free];
        }
    }

    /** The pressure that keeps the first acceleration free of divergence. */
    private void findPressure(Corrector corrector) {
        if (flow.boundaries().dependOnTime()) {
            // A thin fluid at rest takes ages to renew, so the speed that the boundary soon has counts too.
            double atStart = INSTANT * cellTime(state.velocity());
            double instant = Math.min(atStart, INSTANT * cellTime(withBoundaryAt(atStart)));
            double[] velocity = withBoundaryAt(instant);
            Arrays.setAll(acceleration, face -> (velocity[face] - state.velocity()[face]) / instant);
        }
        double density = flow.problem().fluid().density();
        double[] push = flow.momentum(state, state.velocity(), drive);
        Vectors.scale(-1 / density, push);
        flow.operators().faceHodge().addProduct(-1, acceleration, push);
        Vectors.addScaled(density, corrector.correct(acceleration, push), state.pressure());
    }

    private double[] withBoundaryAt(double time) {
        var values = new BoundaryValues(flow.boundaries());
        values.evaluateAt(time);
        double[] velocity = state.velocity().clone();
        values.impose(velocity);
        return velocity;
    }

    private double cellTime(double[] velocity) {
        Grid grid = flow.grid();
        FlowProblem problem = flow.problem();
        double size = Math.pow(grid.mesh().measure() / grid.cellCount(), 1.0 / grid.dim());
        double drag = problem.drag() / problem.fluid().density();
        return 1 / (problem.fluid().passageRate(Vectors.maxAbs(velocity), size) + drag);
    }
}
