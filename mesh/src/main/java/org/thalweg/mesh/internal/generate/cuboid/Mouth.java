package org.thalweg.mesh.internal.generate.cuboid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Where a port opens into the box.
 *
 * @param bounds the rectangle around as much of the port as lies on the side
 */
record Mouth(BoxPort port, int side, Point centre, Brick bounds) {
    /** A multiple of four, so that a rim has both mirror lines. */
    static final int RIM_VERTICES = 48;

    /** Of a port's width: closer points differ by rounding only. */
    static final double ROUNDING = 1e-7;

    private static final double STEP = 2 * Math.PI / RIM_VERTICES;

    /** The axis across its side. */
    int axis() {
        return side / 2;
    }

    /** Of a round one. */
    double radius() {
        int first = Point.across(axis(), 0);
        return Math.max(
                bounds.high().at(first) - centre.at(first),
                centre.at(first) - bounds.low().at(first));
    }

    /** The point of the lead that lies over a point of the mouth, at this share of its length. */
    Point alongLead(Point point, double share) {
        return point.with(axis(), point.at(axis()) + (side % 2 == 0 ? -share : share) * port.lead());
    }

    /**
     * The corners of the convex polygon that stands for it, in order. It has one wherever the rim meets the edge of one
     * of these rectangles on its side, and a round rim is divided evenly between those.
     */
    List<Point> outline(List<Brick> panes, Stations stations) {
        Set<Point> corners = new LinkedHashSet<>(port.isRound() ? List.of() : bounds.corners(axis()));
        for (Brick pane : panes) {
            for (int edge = 0; edge < 6; edge++) {
                if (edge / 2 != axis()) {
                    crossings(edge / 2, pane.positionOf(edge), stations).stream()
                            .filter(pane::contains)
                            .forEach(corners::add);
                }
            }
        }
        if (port.isRound()) {
            addArcs(corners, stations);
        }
        return inOrderAround(Point.meanOf(List.copyOf(corners)), corners);
    }

    /** Where the rim meets the line on its side that has this coordinate. */
    private List<Point> crossings(int fixed, double position, Stations stations) {
        int along = 3 - axis() - fixed;
        Point foot = centre.with(fixed, position);
        if (!bounds.contains(foot)) {
            return List.of();
        }
        if (!port.isRound()) {
            return List.of(bounds.low().with(fixed, position), bounds.high().with(fixed, position));
        }
        double offset = position - centre.at(fixed), tolerance = ROUNDING * port.width();
        if (offset != 0 && !bounds.straddles(fixed, position)) {
            return List.of(foot);
        }
        double half = Math.sqrt(Math.max(0, radius() * radius() - offset * offset));
        return List.of(
                foot.with(along, stations.snap(along, centre.at(along) - half, tolerance)),
                foot.with(along, stations.snap(along, centre.at(along) + half, tolerance)));
    }

    private void addArcs(Set<Point> corners, Stations stations) {
        for (int which = 0; which < 2; which++) {
            int fixed = Point.across(axis(), which);
            for (Point pole : crossings(fixed, centre.at(fixed), stations)) {
                if (bounds.contains(pole) && corners.stream().allMatch(other -> isApart(pole, other))) {
                    corners.add(pole);
                }
            }
        }
        List<Point> given = inOrderAround(centre, corners);
        for (int index = 0; index < given.size(); index++) {
            Point start = given.get(index);
            double from = angleOf(start, centre), sweep = sweep(start, given.get((index + 1) % given.size()));
            int steps = (int) Math.ceil(sweep / STEP - 0.01);
            // An arc beyond a side that cuts the port is left out.
            for (int step = 1; step < steps && bounds.contains(onCircle(from + sweep / 2, 0.5)); step++) {
                corners.add(onCircle(from + sweep * step / steps, 1));
            }
        }
        if (bounds.corners(axis()).contains(centre)) {
            corners.add(centre);
        }
    }

    private boolean isApart(Point point, Point other) {
        return Math.min(sweep(point, other), sweep(other, point)) > STEP / 3;
    }

    private double sweep(Point from, Point to) {
        double angle = angleOf(to, centre) - angleOf(from, centre);
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    private Point onCircle(double angle, double shareOfRadius) {
        int first = Point.across(axis(), 0), second = Point.across(axis(), 1);
        double reach = shareOfRadius * radius();
        return centre.with(first, centre.at(first) + reach * StrictMath.cos(angle))
                .with(second, centre.at(second) + reach * StrictMath.sin(angle));
    }

    private List<Point> inOrderAround(Point middle, Set<Point> points) {
        List<Point> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(point -> angleOf(point, middle)));
        return sorted;
    }

    private double angleOf(Point point, Point middle) {
        int first = Point.across(axis(), 0), second = Point.across(axis(), 1);
        return StrictMath.atan2(point.at(second) - middle.at(second), point.at(first) - middle.at(first));
    }
}
