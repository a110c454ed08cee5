package org.thalweg.optimization.internal.step;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.shape.Membrane;
import org.thalweg.optimization.internal.shape.Wall;

/**
 * A model of the Lagrangian's second derivative, for a displacement {@code theta} of the fluid:
 *
 * <pre>  integral over the fluid of  c s |grad theta|^2  +  integral over the wall of  (|r| / radius) |theta|^2</pre>
 *
 * <p>Here {@code s} is the sensitivity of the nearest wall, per area and advance. For Poiseuille flow the true second
 * derivative is the first term with {@code c = 4} when a channel widens or ripples, and {@code c = 4/3} when it bends, for
 * any width and length. For a round pipe they are 6 and 3/2. So the H1 smoothing is taken over the fluid alone, and its step is nearly Newton's.
 *
 * <p>The second term is the trust region. {@code r} is the Lagrangian's own sensitivity, so by the maximum principle no wall
 * moves much further than the radius, and the term vanishes at the optimum, where it would slow the run.
 */
final class ShapeHessian implements StepModel {
    /** Between the values for widening and for bending, so that each step about halves the error of both. */
    private static final double PLANE_CURVATURE = 8.0 / 3, PIPE_CURVATURE = 4;

    /** Bounds on {@code s} relative to its typical value: still fluid yields easily, and a sharp corner is not rigid. */
    private static final double SOFTEST = 0.25, STIFFEST = 3;

    /** The thickness of the skin in channel widths. It damps ripples at sharp corners, where the model is too soft. */
    private static final double SKIN = 0.05;

    /** Where volume costs nothing, this share of the flow's mean sensitivity is typical. */
    private static final double LEAST_CHARGE = 0.05;

    /** Keeps the model definite where nothing anchors a body of fluid. */
    private static final double LEAST_RESIDUAL = 0.01;

    /** The model depends on the multipliers, and holds while their forces change by less than this share. */
    private static final double SETTLED = 0.2;

    private final Wall wall;
    private final double[] objective;
    private final double[] radii;
    private final double[] rounding;

    /** What a unit advance of the whole wall costs in volume; at the optimum, also what it gains for the flow. */
    private final double typicalForce;

    private final Membrane membrane;

    /** Takes in {@code free} whether each movable vertex may move in this step. */
    ShapeHessian(
            Sensitivities sensitivities,
            double[] multipliers,
            double[] tensions,
            double[] rounding,
            boolean[] free,
            double[] radii) {
        this.wall = sensitivities.wall();
        this.objective = sensitivities.objective();
        this.radii = radii;
        this.rounding = rounding;
        double[] ofFlow = sensitivities.magnitudes(multipliers, true);
        double flowForce = Sensitivities.reach(ofFlow), area = wall.movableArea();
        this.typicalForce =
                Math.max(Sensitivities.reach(sensitivities.magnitudes(multipliers, false)), LEAST_CHARGE * flowForce);
        double typical = typicalForce / area, stiffest = STIFFEST * Math.max(typicalForce, flowForce) / area;
        double curvature = wall.shape().mesh().dim() == 2 ? PLANE_CURVATURE : PIPE_CURVATURE;
        double[] slope = sensitivities.lagrangian(multipliers);
        boolean[] held = wall.anchored();
        double[] stiffness = new double[held.length], springs = new double[held.length];
        for (int i = 0; i < free.length; i++) {
            int vertex = wall.movable()[i];
            held[vertex] = !free[i];
            if (free[i]) {
                double local = ofFlow[i] / wall.area(vertex);
                stiffness[vertex] = curvature * Math.min(SOFTEST * typical + (1 - SOFTEST) * local, stiffest);
                springs[vertex] = (Math.abs(slope[i]) + LEAST_RESIDUAL * typical * wall.area(vertex)) / radii[i];
            }
        }
        spreadInwards(stiffness, curvature * typical);
        stiffenWall(stiffness, tensions);
        this.membrane = sensitivities.frame().stretch(held, stiffness, springs);
    }

    @Override
    public double[] descent(double[] derivative) {
        double[] advance = wall.normalParts(membrane.displacement(wall.alongNormals(derivative)));
        Vectors.scale(-1, advance);
        return advance;
    }

    @Override
    public double[] unconstrained() {
        double[] linear = rounding.clone();
        Vectors.addScaled(1, objective, linear);
        return descent(linear);
    }

    @Override
    public void confine(double[] advance) {
        Arrays.setAll(advance, i -> Math.max(-radii[i], Math.min(radii[i], advance[i])));
    }

    @Override
    public boolean holdsAfter(double[] change) {
        return Sensitivities.reach(change) <= SETTLED * typicalForce;
    }

    /** Stiffer cells along the wall act as a skin under tension. */
    private void stiffenWall(double[] stiffness, double[] tensions) {
        SimplexMesh fluid = wall.shape().fluid();
        double width = 2 * wall.shape().fluidVolume() / wall.movableArea();
        for (int k = 0; k < tensions.length; k++) {
            int vertex = wall.movable()[k];
            double volume = 0;
            for (int i = fluid.vertexToCells().start(vertex);
                    i < fluid.vertexToCells().end(vertex);
                    i++) {
                volume += fluid.cellMeasure(fluid.vertexToCells().target(i)) / (fluid.dim() + 1);
            }
            stiffness[vertex] += (SKIN * width * stiffness[vertex] + tensions[k]) * wall.area(vertex) / volume;
        }
    }

    /** Replaces every zero by the value that is the fewest edges away. */
    private void spreadInwards(double[] values, double unreached) {
        Adjacency neighbours = wall.shape().fluid().vertexToVertices();
        int[] sources = Arrays.stream(wall.movable())
                .filter(vertex -> values[vertex] != 0)
                .toArray();
        int[] queue = Arrays.copyOf(sources, values.length);
        for (int head = 0, tail = sources.length; head < tail; head++) {
            for (int i = neighbours.start(queue[head]); i < neighbours.end(queue[head]); i++) {
                int next = neighbours.target(i);
                if (values[next] == 0) {
                    values[next] = values[queue[head]];
                    queue[tail++] = next;
                }
            }
        }
        Arrays.setAll(values, vertex -> values[vertex] == 0 ? unreached : values[vertex]);
    }
}
