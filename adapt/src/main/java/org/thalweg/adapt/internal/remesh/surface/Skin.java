package org.thalweg.adapt.internal.remesh.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;

/**
 * The triangles of a mesh that have to be kept, their edges, and its labelled segments. Side {@code 3t + k} of triangle
 * {@code t} runs from its corner {@code k} to the next.
 */
final class Skin {
    /** What a triangle is: a facet with a label, or else a mere border between two labels of cells. */
    record Kind(OptionalInt label, int lowerCellLabel, int higherCellLabel) {}

    private final SimplexMesh mesh;
    private final IntList cornerToVertex = new IntList();
    private final List<Kind> kinds = new ArrayList<>();
    private final BitSet onBoundary = new BitSet();
    private final IntList edgeToEnds = new IntList();
    private final Map<Long, Integer> endsToEdge = new HashMap<>();
    private final Map<Integer, Integer> edgeToLabel = new HashMap<>();
    private final int[] sideToEdge;
    private final Adjacency edgeToSides;

    /** Takes the facets, and the borders of those cells that the predicate accepts. */
    Skin(SimplexMesh mesh, IntPredicate withBorders) {
        this.mesh = mesh;
        addBorders(addFacets(), withBorders);
        sideToEdge = new int[cornerToVertex.size()];
        Arrays.setAll(sideToEdge, side -> edgeBetween(vertex(side), vertex(next(side))));
        Simplices segments = mesh.elements(1);
        for (int segment = 0; segment < segments.count(); segment++) {
            int a = segments.vertices()[2 * segment], b = segments.vertices()[2 * segment + 1];
            if (a != b && mesh.vertexToVertices().indexOf(a, b) >= 0) {
                edgeToLabel.put(edgeBetween(a, b), segments.labels()[segment]);
            }
        }
        edgeToSides = Adjacency.inverting(sideToEdge, 1, edgeCount());
    }

    /** Returns the sides of cells that they cover. */
    private BitSet addFacets() {
        BitSet covered = new BitSet();
        int[] vertices = mesh.facets().vertices();
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            int side = sideOfCell(mesh.cellOfFacet(facet), vertices, 3 * facet);
            if (!covered.get(side)) {
                covered.set(side);
                if (mesh.isBoundaryFacet(facet)) {
                    onBoundary.set(kinds.size());
                } else {
                    covered.set(sideOfCell(mesh.cellBeyondFacet(facet), vertices, 3 * facet));
                }
                add(vertices, 3 * facet, new Kind(OptionalInt.of(mesh.facets().labels()[facet]), 0, 0));
            }
        }
        return covered;
    }

    private int sideOfCell(int cell, int[] triangle, int at) {
        for (int side = 4 * cell; ; side++) {
            int opposite = mesh.cellToVertices()[side];
            if (opposite != triangle[at] && opposite != triangle[at + 1] && opposite != triangle[at + 2]) {
                return side;
            }
        }
    }

    private void addBorders(BitSet covered, IntPredicate withBorders) {
        int[] labels = mesh.cells().labels(), neighbours = mesh.cellNeighbours(), triangle = new int[3];
        for (int side = 0; side < neighbours.length; side++) {
            int cell = side / 4, beyond = neighbours[side];
            if (beyond >= 0 && labels[cell] < labels[beyond] && !covered.get(side) && withBorders.test(cell)) {
                mesh.fillSide(cell, side % 4, triangle, 0);
                add(triangle, 0, new Kind(OptionalInt.empty(), labels[cell], labels[beyond]));
            }
        }
    }

    private void add(int[] vertices, int at, Kind kind) {
        for (int k = 0; k < 3; k++) {
            cornerToVertex.add(vertices[at + k]);
        }
        kinds.add(kind);
    }

    private int edgeBetween(int a, int b) {
        return endsToEdge.computeIfAbsent((long) Math.min(a, b) * vertexCount() + Math.max(a, b), key -> {
            edgeToEnds.add(a);
            edgeToEnds.add(b);
            return edgeCount() - 1;
        });
    }

    static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    int vertexCount() {
        return mesh.vertexCount();
    }

    int triangleCount() {
        return kinds.size();
    }

    int edgeCount() {
        return edgeToEnds.size() / 2;
    }

    int vertex(int corner) {
        return cornerToVertex.get(corner);
    }

    Vec point(int vertex) {
        return Vec.at(mesh.coordinates(), 3 * vertex);
    }

    Vec corner(int corner) {
        return point(vertex(corner));
    }

    Vec area(int triangle) {
        return Vec.area(corner(3 * triangle), corner(3 * triangle + 1), corner(3 * triangle + 2));
    }

    Kind kind(int triangle) {
        return kinds.get(triangle);
    }

    boolean isOnBoundary(int triangle) {
        return onBoundary.get(triangle);
    }

    int edge(int side) {
        return sideToEdge[side];
    }

    /** End 0 or 1 of an edge. */
    int end(int edge, int which) {
        return edgeToEnds.get(2 * edge + which);
    }

    OptionalInt label(int edge) {
        Integer label = edgeToLabel.get(edge);
        return label == null ? OptionalInt.empty() : OptionalInt.of(label);
    }

    int sideCount(int edge) {
        return edgeToSides.end(edge) - edgeToSides.start(edge);
    }

    int side(int edge, int index) {
        return edgeToSides.target(edgeToSides.start(edge) + index);
    }

    IntStream trianglesAt(int edge) {
        return IntStream.range(0, sideCount(edge)).map(index -> side(edge, index) / 3);
    }

    /** The angle by which the surface turns across an edge of two triangles. */
    double fold(int edge) {
        int first = side(edge, 0), second = side(edge, 1);
        return area(first / 3).angle(area(second / 3).times(vertex(first) == vertex(second) ? -1 : 1));
    }

    /** The edges that are ridges whatever the shape: labelled ones, rims, junctions and changes of kind. */
    BitSet seams() {
        return edgesWhere(edge -> sideCount(edge) != 2
                || edgeToLabel.containsKey(edge)
                || !kind(side(edge, 0) / 3).equals(kind(side(edge, 1) / 3)));
    }

    BitSet edgesWhere(IntPredicate test) {
        BitSet edges = new BitSet();
        IntStream.range(0, edgeCount()).filter(test).forEach(edges::set);
        return edges;
    }

    /** For each corner, the first of those at its vertex that can be reached without crossing one of the given edges. */
    int[] fans(BitSet barriers) {
        int[] first = IntStream.range(0, sideToEdge.length).toArray();
        for (int edge = barriers.nextClearBit(0); edge < edgeCount(); edge = barriers.nextClearBit(edge + 1)) {
            for (int index = 1; index < sideCount(edge); index++) {
                int one = side(edge, 0), other = side(edge, index);
                boolean isParallel = vertex(one) == vertex(other);
                join(first, one, isParallel ? other : next(other));
                join(first, next(one), isParallel ? next(other) : other);
            }
        }
        Arrays.setAll(first, corner -> root(first, corner));
        return first;
    }

    private static void join(int[] parents, int a, int b) {
        int ofA = root(parents, a), ofB = root(parents, b);
        parents[Math.max(ofA, ofB)] = Math.min(ofA, ofB);
    }

    private static int root(int[] parents, int member) {
        int root = member;
        while (parents[root] != root) {
            root = parents[root];
        }
        return root;
    }
}
