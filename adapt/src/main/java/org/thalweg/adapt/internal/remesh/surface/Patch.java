package org.thalweg.adapt.internal.remesh.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.SimplexTree;

/**
 * The smooth surface through the nodes of some triangles. Over each triangle it is the blend of the {@link Quadric
 * quadrics} at the three corners (Jiao and Wang, Engineering with Computers 28, 2012). Planes are exact.
 */
final class Patch {
    /** A node whose normal has a lower cosine with another's is round a corner from it, and no part of its fit. */
    private static final double LEAST_AGREEMENT = 0.2;

    /** The surface rises over a triangle by at most this many times what the normals at its corners suggest. */
    private static final double MOST_RISE = 3;

    private final List<Vec> nodes;
    private final int[] cornerToNode;
    private final Vec[] roughNormals;
    private final Vec meanNormal;
    private final boolean isPlane;
    private final List<Optional<Quadric>> quadrics = new ArrayList<>();
    private final SimplexTree tree;

    Patch(List<Vec> nodes, int[] cornerToNode) {
        this.nodes = nodes;
        this.cornerToNode = cornerToNode;
        roughNormals = new Vec[nodes.size()];
        Arrays.fill(roughNormals, Vec.ZERO);
        Vec sum = Vec.ZERO;
        for (int first = 0; first < cornerToNode.length; first += 3) {
            Vec area = Vec.area(corner(first), corner(first + 1), corner(first + 2));
            sum = sum.plus(area);
            for (int corner = first; corner < first + 3; corner++) {
                roughNormals[cornerToNode[corner]] = roughNormals[cornerToNode[corner]].plus(area);
            }
        }
        Arrays.setAll(roughNormals, node -> roughNormals[node].unit());
        meanNormal = sum.unit();
        double[] coordinates = new double[3 * nodes.size()];
        for (int node = 0; node < nodes.size(); node++) {
            nodes.get(node).store(coordinates, 3 * node);
        }
        tree = new SimplexTree(3, coordinates, new Simplices(2, cornerToNode, new int[cornerToNode.length / 3]));
        double extent = Bounds.around(coordinates, 3).diagonal();
        isPlane = meanNormal.norm() > 0
                && nodes.stream().allMatch(node -> Math.abs(overPlane(node)) <= node.roundOff(extent));
        if (!isPlane) {
            fitQuadrics();
        }
    }

    private void fitQuadrics() {
        Adjacency nodeToTriangles = Adjacency.inverting(cornerToNode, 3, nodes.size());
        int[] seenFrom = new int[nodes.size()];
        Arrays.fill(seenFrom, -1);
        var near = new IntList();
        BitSet inner = innerNodes();
        for (int node = 0; node < nodes.size(); node++) {
            near.clear();
            seenFrom[node] = node;
            addNeighbours(node, node, nodeToTriangles, seenFrom, near);
            for (int i = 0, ring = near.size(); i < ring; i++) {
                addNeighbours(near.get(i), node, nodeToTriangles, seenFrom, near);
            }
            List<Vec> steps = new ArrayList<>(near.size());
            double[] trust = new double[near.size()];
            for (int i = 0; i < near.size(); i++) {
                steps.add(nodes.get(near.get(i)).minus(nodes.get(node)));
                trust[i] = roughNormals[near.get(i)].dot(roughNormals[node]) - LEAST_AGREEMENT;
            }
            boolean isStrip = !inner.get(node)
                    && Arrays.stream(near.array(), 0, near.size()).noneMatch(inner::get);
            quadrics.add(Quadric.fit(nodes.get(node), roughNormals[node], steps, trust, isStrip));
        }
    }

    /** Round an inner node, the neighbours that follow it in a triangle are also those that precede it in one. */
    private BitSet innerNodes() {
        long[] balance = new long[nodes.size()];
        for (int corner = 0; corner < cornerToNode.length; corner++) {
            int next = Skin.next(corner);
            balance[cornerToNode[corner]] += cornerToNode[next] - cornerToNode[Skin.next(next)];
        }
        BitSet inner = new BitSet();
        IntStream.range(0, balance.length).filter(node -> balance[node] == 0).forEach(inner::set);
        return inner;
    }

    private void addNeighbours(int node, int centre, Adjacency nodeToTriangles, int[] seenFrom, IntList near) {
        for (int i = nodeToTriangles.start(node); i < nodeToTriangles.end(node); i++) {
            for (int k = 0; k < 3; k++) {
                int other = cornerToNode[3 * nodeToTriangles.target(i) + k];
                if (seenFrom[other] != centre && roughNormals[other].dot(roughNormals[centre]) > LEAST_AGREEMENT) {
                    near.add(other);
                }
                seenFrom[other] = centre;
            }
        }
    }

    private Vec corner(int corner) {
        return nodes.get(cornerToNode[corner]);
    }

    private double overPlane(Vec point) {
        return point.minus(nodes.get(0)).dot(meanNormal);
    }

    boolean isPlane() {
        return isPlane;
    }

    /** Searches the surface, for one thread. The other methods speak of the point last located or projected. */
    final class Probe {
        private final Nearest nearest = tree.newQuery();
        private final double[] query = new double[3];

        /** Returns the distance from the flat triangles. */
        double locate(Vec point) {
            point.store(query, 0);
            tree.findNearest(query, 0, nearest);
            return nearest.distance();
        }

        Vec project(Vec point) {
            if (isPlane) {
                return point.plus(-overPlane(point), meanNormal);
            }
            locate(point);
            Vec normal = normal();
            int first = 3 * nearest.element();
            double toFlat = 0, rise = 0, suggested = 0;
            for (int k = 0; k < 3; k++) {
                toFlat += nearest.weights()[k] * corner(first + k).minus(point).dot(normal);
            }
            for (int k = 0; k < 3; k++) {
                int node = cornerToNode[first + k], next = cornerToNode[Skin.next(first + k)];
                Optional<Quadric> quadric = quadrics.get(node);
                double reach = quadric.isPresent() ? quadric.get().reach(point, normal) : Double.NaN;
                rise += Double.isNaN(reach) ? 0 : nearest.weights()[k] * (reach - toFlat);
                Vec turn = roughNormals[next].minus(roughNormals[node]);
                suggested =
                        Math.max(suggested, Math.abs(turn.dot(nodes.get(next).minus(nodes.get(node)))) / 8);
            }
            double limit = MOST_RISE * suggested;
            return point.plus(toFlat + Math.max(-limit, Math.min(limit, rise)), normal);
        }

        Vec normal() {
            if (isPlane) {
                return meanNormal;
            }
            Vec sum = Vec.ZERO;
            for (int k = 0; k < 3; k++) {
                int node = cornerToNode[3 * nearest.element() + k];
                sum = sum.plus(
                        nearest.weights()[k],
                        quadrics.get(node).map(Quadric::normal).orElse(roughNormals[node]));
            }
            return sum.unit();
        }

        /** The longest side of the nearest triangle. */
        double spacing() {
            int first = 3 * nearest.element();
            Vec a = corner(first), b = corner(first + 1), c = corner(first + 2);
            return Math.max(a.distance(b), Math.max(b.distance(c), c.distance(a)));
        }

        /** Adds the tensor that measures the angle by which the normal turns along a step. Not for a plane. */
        void addBending(double[] tensor) {
            for (int k = 0; k < 3; k++) {
                double share = nearest.weights()[k];
                quadrics.get(cornerToNode[3 * nearest.element() + k])
                        .ifPresent(quadric -> quadric.addBending(share, tensor));
            }
        }
    }
}
