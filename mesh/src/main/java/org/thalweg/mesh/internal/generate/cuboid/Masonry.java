package org.thalweg.mesh.internal.generate.cuboid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.mesh.internal.MeshException;

/**
 * Divides a box into bricks, one plane at a time, until no flat face of a region passes through a brick and those at
 * round surfaces are small. Without regions, the box is the only brick.
 */
final class Masonry {
    /** In radii: the room around a round surface, and the longest edge of a brick on it. */
    private static final double MARGIN = 0.2, FINE = 0.4;

    /** Along a cylinder, bricks may be as long as this share of it. */
    private static final double ALONG = 0.3;

    private static final int MOST_BRICKS = 200_000;

    private final Stations stations;
    private final List<Mouth> mouths;
    private final List<Brick> bricks = new ArrayList<>();

    /** The rectangle across an axis in which two bricks meet, or one brick meets the outside. */
    record Pane(int axis, Brick rectangle, List<Brick> bricks) {}

    private record Plane(int axis, double position) {}

    /** A region, and the box that is set apart for it. */
    private record Plot(Primitive region, Brick bounds) {}

    /** Takes regions whose flat faces lie on stations. */
    Masonry(Brick box, List<Primitive> regions, List<Mouth> mouths, Stations stations) {
        this.stations = stations;
        this.mouths = mouths;
        divide(
                box,
                regions.stream()
                        .map(region -> new Plot(
                                region, stations.snap(region.boundsWithMargin(MARGIN), MARGIN / 2 * region.radius())))
                        .toList());
    }

    private void divide(Brick brick, List<Plot> candidates) {
        List<Plot> plots = candidates.stream()
                .filter(plot -> plot.bounds().within(brick).hasVolume())
                .toList();
        Optional<Plane> plane = border(brick, plots).or(() -> halving(brick, plots));
        if (plane.isPresent()) {
            int axis = plane.get().axis();
            divide(brick.between(axis, brick.low().at(axis), plane.get().position()), plots);
            divide(brick.between(axis, plane.get().position(), brick.high().at(axis)), plots);
        } else if (bricks.size() < MOST_BRICKS) {
            bricks.add(brick);
        } else {
            throw new MeshException("the regions are too many to be drawn into a box; give fewer, or use a mesh file");
        }
    }

    /** Planes that miss the ports go first, since they may shield them from the others. */
    private Optional<Plane> border(Brick brick, List<Plot> plots) {
        List<Plane> planes = new ArrayList<>();
        for (Plot plot : plots) {
            for (int side = 0; side < 6; side++) {
                if (brick.straddles(side / 2, plot.bounds().positionOf(side))) {
                    planes.add(new Plane(side / 2, plot.bounds().positionOf(side)));
                }
            }
        }
        return planes.stream().min(Comparator.comparing(plane -> dividesMouth(plane, brick)));
    }

    private boolean dividesMouth(Plane plane, Brick brick) {
        return mouths.stream().anyMatch(mouth -> {
            Brick shared = mouth.bounds().within(brick);
            return shared.extent(mouth.axis()) == 0
                    && shared.hasAreaAcross(mouth.axis())
                    && shared.straddles(plane.axis(), plane.position());
        });
    }

    private Optional<Plane> halving(Brick brick, List<Plot> plots) {
        int worstAxis = -1;
        double worst = 1;
        for (Plot plot : plots) {
            Primitive region = plot.region();
            for (int axis = 0; axis < 3 && region.curvesThrough(brick); axis++) {
                double longest = region.isRoundAlong(axis)
                        ? FINE * region.radius()
                        : Math.max(region.radius(), ALONG * plot.bounds().extent(axis));
                if (brick.extent(axis) / longest > worst) {
                    worst = brick.extent(axis) / longest;
                    worstAxis = axis;
                }
            }
        }
        return worstAxis < 0
                ? Optional.empty()
                : Optional.of(new Plane(
                        worstAxis,
                        stations.snap(worstAxis, brick.centre().at(worstAxis), brick.extent(worstAxis) / 10)));
    }

    List<Pane> panes() {
        Map<Plane, List<Brick>> ending = new LinkedHashMap<>(), starting = new LinkedHashMap<>();
        for (Brick brick : bricks) {
            for (int side = 0; side < 6; side++) {
                (side % 2 == 0 ? starting : ending)
                        .computeIfAbsent(new Plane(side / 2, brick.positionOf(side)), plane -> new ArrayList<>())
                        .add(brick);
            }
        }
        List<Pane> panes = new ArrayList<>();
        ending.forEach((plane, below) -> {
            List<Brick> above = starting.remove(plane);
            if (above == null) {
                below.forEach(brick -> panes.add(outer(brick, 2 * plane.axis() + 1)));
                return;
            }
            for (Brick lower : below) {
                for (Brick upper : above) {
                    if (lower.within(upper).hasAreaAcross(plane.axis())) {
                        panes.add(new Pane(plane.axis(), lower.within(upper), List.of(lower, upper)));
                    }
                }
            }
        });
        starting.forEach((plane, above) -> above.forEach(brick -> panes.add(outer(brick, 2 * plane.axis()))));
        return panes;
    }

    private static Pane outer(Brick brick, int side) {
        return new Pane(side / 2, brick.side(side), List.of(brick));
    }
}
