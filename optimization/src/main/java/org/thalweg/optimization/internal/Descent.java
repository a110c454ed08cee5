package org.thalweg.optimization.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.optimization.internal.DesignResult.Status;
import org.thalweg.optimization.internal.shape.Shape;
import org.thalweg.optimization.internal.step.Sensitivities;
import org.thalweg.optimization.internal.step.Step;
import org.thalweg.optimization.internal.step.TrustRegion;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.SolveFailedException;

/**
 * The way from one start down to a local optimum. Each iteration finds a step, tries it on a new mesh, and keeps it unless
 * the merit worsens. When the constraints hold and the step promises less than the mesh can resolve, the next
 * {@link Stage} begins, or the descent has converged.
 */
public final class Descent {
    /** Each failure shortens the step, and after this many in a row it is too short to be the cause. */
    private static final int MAX_FAILURES = 6;

    /** In the last stage the cells follow short steps, but are made anew this often so that they still suit the flow. */
    private static final int REMESH_EVERY = 4;

    /** The iterations over which the objective is averaged to see whether it still changes. */
    private static final int WINDOW = 4;

    /** The relative change between two such means that counts as none. */
    private static final double STILL = 1e-3;

    /** A stage that stands still after this many steps, and misses a constraint by more than 1 %, will not meet it. */
    private static final int PATIENCE = 50;

    /** The miss of a constraint from which a step has {@link #leeway}, and that leeway in units of the noise. */
    private static final double FAR = 0.05, LEEWAY = 12;

    /** In least widths: see {@link #sizeNoise}. */
    private static final double FIN_NOISE = 0.05;

    private static final String STUCK = "the constraints cannot be met, or the flow is too sensitive to the shape; try"
            + " looser constraints, a lower Reynolds number or more nodes";

    /** How far to go. */
    public enum Until {
        /** The optimum of the true problem on the present mesh: enough to compare topologies. */
        COARSE_OPTIMUM,
        FINAL_OPTIMUM
    }

    private final Workshop workshop;
    private final List<Iteration> history = new ArrayList<>();
    private Design design;
    private Sensitivities sensitivities;
    private TrustRegion trust;
    private double[] multipliers = new double[0];
    private int attempts;
    private int failures;
    private Snapshot snapshot;

    /** Begins at a design, which becomes row 0 of the history. */
    public Descent(Workshop workshop, Design start) {
        this.workshop = workshop;
        this.design = start;
        this.sensitivities = workshop.differentiate(start);
        this.trust = cools() ? TrustRegion.WIDEST.underLeastWidths(false) : TrustRegion.WIDEST;
        record(0, true);
        this.snapshot = takeSnapshot();
    }

    public static Descent resume(Workshop workshop, Snapshot snapshot) {
        var descent = new Descent(workshop, workshop.restore(snapshot));
        descent.history.clear();
        descent.history.addAll(snapshot.history());
        descent.trust = new TrustRegion(snapshot.trustedCells());
        descent.multipliers =
                snapshot.multipliers().stream().mapToDouble(Double::doubleValue).toArray();
        descent.attempts = snapshot.attempts();
        descent.failures = snapshot.failures();
        descent.snapshot = snapshot;
        return descent;
    }

    /**
     * The state after the last iteration that made a new mesh. Later ones build on that mesh's factors, so they cannot be
     * taken up where they were left, but are repeated.
     */
    public Snapshot snapshot() {
        return snapshot;
    }

    private Snapshot takeSnapshot() {
        return new Snapshot(
                design.stage(),
                design.mesh(),
                design.guess(),
                Arrays.stream(multipliers).boxed().toList(),
                trust.cells(),
                attempts,
                failures,
                history);
    }

    public Design design() {
        return design;
    }

    public List<Iteration> history() {
        return List.copyOf(history);
    }

    /** The price of each constraint in units of the objective, as of the last step; empty before the first. */
    public double[] multipliers() {
        return multipliers;
    }

    /**
     * Iterates. A later call goes on as if there had been no pause.
     *
     * @param mayGoOn asked before each iteration
     * @param afterIteration called when the history has a new row
     */
    public DesignResult run(Until until, BooleanSupplier mayGoOn, Runnable afterIteration) {
        String cause = STUCK;
        while (failures < MAX_FAILURES) {
            Step step = workshop.step(sensitivities, multipliers, trust);
            boolean settled = isSettled(step);
            Stage stage = design.stage();
            if (settled && (until == Until.FINAL_OPTIMUM ? stage.isLast() : stage.isTrueProblem())) {
                return end(
                        Status.CONVERGED,
                        "the constraints hold, and no step promises a gain that the mesh can resolve");
            }
            if (attempts >= PATIENCE && isStagnant() && !design.meets(0.01) && !wasFeasibleLately()) {
                break;
            }
            if (!mayGoOn.getAsBoolean()) {
                return end(Status.STOPPED, "the design was still changing; allow more iterations");
            }
            cause = iterate(step, settled).orElse(STUCK);
            if (design.guess() != snapshot.guess()) {
                snapshot = takeSnapshot();
            }
            afterIteration.run();
        }
        return end(Status.FAILED, "no further step could be made: " + cause);
    }

    /** Returns why the step led to no mesh or no flow, if it did not. */
    private Optional<String> iterate(Step step, boolean settled) {
        multipliers = step.multipliers();
        try {
            if (settled) {
                enterNextStage(step);
            } else if (failures == 0 && wasRejected(1) && wasRejected(2)) {
                remesh();
            } else {
                attempt(step);
            }
            failures = trust.isExhausted() ? failures + 1 : 0;
            return Optional.empty();
        } catch (SolveFailedException | IllPosedException | MeshException failure) {
            record(step.length(), false);
            // A shorter move may get through the remesher, but will not find the flow of the next stage.
            failures = settled && !(failure instanceof MeshException) ? MAX_FAILURES : failures + 1;
            trust = trust.afterFailure(step);
            return Optional.of(String.valueOf(failure.getMessage()));
        }
    }

    private boolean wasRejected(int rowsBack) {
        return history.size() >= rowsBack
                && !history.get(history.size() - rowsBack).accepted();
    }

    /** The last stage tries one step whatever it promises: the wall that it inherits was drawn on a coarser mesh. */
    private boolean isSettled(Step step) {
        Stage stage = design.stage();
        double worthwhile = design.gainTolerance() * design.objectiveScale();
        return (attempts > 0 || !stage.isLast())
                && (step.expectedGain() < worthwhile || isStagnant() || trust.isExhausted())
                && design.meets(stage.missTolerance())
                && sensitivities.sizeShortfall() <= (stage.isLast() ? 0 : sizeNoise());
    }

    private boolean cools() {
        return workshop.problem().objective().dependsOnHeat();
    }

    /** Among the hundreds of gaps between fins, every new mesh narrows some by chance. */
    private double sizeNoise() {
        return cools() ? FIN_NOISE : 0;
    }

    /** Steps can keep their promises and still lead round in a circle, where limits switch on and off. */
    private boolean isStagnant() {
        double still = Math.max(STILL, design.gainTolerance()) * design.objectiveScale();
        return attempts >= 3 * WINDOW && Math.abs(meanObjective(0) - meanObjective(WINDOW)) < still;
    }

    /** A sensitive flow misses its constraints on one mesh, and meets them again on the next. */
    private boolean wasFeasibleLately() {
        return history.subList(history.size() - 2 * WINDOW, history.size()).stream()
                .anyMatch(Iteration::feasible);
    }

    private double meanObjective(int rowsBack) {
        int end = history.size() - rowsBack;
        return history.subList(end - WINDOW, end).stream()
                        .mapToDouble(Iteration::objective)
                        .sum()
                / WINDOW;
    }

    /** Keeps the step unless it worsens the merit by more than remeshing could, or is as short as a step can be. */
    private void attempt(Step step) {
        attempts++;
        Optional<Shape> followed =
                design.stage().isLast() && attempts % REMESH_EVERY != 0 && sensitivities.sizeShortfall() == 0
                        ? step.onSameCells()
                        : Optional.empty();
        Design trial = followed.map(shape -> workshop.followed(design, shape))
                .orElseGet(() -> workshop.moved(design, step, design.stage()));
        double gain = step.gain(trial.shape(), trial.solution(), trial.misses()) + leeway();
        boolean kept = gain > -noise() || trust.isExhausted();
        double shortfall = sensitivities.sizeShortfall();
        if (kept) {
            adopt(trial);
        }
        trust = sensitivities.sizeShortfall() > shortfall + sizeNoise()
                ? trust.afterFailure(step)
                : trust.afterStep(step, gain);
        if (sensitivities.watchesSizes()) {
            trust = trust.underLeastWidths(sensitivities.sizeShortfall() > 0);
        }
        record(step.length(), kept);
    }

    /** A mesh that is still adapting can worsen the merit by itself, and would have every step rejected. */
    private void remesh() {
        Design same = workshop.adapted(design, design.stage());
        if (same.objective() > design.objective() + noise()) {
            trust = trust.restored();
        }
        adopt(same);
        record(0, true);
    }

    /**
     * In 3D, fluid that the flow does not use is worth less than what a new mesh changes by chance. So while the constraints
     * are far from met, chance must not shorten the steps. Nor must it among fins on a coarse mesh, where many short steps add up.
     */
    private double leeway() {
        if (design.mesh().dim() == 3 && !design.meets(FAR)) {
            return LEEWAY * noise();
        }
        return cools() && !design.stage().isLast() ? noise() : 0;
    }

    private double noise() {
        return design.resolution() * design.objectiveScale() / 2;
    }

    /** Merits of different stages cannot be compared, so the small step that ends one is taken on trust. */
    private void enterNextStage(Step step) {
        adopt(workshop.moved(design, step, design.stage().next()));
        trust = trust.afterNewStage();
        attempts = 0;
        record(step.length(), true);
    }

    private void adopt(Design next) {
        sensitivities = workshop.differentiate(next);
        design = next;
    }

    private void record(double step, boolean accepted) {
        history.add(new Iteration(
                history.size(),
                design.objective(),
                design.fluidFraction(),
                design.mesh().vertexCount(),
                step,
                accepted,
                design.stage().inertia(),
                design.stage().isFeasible(design.violation()) && sensitivities.sizeShortfall() == 0,
                0));
    }

    /** A descent that ends early still reports the true fluid's flow, or says that it cannot. */
    private DesignResult end(Status status, String message) {
        if (design.stage().hasFullInertia()) {
            return new DesignResult(status, message, design, history);
        }
        try {
            Design real = workshop.solved(
                    design.shape(), design.stage().withInertia(1), design.flow().field());
            return new DesignResult(status, message, real, history);
        } catch (SolveFailedException failure) {
            String caveat = String.format(
                    Locale.ROOT,
                    ". The design and its figures are for a fluid with %.2g times the density",
                    design.stage().inertia());
            return new DesignResult(Status.FAILED, message + caveat, design, history);
        }
    }
}
