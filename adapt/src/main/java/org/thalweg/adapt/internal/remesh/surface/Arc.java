package org.thalweg.adapt.internal.remesh.surface;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.SimplexTree;

/**
 * The smooth curve through a chain of points. Over each segment it blends the two circles that also pass through a point
 * before and a point after, so lines and circles are exact.
 */
final class Arc {
    /** A third point that turns off by more than this says nothing about the segment. */
    private static final double MOST_TURN = Math.toRadians(50);

    /** Nor does one that is nearer than this share of the segment, if the points are noisy. */
    private static final double LEAST_REACH = 0.4;

    private final Vec[] points;
    private final boolean isLoop;
    private final SimplexTree tree;

    /** Two for each segment: the curvature of each circle times the direction in which it bulges. */
    private final Vec[] bulges;

    Arc(Skin skin, Chains.Chain chain) {
        points = Arrays.stream(chain.vertices().toArray()).mapToObj(skin::point).toArray(Vec[]::new);
        isLoop = chain.isLoop();
        int segments = points.length - 1;
        double[] coordinates = new double[3 * points.length];
        for (int node = 0; node < points.length; node++) {
            points[node].store(coordinates, 3 * node);
        }
        int[] ends = IntStream.range(0, 2 * segments).map(i -> (i + 1) / 2).toArray();
        tree = new SimplexTree(3, coordinates, new Simplices(1, ends, new int[segments]));
        bulges = new Vec[2 * segments];
        for (int segment = 0; segment < segments; segment++) {
            Optional<Vec> before = bulge(segment + 1, segment), after = bulge(segment, segment + 1);
            bulges[2 * segment] = before.or(() -> after).orElse(Vec.ZERO);
            bulges[2 * segment + 1] = after.or(() -> before).orElse(Vec.ZERO);
        }
    }

    /** Of the circle through two neighbouring nodes and one further on; empty at the end of the chain. */
    private Optional<Vec> bulge(int from, int to) {
        int segments = points.length - 1;
        Vec chord = points[to].minus(points[from]);
        for (int steps = 1; steps < segments; steps++) {
            int node = to + steps * (to - from);
            if (!isLoop && (node < 0 || node > segments)) {
                break;
            }
            Vec third = points[isLoop ? Math.floorMod(node, segments) : node], onward = third.minus(points[to]);
            if (onward.norm() >= LEAST_REACH * chord.norm()) {
                Vec aside = onward.plus(-onward.dot(chord) / chord.dot(chord), chord);
                boolean isBent = aside.norm() > third.roundOff(onward.norm()) && chord.angle(onward) <= MOST_TURN;
                return Optional.of(
                        isBent ? aside.times(-2 / (onward.norm() * third.distance(points[from]))) : Vec.ZERO);
            }
        }
        return Optional.empty();
    }

    boolean isStraight() {
        return Arrays.stream(bulges).allMatch(Vec.ZERO::equals);
    }

    /** Searches the curve, for one thread. */
    final class Probe {
        private final Nearest nearest = tree.newQuery();
        private final double[] query = new double[3];

        Vec project(Vec point) {
            point.store(query, 0);
            tree.findNearest(query, 0, nearest);
            int segment = nearest.element();
            double share = nearest.weights()[1], length = chord().norm();
            Vec before = bulges[2 * segment], after = bulges[2 * segment + 1];
            return points[segment]
                    .towards(points[segment + 1], share)
                    .plus((1 - share) * rise(before.norm(), length, share), before)
                    .plus(share * rise(after.norm(), length, share), after);
        }

        /** How far from the curve a chord may be, near the point last projected: twice as far as the given ones. */
        double tolerance() {
            double length = chord().norm();
            return length * (1e-6 + curvature() * length / 4);
        }

        /** Adds the tensor that measures the angle by which the curve turns along a step, near the point last projected. */
        void addBending(double[] tensor) {
            chord().unit().addSquareTo(tensor, 0, curvature() * curvature());
        }

        private Vec chord() {
            return points[nearest.element() + 1].minus(points[nearest.element()]);
        }

        private double curvature() {
            return (bulges[2 * nearest.element()].norm() + bulges[2 * nearest.element() + 1].norm()) / 2;
        }
    }

    /** The height of a circle over its chord, divided by the curvature, in a form that does not cancel. */
    private static double rise(double curvature, double chord, double share) {
        double here = curvature * chord * (share - 0.5), atEnd = curvature * chord / 2;
        return share * (1 - share) * chord * chord / (Math.sqrt(1 - here * here) + Math.sqrt(1 - atEnd * atEnd));
    }
}
