package org.thalweg.physics.internal.time;

import java.util.Arrays;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.heat.Heat;

/**
 * Chooses steps that resolve the flow in time as well as the mesh does in space. The flow's own time is {@code sqrt(|v| /
 * |v''|)}, and a step is the same share of it as 1.5 mean cells are of the domain, so the error in time falls with the
 * error in space. Steps start short and double, since at first nothing is known of that time.
 */
public final class AutomaticStep {
    private static final double CELLS_PER_STEP = 1.5;
    private static final double LARGEST_SHARE = 0.25;

    /** BDF2 is stable while steps grow by less than {@code 1 + sqrt 2}. */
    private static final double GROWTH = 2;

    private static final double SHRINKAGE = 0.25;
    private static final double FIRST_SHARE = 0.1;

    /** The Courant number that all but the fastest tenth of the cells keep to. The steps are implicit, so slivers may not. */
    private static final double COURANT = 1.5;

    private static final double CELLS_WITHIN = 0.9;

    /** Data that change in time must be looked at, even while the fluid rests. */
    private static final int FEWEST_STEPS = 10;

    private static final int FEWEST_DRIVEN_STEPS = 40;

    /** Of the largest velocity so far: a flow that has decayed to this is not followed further. */
    private static final double DEAD = 1e-9;

    /** Of what the pressure alone would add in a step: a fluid at rest under a force moves by solver noise only. */
    private static final double STILL = 1e-3;

    /** What a method knows of its cells. */
    @FunctionalInterface
    public interface Passages {
        /** For each cell, how many of its volumes a velocity field carries through it in unit time. */
        float[] ratesOf(double[] field);
    }

    private final FlowProblem problem;
    private final Passages passages;
    private final double cellSize;
    private final double share;
    private final int fewestSteps;
    private double largestSpeed;

    /** Zero before the first step. */
    private double latestStep;

    private double flowTime = Double.POSITIVE_INFINITY;

    /** {@code cells} counts the places where the method keeps a pressure. */
    public AutomaticStep(Mesh mesh, int cells, FlowProblem problem, boolean boundariesDependOnTime, Passages passages) {
        this.problem = problem;
        this.passages = passages;
        double cellsAcross = Math.pow(cells, 1.0 / mesh.dim());
        cellSize = Math.pow(mesh.measure(), 1.0 / mesh.dim()) / cellsAcross;
        share = Math.min(CELLS_PER_STEP / cellsAcross, LARGEST_SHARE);
        boolean isDriven = boundariesDependOnTime
                || problem.force().filter(VectorField::dependsOnTime).isPresent()
                || problem.heat().filter(Heat::dependsOnTime).isPresent();
        fewestSteps = isDriven ? FEWEST_DRIVEN_STEPS : FEWEST_STEPS;
    }

    /** Learns from a step, by the L2 norms of the velocity, of its second derivative in time and of the pressure's gradient. */
    public void observe(double step, double speed, double jerk, double push) {
        double noise = STILL * step * push / problem.fluid().density();
        largestSpeed = Math.max(largestSpeed, speed);
        flowTime = jerk > 0 ? Math.sqrt((speed + DEAD * largestSpeed + noise) / jerk) : Double.POSITIVE_INFINITY;
        latestStep = step;
    }

    public double suggest(double duration, double[] velocity, double[] acceleration) {
        double longest = duration / fewestSteps;
        if (latestStep == 0) {
            double fromRest = Math.sqrt(1 / passageRate(acceleration));
            return FIRST_SHARE * Math.min(Math.min(longest, fromRest), cellTime(velocity));
        }
        return Math.min(
                Math.min(longest, GROWTH * latestStep), Math.min(accurateStep(), COURANT / passageRate(velocity)));
    }

    /** The step that the observed field's own time asks for; infinite before the first. */
    public double accurateStep() {
        return Math.max(share * flowTime, SHRINKAGE * latestStep);
    }

    public void exchange(StateExchange checkpoint) {
        largestSpeed = checkpoint.number("largest speed", largestSpeed);
        latestStep = checkpoint.number("observed step", latestStep);
        flowTime = checkpoint.number("flow time", flowTime);
    }

    /** The time in which convection, viscosity and drag together renew the momentum of a typical cell, or its heat. */
    private double cellTime(double[] velocity) {
        double friction = problem.fluid().viscosity() / (cellSize * cellSize) + problem.drag();
        double conduction =
                problem.heat().map(heat -> heat.fluid().diffusivity()).orElse(0.0) / (cellSize * cellSize);
        return 1 / (passageRate(velocity) + Math.max(friction / problem.fluid().density(), conduction));
    }

    /** Of a cell among the faster ones; zero without convection. */
    private double passageRate(double[] field) {
        if (!problem.convects()) {
            return 0;
        }
        float[] rates = passages.ratesOf(field);
        Arrays.sort(rates);
        return rates[(int) (CELLS_WITHIN * rates.length)];
    }
}
