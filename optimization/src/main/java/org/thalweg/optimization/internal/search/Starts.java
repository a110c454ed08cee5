package org.thalweg.optimization.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.Workshop;
import org.thalweg.optimization.internal.goal.FlowSplit;
import org.thalweg.optimization.internal.shape.DesignSpace;
import org.thalweg.optimization.internal.shape.Region;
import org.thalweg.optimization.internal.shape.Shape;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.field.ScalarField;

/** The first designs of a search's descents. */
final class Starts {
    /** The first widening of a start that fails to join its ports, in widths of the narrowest port. */
    private static final double SLIGHT_GROWTH = 0.1;

    /** A start, whose design is made only when it is needed. */
    record Entry(String origin, Supplier<Design> design) {}

    private final Workshop workshop;
    private final DesignSpace space;

    Starts(Workshop workshop) {
        this.workshop = workshop;
        this.space = workshop.space();
    }

    /** The chosen start, then the other built-in ones, then seeded variants of them. */
    List<Entry> inOrder(SearchOptions options) {
        boolean auto = options.start().equals(Start.AUTO);
        Start first = !auto ? options.start() : isForCooling() ? Start.HOLES : Start.FULL;
        int count = Math.max(options.starts(), auto && !isForCooling() && hasTopologyToFind() ? 2 : 1);
        List<Entry> entries = new ArrayList<>();
        Stream.of(first, Start.FULL, Start.DENSITY, Start.HOLES).distinct().forEach(start -> entries.add(entry(start)));
        for (int seed = 1; entries.size() < count; seed++) {
            entries.add(seed % 3 == 0 || isForCooling() ? holes(seed) : density(seed));
        }
        return entries.subList(0, count);
    }

    /** Walls can merge and vanish but not arise, and cooling wants many. */
    private boolean isForCooling() {
        return workshop.problem().objective().dependsOnHeat();
    }

    /** Between two ports there is only one way, unless something stands in it. */
    private boolean hasTopologyToFind() {
        return space.portCount() > 2 || new Shape(space, space.filled()).holes() > 0;
    }

    private Entry entry(Start start) {
        if (start instanceof Start.Inside inside) {
            return new Entry("the given shape", () -> workshop.start(given(regionOf(inside.levelSet()))));
        }
        if (start instanceof Start.Like like) {
            return new Entry("the earlier result", () -> likeEarlier(like));
        }
        if (start.equals(Start.DENSITY)) {
            return density(0);
        }
        return start.equals(Start.HOLES) ? holes(0) : new Entry("the full domain", workshop::start);
    }

    private Entry density(int seed) {
        return new Entry(
                seed == 0 ? "a density phase" : "a density phase with random prices, seed " + seed,
                () -> workshop.start(repaired(new DensityPhase(workshop, seed).run())));
    }

    private Entry holes(int seed) {
        return new Entry(
                seed == 0 ? "a lattice of holes" : "scattered holes, seed " + seed,
                () -> workshop.start(repaired((isForCooling() ? Holes.asPins(space, seed) : Holes.in(space, seed))
                        .withImages(workshop.problem().fabrication().mirrors())
                        .complement())));
    }

    /** A finished design skips the early stages if it can: slow flow and waived widths would undo it. */
    private Design likeEarlier(Start.Like like) {
        if (like.fluid().dim() != space.filled().dim()) {
            throw new IllPosedException("the start is a mesh in " + like.fluid().dim() + "D, but the domain is not");
        }
        Shape shape = given(Region.covered(like.fluid(), space));
        try {
            return workshop.adapted(
                    workshop.creeping(shape), workshop.coarsest().trueProblem());
        } catch (SolveFailedException tooFast) {
            return workshop.start(shape);
        }
    }

    private static Region regionOf(ScalarField levelSet) {
        return (points, dim) -> {
            double[] levels = new double[points.length / dim];
            for (int at = 0; at < points.length; at += dim) {
                double[] point = Arrays.copyOfRange(points, at, at + dim);
                levels[at / dim] = levelSet.at(point, 0);
                if (!Double.isFinite(levels[at / dim])) {
                    throw IllPosedException.notFinite("the level set of the start", point);
                }
            }
            return levels;
        };
    }

    /** The user's shape is widened only by what a sketch may miss, since more would make it another shape. */
    private Shape given(Region region) {
        Region fluid = region.withImages(workshop.problem().fabrication().mirrors());
        return joining(fluid, 0)
                .or(() -> joining(fluid, SLIGHT_GROWTH * space.narrowestPort()))
                .orElseThrow(() -> new IllPosedException(workshop.draw(fluid, 0)
                        .flatMap(this::unservedPort)
                        .map(port -> "design.start leaves the port '" + port.name()
                                + "' cut off or partly covered; draw fluid"
                                + " from the whole of this port to "
                                + (port.role() == Boundary.Role.INLET ? "an outlet" : "an inlet"))
                        .orElse("the start has no fluid that reaches a port; check its units, and that a level set is"
                                + " negative in the fluid")));
    }

    /** Widens the fluid until it joins the ports, as it does at the latest when it fills the space. */
    private Shape repaired(Region fluid) {
        Optional<Shape> shape = joining(fluid, 0).filter(this::feedsItsShares);
        double diagonal = space.filled().bounds().diagonal();
        for (double growth = SLIGHT_GROWTH * space.narrowestPort(); shape.isEmpty() && growth < diagonal; growth *= 2) {
            shape = joining(fluid, growth).filter(this::feedsItsShares);
        }
        return shape.orElseGet(() -> workshop.filled(workshop.coarsest().nodes()));
    }

    private Optional<Shape> joining(Region fluid, double growth) {
        return workshop.draw(fluid, growth).filter(shape -> unservedPort(shape).isEmpty());
    }

    /** Only a start in several parts needs a flow to tell. */
    private boolean feedsItsShares(Shape shape) {
        return shape.joinedPorts().size() == 1
                || workshop.problem().constraints().stream().noneMatch(FlowSplit.class::isInstance)
                || workshop.creeping(shape).strandedOutlet().isEmpty();
    }

    private Optional<Boundary> unservedPort(Shape shape) {
        List<Boundary> dispensable = Outlets.dispensable(space.ports(), workshop.problem());
        return shape.blockedPort()
                .or(() -> shape.joinedPorts().stream()
                        .filter(joined -> joined.stream().noneMatch(port -> port.role() == Boundary.Role.INLET))
                        .flatMap(List::stream)
                        .filter(outlet -> !dispensable.contains(outlet))
                        .findFirst());
    }
}
