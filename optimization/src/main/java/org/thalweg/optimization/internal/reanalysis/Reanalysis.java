package org.thalweg.optimization.internal.reanalysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.DesignProblem;

/**
 * A design's figures, from solving its outline again on a series of meshes that the optimiser has never seen.
 *
 * @param levels coarsest first, never empty; only the design's own mesh if no other could be solved
 * @param massImbalance on the last level, as are the constraints and the backflow
 * @param constraints in the problem's order
 * @param backflow for each outlet that the fluid reaches, what enters over what leaves: zero for none, and at most one
 * @param lackedMemory whether a larger heap would have allowed finer meshes
 */
public record Reanalysis(
        List<Level> levels,
        Estimate objective,
        Estimate dissipation,
        Estimate pressureDrop,
        Optional<Estimate> maxTemperature,
        double massImbalance,
        List<Residual> constraints,
        Map<String, Double> backflow,
        boolean lackedMemory) {

    /** The figures on one mesh. The nodes are the fluid's, and without heat the temperature is not a number. */
    public record Level(int nodes, double objective, double dissipation, double pressureDrop, double maxTemperature) {}

    /**
     * How well a constraint holds.
     *
     * @param miss relative and signed; a limit that has room to spare has a negative one
     * @param met whether the constraint fails by no more than {@link #TOLERANCE}
     */
    public record Residual(String name, double miss, boolean met) {
        public static final double TOLERANCE = 0.01;
    }

    /** A mesh that has no solution or does not fit the heap widens the estimates, at worst until none is known. */
    public static Reanalysis of(DesignProblem problem, Design design, Workers workers, Timings timings) {
        var study = new MeshStudy(problem, design, workers);
        return timings.measure(
                "reanalysis", () -> study.run(Runtime.getRuntime().maxMemory()));
    }
}
