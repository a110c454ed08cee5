package org.thalweg.app.internal.report.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.IntList;

/** A surface made ready for shading: few enough triangles, on nodes that are doubled along creases and between paints. */
final class Wall {
    /** A browser turns so many without a graphics card, and they take about half a megabyte. */
    static final int MOST_TRIANGLES = 36_000;

    /** Their numbers are stored in 16 bits. */
    private static final int MOST_NODES = 1 << 16;

    /** A vertex of the mesh as one smooth piece sees it. Paint 0 is that of the plain wall. */
    static final class Node {
        final int vertex;
        final int paint;
        final double[] normal;

        private Node(int vertex, int paint, double[] normal) {
            this.vertex = vertex;
            this.paint = paint;
            this.normal = normal;
        }

        /** Equal for nodes that may be one, since they face about the same way. */
        private long key() {
            long key = (long) vertex << 8 | paint;
            for (double part : normal) {
                key = 5 * key + Math.round(2 * part + 2);
            }
            return key;
        }
    }

    private final List<Node> nodes = new ArrayList<>();
    private final IntList corners = new IntList();

    private Wall(Surface surface, int[] standIn, IntUnaryOperator paintOfLabel) {
        Map<Long, Integer> numbers = new HashMap<>();
        for (int facet = 0; facet < surface.facetCount(); facet++) {
            int a = standIn[surface.vertex(facet, 0)],
                    b = standIn[surface.vertex(facet, 1)],
                    c = standIn[surface.vertex(facet, 2)];
            for (int corner = 0; corner < 3 && a != b && b != c && c != a; corner++) {
                var node = new Node(
                        standIn[surface.vertex(facet, corner)],
                        paintOfLabel.applyAsInt(surface.label(facet)),
                        surface.normalAt(facet, corner));
                corners.add(numbers.computeIfAbsent(node.key(), unused -> {
                    nodes.add(node);
                    return nodes.size() - 1;
                }));
            }
        }
    }

    static Wall of(Surface surface, IntUnaryOperator paintOfLabel) {
        var wall = new Wall(
                surface, IntStream.range(0, surface.mesh().vertexCount()).toArray(), paintOfLabel);
        double area = IntStream.range(0, surface.facetCount())
                .mapToDouble(surface::area)
                .sum();
        for (double spacing = Math.sqrt(2 * area / MOST_TRIANGLES); !wall.isLight(); spacing *= 1.2) {
            wall = new Wall(surface, surface.clustered(spacing), paintOfLabel);
        }
        return wall;
    }

    private boolean isLight() {
        return corners.size() <= 3 * MOST_TRIANGLES && nodes.size() <= MOST_NODES;
    }

    List<Node> nodes() {
        return nodes;
    }

    /** Three nodes for each triangle, counter-clockwise as seen from outside. */
    int[] corners() {
        return corners.toArray();
    }
}
