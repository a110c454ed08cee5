package org.thalweg.adapt.internal.remesh.tetrahedron;

import java.util.Arrays;
import java.util.BitSet;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.adapt.internal.remesh.surface.Vec;
import org.thalweg.mesh.internal.IntList;

/**
 * Brings the number of vertices to that of a unit mesh, everywhere. Limits on the lengths alone leave it open by a factor
 * of three either way, depending on whether the mesh came from a coarser or a finer one.
 *
 * <p>The vertices are taken in small clusters. Each gains or loses the whole vertices that its volume in the metric calls
 * for and hands the remainder on to the next, as error diffusion does in halftoning.
 */
final class Balancer {
    private static final int CLUSTER = 40;

    /** The vertices that may be owed either way. It keeps the scatter between clusters from causing work. */
    private static final double SLACK = 4;

    /** The longest edge that a collapse may leave for swaps and moves to mend. */
    private static final double STRETCHED = 2;

    /** Where the metric turns within a cell, edges are longer than the volumes suggest. Beyond this mean, none goes. */
    private static final double LONGEST_MEAN = 1.05;

    private final WorkingMesh mesh;
    private final Vertices vertices;
    private final Elements cells;
    private final Splitter splitter;
    private final Collapser collapser;
    private final Star star;
    private final EdgeQueue queue = new EdgeQueue();
    private final BitSet used = new BitSet();

    Balancer(WorkingMesh mesh, Splitter splitter, Collapser collapser) {
        this.mesh = mesh;
        this.splitter = splitter;
        this.collapser = collapser;
        vertices = mesh.vertices();
        cells = mesh.cells();
        star = new Star(mesh);
    }

    /** Fails at once if even the coarsest corner of each cell asks for more vertices than fit in memory. */
    void requireRoom() {
        double sum = 0;
        for (int cell = 0; cell < cells.count(); cell++) {
            double least = Double.POSITIVE_INFINITY;
            for (int corner = 0; corner < 4; corner++) {
                least = Math.min(least, vertices.density(cells.vertex(cell, corner)));
            }
            sum += MetricField.nodesPerUnitMeasure(3) * least * volume(cell);
            splitter.requireRoomFor(sum, cells.vertex(cell, 0));
        }
    }

    /** Returns the number of vertices added or removed. */
    int sweep() {
        double[] missing = missingVertices();
        IntList order = new IntList(), clusterEnds = new IntList();
        BitSet taken = new BitSet();
        for (int seed = 0; seed < missing.length; seed++) {
            if (mesh.isInUse(seed) && !taken.get(seed)) {
                growCluster(seed, taken, order);
                clusterEnds.add(order.size());
            }
        }
        used.clear();
        int before = mesh.verticesInUse(), changes = 0;
        double owed = 0;
        for (int cluster = 0, start = 0; cluster < clusterEnds.size(); start = clusterEnds.get(cluster++)) {
            int end = clusterEnds.get(cluster);
            for (int i = start; i < end; i++) {
                owed += missing[order.get(i)];
            }
            if (Math.abs(owed) > SLACK) {
                collectEdges(order, start, end, owed > 0);
                owed = Math.copySign(Math.min(mend(Math.abs(owed), owed > 0), 2 * SLACK), owed);
                changes += Math.abs(mesh.verticesInUse() - before);
                before = mesh.verticesInUse();
            }
        }
        return changes;
    }

    /** For each vertex, how many its share of the volume calls for, less itself. */
    private double[] missingVertices() {
        double[] missing = new double[vertices.count()], densities = new double[vertices.count()];
        Arrays.setAll(missing, vertex -> -weight(vertex));
        Arrays.setAll(densities, vertices::density);
        for (int cell = 0; cell < cells.count(); cell++) {
            if (cells.isInUse(cell)) {
                double a = densities[cells.vertex(cell, 0)], b = densities[cells.vertex(cell, 1)];
                double c = densities[cells.vertex(cell, 2)], d = densities[cells.vertex(cell, 3)];
                // To second order, the mean of a density whose logarithm is linear.
                double density = 0.8 * Math.sqrt(Math.sqrt(a * b) * Math.sqrt(c * d)) + 0.05 * (a + b + c + d);
                double share = MetricField.nodesPerUnitMeasure(3) * density * volume(cell) / 4;
                for (int corner = 0; corner < 4; corner++) {
                    missing[cells.vertex(cell, corner)] += share;
                }
            }
        }
        return missing;
    }

    /** Half of a vertex on the boundary is outside. */
    private double weight(int vertex) {
        return mesh.surfaces().isOnBoundary(vertex) ? 0.5 : 1;
    }

    private double volume(int cell) {
        Vec a = vertices.point(cells.vertex(cell, 0)), b = vertices.point(cells.vertex(cell, 1));
        Vec c = vertices.point(cells.vertex(cell, 2)), d = vertices.point(cells.vertex(cell, 3));
        return Vec.area(a, b, c).dot(d.minus(a)) / 3;
    }

    private void growCluster(int seed, BitSet taken, IntList order) {
        int end = order.size() + CLUSTER;
        taken.set(seed);
        order.add(seed);
        for (int head = order.size() - 1; head < order.size() && order.size() < end; head++) {
            star.gather(order.get(head));
            for (int i = 0; i < star.neighbourCount() && order.size() < end; i++) {
                if (!taken.get(star.neighbour(i))) {
                    taken.set(star.neighbour(i));
                    order.add(star.neighbour(i));
                }
            }
        }
    }

    /** The edges at some vertices that are over unit length, or under, the furthest first. */
    private void collectEdges(IntList order, int start, int end, boolean refine) {
        queue.clear();
        double excess = 0;
        for (int at = start; at < end; at++) {
            star.gather(order.get(at));
            for (int i = 0; i < star.neighbourCount(); i++) {
                double squared = vertices.squaredLength(star.centre(), star.neighbour(i));
                excess += Math.sqrt(squared) - LONGEST_MEAN;
                if (refine == (squared > 1)) {
                    queue.add(star.centre(), star.neighbour(i), refine ? 1 / squared : squared);
                }
            }
        }
        if (!refine && excess > 0) {
            queue.clear();
        }
        queue.sort();
    }

    /** Splits or collapses edges that share no vertex, and returns how many vertices are still owed. */
    private double mend(double owed, boolean refine) {
        double left = owed;
        for (int rank = 0; rank < queue.size() && left > SLACK; rank++) {
            int a = queue.first(rank), b = queue.second(rank);
            if (!used.get(a) && !used.get(b)) {
                double weight = Math.max(weight(a), weight(b));
                if (refine ? splitter.split(a, b) : collapser.collapse(a, b, STRETCHED)) {
                    used.set(a);
                    used.set(b);
                    left -= weight;
                }
            }
        }
        return left;
    }
}
