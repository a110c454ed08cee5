package org.thalweg.mesh.internal.generate.cuboid;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.MeshException;

/** A box, a ball or a cylinder whose surface a mesh follows, and whose cells join a named group. */
public final class Primitive {
    /** Surfaces closer than this share of a shape's thickness are one. That forgives coordinates typed with a few digits. */
    private static final double SNAP = 1e-3;

    private final String group;
    private final Brick bounds;
    private final Point centre;
    private final double radius;

    /** The axes along which the radius is measured: none for a box, two for a cylinder and all for a ball. */
    private final List<Integer> roundAxes;

    private Primitive(String group, Brick bounds, Point centre, double radius, List<Integer> roundAxes) {
        if (!bounds.hasVolume()) {
            throw new MeshException("the shape has no volume; check its size and its units");
        }
        this.group = group;
        this.bounds = bounds;
        this.centre = centre;
        this.radius = radius;
        this.roundAxes = roundAxes;
    }

    public static Primitive box(String group, List<Double> min, List<Double> max) {
        var bounds = new Brick(Point.of(min), Point.of(max));
        return new Primitive(group, bounds, bounds.centre(), 0, List.of());
    }

    public static Primitive ball(String group, List<Double> centre, double radius) {
        return around(group, new Brick(Point.of(centre), Point.of(centre)), radius, List.of(0, 1, 2));
    }

    /**
     * Takes the centres of its two ends.
     *
     * @throws MeshException unless they differ in exactly one coordinate
     */
    public static Primitive cylinder(String group, List<Double> oneEnd, List<Double> otherEnd, double radius) {
        Point from = Point.of(oneEnd), to = Point.of(otherEnd);
        List<Integer> shared = IntStream.range(0, 3)
                .filter(axis -> Math.abs(from.at(axis) - to.at(axis)) <= SNAP * radius)
                .boxed()
                .toList();
        if (shared.size() != 2) {
            throw new MeshException("a cylinder lies along x, y or z, so its ends must differ in exactly one"
                    + " coordinate; for any other, draw the domain in a mesh file");
        }
        int along = 3 - shared.get(0) - shared.get(1);
        Brick core = new Brick(from, from)
                .between(along, Math.min(from.at(along), to.at(along)), Math.max(from.at(along), to.at(along)));
        return around(group, core, radius, shared);
    }

    private static Primitive around(String group, Brick core, double radius, List<Integer> roundAxes) {
        return new Primitive(group, widened(core, roundAxes, radius), core.centre(), radius, roundAxes);
    }

    private static Brick widened(Brick brick, List<Integer> axes, double margin) {
        Brick wider = brick;
        for (int axis : axes) {
            wider = wider.between(
                    axis, brick.low().at(axis) - margin, brick.high().at(axis) + margin);
        }
        return wider;
    }

    public String group() {
        return group;
    }

    public List<Double> centre() {
        return List.of(centre.x(), centre.y(), centre.z());
    }

    /** Whether it takes up any of the box between these corners. */
    public boolean overlaps(List<Double> min, List<Double> max) {
        return overlaps(new Brick(Point.of(min), Point.of(max)));
    }

    boolean overlaps(Brick brick) {
        return bounds.within(brick).hasVolume() && (!isRound() || level(brick.nearestTo(centre)) < 0);
    }

    /** Whether its round surface passes through the brick. */
    boolean curvesThrough(Brick brick) {
        Point farthest = brick.low();
        for (int axis : roundAxes) {
            farthest = centre.at(axis) < brick.centre().at(axis)
                    ? farthest.with(axis, brick.high().at(axis))
                    : farthest;
        }
        return isRound() && level(brick.nearestTo(centre)) < 0 && level(farthest) > 0;
    }

    /** With its flat faces on stations. */
    Primitive snappedTo(Stations stations) {
        double thickness = Math.min(bounds.extent(0), Math.min(bounds.extent(1), bounds.extent(2)));
        Brick snapped = bounds;
        for (int axis = 0; axis < 3; axis++) {
            if (!isRoundAlong(axis)) {
                snapped = snapped.between(
                        axis,
                        stations.snap(axis, bounds.low().at(axis), SNAP * thickness),
                        stations.snap(axis, bounds.high().at(axis), SNAP * thickness));
            }
        }
        return new Primitive(group, snapped, centre, radius, roundAxes);
    }

    Brick bounds() {
        return bounds;
    }

    /** With this share of the radius to spare around its round surface. */
    Brick boundsWithMargin(double share) {
        return widened(bounds, roundAxes, share * radius);
    }

    public double extent(int axis) {
        return bounds.extent(axis);
    }

    public double radius() {
        return radius;
    }

    boolean isRound() {
        return !roundAxes.isEmpty();
    }

    public boolean isRoundAlong(int axis) {
        return roundAxes.contains(axis);
    }

    /** The distance from the round surface, which is negative inside and takes no notice of a cylinder's ends. */
    double level(Point point) {
        double squared = 0;
        for (int axis : roundAxes) {
            double offset = point.at(axis) - centre.at(axis);
            squared += offset * offset;
        }
        return Math.sqrt(squared) - radius;
    }

    /** Whether the point lies between the flat faces. */
    boolean spans(Point point) {
        for (int axis = 0; axis < 3; axis++) {
            if (!isRoundAlong(axis) && !bounds.straddles(axis, point.at(axis))) {
                return false;
            }
        }
        return true;
    }
}
