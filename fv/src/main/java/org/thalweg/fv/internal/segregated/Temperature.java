package org.thalweg.fv.internal.segregated;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.heat.HeatDrive;
import org.thalweg.fv.internal.heat.HeatSystem;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.direct.DirectSolver;
import org.thalweg.linalg.internal.multigrid.Multigrid;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.HeatBoundaries;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.time.StateExchange;

/** The unknowns of a {@link HeatSystem}, and the solve that improves them under a given flow. */
public final class Temperature {
    /** Of the rate at which heat diffuses across the domain: it keeps the matrix regular while nothing carries heat away. */
    private static final double LEAST_RATE = 1e-6;

    /** Where the fluid is disturbed, along each axis of its box: on no line of symmetry of a few rolls. */
    private static final double SPOT = 0.382;

    private final HeatSystem system;
    private final Heat heat;
    private final FlowSystem flow;
    private final HeatDrive drive;
    private final AgingSolver solver;
    private final double[] excess;

    /** The range of the temperatures that the boundary gives. */
    private final double givenRange;

    private final double diffusionRate;
    private long iterations;

    Temperature(
            FluidPart<Mesh> part,
            FlowProblem problem,
            FlowSystem flow,
            Optional<ScalarField> initial,
            Timings timings) {
        this.flow = flow;
        heat = problem.heat().orElseThrow();
        system = new HeatSystem(part, problem, flow);
        drive = system.driveAt(0);
        excess = system.initial(initial);
        solver = new AgingSolver(excess.length, flow.grid().faceCount(), this::precondition, flow.workers(), timings);
        DoubleSummaryStatistics given = new HeatBoundaries(part.whole(), problem)
                .givenTemperatures(part.whole().simplices());
        givenRange = Math.max(0, given.getMax() - given.getMin());
        diffusionRate =
                heat.fluid().diffusivity() / Math.pow(part.whole().bounds().diagonal(), 2);
    }

    public HeatSystem system() {
        return system;
    }

    public HeatDrive drive() {
        return drive;
    }

    /** The array itself. */
    public double[] excess() {
        return excess;
    }

    /** Of all solves so far. */
    public long iterations() {
        return iterations;
    }

    /** The inverse of the time in which heat diffuses across the domain. */
    public double diffusionRate() {
        return diffusionRate;
    }

    /**
     * That of internal waves, were the fluid's whole range of temperature stacked over its height; zero without buoyancy. While
     * the fluid has no range yet, it is that which the heating makes in one radian.
     */
    public double frequency() {
        if (heat.buoyancy().isEmpty()) {
            return 0;
        }
        Buoyancy buoyancy = heat.buoyancy().get();
        DoubleSummaryStatistics present = Arrays.stream(system.part().cellToWhole())
                .mapToDouble(cell -> excess[cell])
                .summaryStatistics();
        double lift = 0, squares = 0;
        for (int axis = 0; axis < flow.grid().dim(); axis++) {
            lift += Math.abs(buoyancy.liftPerDegree(axis))
                    * flow.mesh().bounds().extent(axis);
            squares += Math.pow(buoyancy.liftPerDegree(axis), 2);
        }
        double perDegree = Change.ratio(squares, lift),
                range = Math.max(givenRange, present.getMax() - present.getMin());
        return range > 0 ? Math.sqrt(perDegree * range) : Math.cbrt(perDegree * meanWarming());
    }

    /** In degrees per time, were the fluid at rest and alone to take the heat. */
    private double meanWarming() {
        double[] losses = new double[excess.length];
        system.fillLosses(excess, new double[flow.grid().faceCount()], drive, losses);
        return Arrays.stream(losses).map(Math::abs).sum()
                / (heat.fluid().capacity() * flow.mesh().measure());
    }

    /** {@code dT/dt} as the equations have it now; zero in a solid that stores nothing. */
    public double[] rateUnder(double[] carrier) {
        double[] rate = new double[excess.length], capacities = system.capacities();
        system.fillLosses(excess, carrier, drive, rate);
        Arrays.setAll(rate, at -> capacities[at] > 0 ? -rate[at] / capacities[at] : 0);
        return rate;
    }

    /**
     * Under buoyancy, warms one cell off the centre. A layer that is heated from below would otherwise stay in its unstable rest.
     * Unlike noise, that leaves a periodic layer symmetric, so its rolls do not wander.
     */
    void disturb() {
        Grid grid = flow.grid();
        Bounds bounds = grid.mesh().bounds();
        double[] spot = new double[grid.dim()], centroids = grid.mesh().cellCentroids();
        Arrays.setAll(spot, axis -> bounds.min(axis) + SPOT * bounds.extent(axis));
        int nearest = IntStream.range(0, grid.cellCount())
                .boxed()
                .min(Comparator.comparingDouble(
                        cell -> Vectors.distance(spot, 0, centroids, cell * spot.length, spot.length)))
                .orElseThrow();
        if (system.lift().isPresent()) {
            excess[system.part().cellToWhole()[nearest]] += Vectors.maxAbs(excess) / 2;
        }
    }

    /** Adds to the inertia of the unknowns that of a step in pseudo-time. Only the fluid takes it; solids settle at once. */
    public double[] relaxed(double[] inertia, double rate) {
        for (int cell : system.part().cellToWhole()) {
            inertia[cell] += Math.max(rate, LEAST_RATE * diffusionRate) * system.capacities()[cell];
        }
        return inertia;
    }

    /**
     * Takes one implicit step, and returns its size relative to the differences of temperature.
     *
     * @param inertia for each unknown, the power that it takes to change it by a degree
     * @param stored for each unknown, the power that it stores at present
     * @param reduction the share of the residual that may remain
     */
    public double improve(double[] carrier, double[] inertia, double[] stored, double reduction) {
        double[] residual = new double[excess.length], surplus = new double[excess.length];
        system.fillLosses(excess, carrier, drive, residual);
        Vectors.addScaled(1, stored, residual);
        LinearOperator matrix = LinearOperator.of(excess.length, (change, out) -> {
            system.fillLossesOfChange(change, carrier, out);
            Vectors.addScaled(1, VelocitySystem.product(inertia, change), out);
        });
        iterations += solver.solve(matrix, inertia, carrier, residual, surplus, reduction)
                .iterations();
        Vectors.addScaled(-1, surplus, excess);
        return Change.ratio(Vectors.norm(surplus), Math.max(Vectors.norm(excess), Vectors.norm(surplus)));
    }

    private LinearOperator precondition(double[] inertia, double[] carrier) {
        SparseMatrix diagonal = SparseMatrix.diagonal(inertia.clone(), flow.workers());
        if (flow.grid().dim() == 3) {
            return new Multigrid(system.compact(carrier).plus(1, diagonal), flow.workers());
        }
        SparseMatrix matrix = system.matrix(carrier, 0).plus(1, diagonal);
        return DirectSolver.analyse(matrix).factorUnrefined(matrix, flow.workers());
    }

    public void exchange(StateExchange checkpoint) {
        drive.moveTo(checkpoint.number("time", drive.time()));
        checkpoint.array("excess", excess);
        iterations = checkpoint.count("iterations", iterations);
        solver.exchange(checkpoint.within("solver"));
    }
}
