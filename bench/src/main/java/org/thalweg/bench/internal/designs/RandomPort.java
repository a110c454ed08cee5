package org.thalweg.bench.internal.designs;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * An opening in one side of an outline of area 1.
 *
 * @param tip the middle of its lead's far end
 */
record RandomPort(int side, Point2D centre, Point2D tip, double width) {
    private static final double NARROWEST = 0.06, WIDEST = 0.22;

    /** The least wall between two ports. */
    private static final double GAP = 0.04;

    /** Ports that keep clear of each other, and whose leads keep clear of the outline. */
    static List<RandomPort> draw(List<Point2D> outline, int count, RandomGenerator random) {
        List<RandomPort> ports = new ArrayList<>();
        while (ports.size() < count) {
            int side = random.nextInt(outline.size());
            Line2D edge = edge(outline, side);
            double length = edge.getP1().distance(edge.getP2()), width = random.nextDouble(NARROWEST, WIDEST);
            double along = random.nextDouble(length);
            double lead = random.nextInt(3) == 0 ? 0 : width * random.nextDouble(0.5, 2);
            double dx = (edge.getX2() - edge.getX1()) / length, dy = (edge.getY2() - edge.getY1()) / length;
            var centre = new Point2D.Double(edge.getX1() + along * dx, edge.getY1() + along * dy);
            var port =
                    new RandomPort(side, centre, new Point2D.Double(centre.x + lead * dy, centre.y - lead * dx), width);
            if (port.clears(outline) && ports.stream().allMatch(port::clears)) {
                ports.add(port);
            }
        }
        return ports;
    }

    double lead() {
        return centre.distance(tip);
    }

    private boolean clears(List<Point2D> outline) {
        for (int other = 0; other < outline.size(); other++) {
            if (other != side && distanceTo(edge(outline, other)) <= width / 2) {
                return false;
            }
        }
        return true;
    }

    private boolean clears(RandomPort other) {
        return distanceTo(new Line2D.Double(other.centre, other.tip)) > (width + other.width) / 2 + GAP;
    }

    private double distanceTo(Line2D line) {
        Line2D axis = new Line2D.Double(centre, tip);
        if (lead() > 0 && !line.getP1().equals(line.getP2()) && axis.intersectsLine(line)) {
            return 0;
        }
        return Math.min(
                Math.min(line.ptSegDist(centre), line.ptSegDist(tip)),
                Math.min(axis.ptSegDist(line.getP1()), axis.ptSegDist(line.getP2())));
    }

    private static Line2D edge(List<Point2D> outline, int side) {
        return new Line2D.Double(outline.get(side), outline.get((side + 1) % outline.size()));
    }
}
