package org.thalweg.optimization.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.Stage;
import org.thalweg.optimization.internal.Workshop;
import org.thalweg.optimization.internal.shape.Region;
import org.thalweg.optimization.internal.shape.Shape;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.SolveFailedException;

/** Collects coarse optima: those to which the starts lead, and those that an obstacle in one of them leads to. */
final class Exploration {
    /** The rows in which an obstacle has to show its worth. */
    private static final int PLUG_ROWS = 50, ISLAND_ROWS = 20;

    private final Workshop workshop;
    private final SearchOptions options;
    private final Logbook logbook;
    private final List<Candidate> found = new ArrayList<>();
    private final List<RuntimeException> failures = new ArrayList<>();

    Exploration(Workshop workshop, SearchOptions options, Logbook logbook) {
        this.workshop = workshop;
        this.options = options;
        this.logbook = logbook;
    }

    /** Returns at least one candidate, best first. */
    List<Candidate> from(List<Starts.Entry> starts) {
        int iterations = workshop.problem().effort().maxIterations();
        var shared = new Allowance(iterations);
        for (Starts.Entry start : starts) {
            Allowance allowance = options.starts() == 1 ? shared : new Allowance(iterations);
            boolean ownAllowance = found.isEmpty() || options.starts() > 1;
            if (found.isEmpty() || (!logbook.shouldStop() && (ownAllowance || allowance.allowsExploring()))) {
                descend(start, allowance, ownAllowance ? allowance.left() : allowance.leftToExplore())
                        .filter(this::isNew)
                        .ifPresent(this::improve);
            }
        }
        if (found.isEmpty()) {
            throw failures.get(0);
        }
        return found.stream().sorted(Candidate.BEST_FIRST).toList();
    }

    private boolean isNew(Candidate latest) {
        return found.subList(0, found.size() - 1).stream().noneMatch(latest::isSameMinimum);
    }

    /** Empty if the descent failed. Only bad input, which the very first start meets, fails the search. */
    private Optional<Candidate> descend(Starts.Entry start, Allowance allowance, int maxRows) {
        try {
            Candidate candidate = logbook.explore(start.origin(), start.design(), allowance, maxRows);
            found.add(candidate);
            return Optional.of(candidate);
        } catch (SolveFailedException | IllPosedException | MeshException failure) {
            if (failure instanceof IllPosedException && found.isEmpty() && failures.isEmpty()) {
                throw failure;
            }
            failures.add(failure);
            return Optional.empty();
        }
    }

    /** A start that the user has chosen keeps its outlets, unless other minima are asked for. */
    private void improve(Candidate optimum) {
        Candidate best = optimum;
        if (options.start().equals(Start.AUTO) || options.starts() > 1) {
            best = whileItWins(best, Obstacles::plugs, PLUG_ROWS);
        }
        if (options.nucleation() && !workshop.problem().objective().dependsOnHeat()) {
            whileItWins(best, Obstacles::islands, ISLAND_ROWS);
        }
    }

    @FunctionalInterface
    private interface Proposals {
        List<Obstacles.Obstacle> of(Obstacles obstacles);
    }

    /** Tries the proposals in turn, and goes on from the first that wins with the proposals for that. */
    private Candidate whileItWins(Candidate present, Proposals proposals, int maxRows) {
        Allowance allowance = present.allowance();
        if (!present.isFeasible() || !mayExplore(allowance)) {
            return present;
        }
        var obstacles = new Obstacles(workshop.problem(), present.design(), present.multipliers());
        for (Obstacles.Obstacle obstacle : proposals.of(obstacles)) {
            if (!mayExplore(allowance)) {
                break;
            }
            var start = new Starts.Entry(
                    present.origin() + ", " + obstacle.name(), () -> carved(present.design(), obstacle.solid()));
            Optional<Candidate> winner = descend(start, allowance, Math.min(maxRows, allowance.leftToExplore()))
                    .filter(trial -> trial.beats(present));
            if (winner.isPresent()) {
                return whileItWins(winner.get(), proposals, maxRows);
            }
        }
        return present;
    }

    private boolean mayExplore(Allowance allowance) {
        return allowance.allowsExploring() && !logbook.shouldStop();
    }

    /** Least widths are waived again, or they would keep the channel behind a plug from closing. */
    private Design carved(Design design, Region solid) {
        Region fluid = Region.covered(design.shape().fluid(), workshop.space())
                .minus(solid.withImages(workshop.problem().fabrication().mirrors()));
        Shape shape = workshop.draw(fluid, 0)
                .filter(drawn -> drawn.blockedPort().isEmpty())
                .orElseThrow(() -> new SolveFailedException("the obstacle cuts off a port"));
        Stage stage = workshop.coarsest().withInertia(1);
        return workshop.adapted(workshop.solved(shape, stage, design.flow().field()), stage);
    }
}
