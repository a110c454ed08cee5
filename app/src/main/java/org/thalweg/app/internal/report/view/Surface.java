package org.thalweg.app.internal.report.view;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.SimplexMesh;

/** The boundary of a mesh of tetrahedra: its triangles, and where it bends sharply. */
final class Surface {
    /** The cosine of the angle between two normals beyond which their facets meet in a crease. */
    private static final double SMOOTH = Math.cos(Math.toRadians(50));

    private final SimplexMesh mesh;
    private final int[] corners;
    private final int[] labels;
    private final double[] normals;
    private final double[] areas;
    private final Adjacency vertexToFacets;

    Surface(SimplexMesh mesh) {
        this.mesh = mesh;
        int[] facets = IntStream.range(0, mesh.facetCount())
                .filter(mesh::isBoundaryFacet)
                .toArray();
        corners = new int[3 * facets.length];
        labels = new int[facets.length];
        normals = new double[3 * facets.length];
        areas = new double[facets.length];
        double[] normal = new double[3];
        for (int facet = 0; facet < facets.length; facet++) {
            System.arraycopy(mesh.facets().vertices(), 3 * facets[facet], corners, 3 * facet, 3);
            labels[facet] = mesh.facets().labels()[facets[facet]];
            areas[facet] = mesh.fillFacetNormal(facets[facet], normal);
            System.arraycopy(normal, 0, normals, 3 * facet, 3);
        }
        vertexToFacets = Adjacency.inverting(corners, 3, mesh.vertexCount());
    }

    SimplexMesh mesh() {
        return mesh;
    }

    int facetCount() {
        return labels.length;
    }

    int vertex(int facet, int corner) {
        return corners[3 * facet + corner];
    }

    int label(int facet) {
        return labels[facet];
    }

    double area(int facet) {
        return areas[facet];
    }

    double normal(int facet, int axis) {
        return normals[3 * facet + axis];
    }

    double centre(int facet, int axis) {
        double[] x = mesh.coordinates();
        return (x[3 * vertex(facet, 0) + axis] + x[3 * vertex(facet, 1) + axis] + x[3 * vertex(facet, 2) + axis]) / 3;
    }

    /** The unit normal at a corner: the mean over the facets there that no crease parts from this one. */
    double[] normalAt(int facet, int corner) {
        double[] sum = new double[3];
        int vertex = vertex(facet, corner);
        for (int at = vertexToFacets.start(vertex); at < vertexToFacets.end(vertex); at++) {
            int other = vertexToFacets.target(at);
            for (int axis = 0; axis < 3 && isSmooth(facet, other); axis++) {
                sum[axis] += areas[other] * normal(other, axis);
            }
        }
        Vectors.scale(1 / Vectors.norm(sum), sum);
        return sum;
    }

    /** The vertices at both ends of each crease. */
    int[] creases() {
        return edgesBetween((facet, other) -> facet < other && !isSmooth(facet, other));
    }

    /** The same for the edges around the facets that have some labels. */
    int[] rimOf(Set<Integer> part) {
        return edgesBetween((facet, other) -> part.contains(labels[facet]) && !part.contains(labels[other]));
    }

    private interface FacetPair {
        boolean counts(int facet, int other);
    }

    private int[] edgesBetween(FacetPair pair) {
        var ends = new IntList();
        for (int at = 0; at < corners.length; at++) {
            int facet = at / 3, from = corners[at], to = vertex(facet, (at + 1) % 3);
            for (int k = vertexToFacets.start(from); k < vertexToFacets.end(from); k++) {
                int other = vertexToFacets.target(k);
                if ((vertex(other, 0) == to || vertex(other, 1) == to || vertex(other, 2) == to)
                        && pair.counts(facet, other)) {
                    ends.add(from);
                    ends.add(to);
                }
            }
        }
        return ends.toArray();
    }

    /**
     * For each vertex of the surface, the one that stands for all in its cube of a lattice (vertex clustering). It is the
     * one where the surface bends most, so that edges and corners stay where they are.
     */
    int[] clustered(double spacing) {
        Bounds bounds = mesh.bounds();
        double[] bends = new double[mesh.vertexCount()];
        Map<List<Integer>, Integer> chosen = new HashMap<>();
        int[] vertices = IntStream.range(0, bends.length)
                .filter(vertex -> vertexToFacets.end(vertex) > vertexToFacets.start(vertex))
                .toArray();
        for (int vertex : vertices) {
            bends[vertex] = bendAt(vertex);
            chosen.merge(cubeOf(vertex, bounds, spacing), vertex, (old, next) -> bends[next] > bends[old] ? next : old);
        }
        int[] standIn = new int[bends.length];
        Arrays.stream(vertices)
                .forEach(vertex -> standIn[vertex] = chosen.getOrDefault(cubeOf(vertex, bounds, spacing), vertex));
        return standIn;
    }

    /** The number of smooth pieces that meet at a vertex. */
    private int bendAt(int vertex) {
        int pieces = 0, start = vertexToFacets.start(vertex);
        for (int at = start; at < vertexToFacets.end(vertex); at++) {
            boolean isNew = true;
            for (int earlier = start; earlier < at && isNew; earlier++) {
                int one = vertexToFacets.target(at), other = vertexToFacets.target(earlier);
                isNew = labels[one] != labels[other] || !isSmooth(one, other);
            }
            pieces += isNew ? 1 : 0;
        }
        return pieces;
    }

    private List<Integer> cubeOf(int vertex, Bounds bounds, double spacing) {
        Integer[] cube = new Integer[3];
        // Opposite sides of a thin plate stay apart, unless nothing else would thin the surface.
        double share = Math.max(0.25, spacing / bounds.diagonal());
        Arrays.setAll(cube, axis -> (int) Math.round((mesh.coordinates()[3 * vertex + axis] - bounds.min(axis))
                / Math.min(spacing, share * bounds.extent(axis))));
        return List.of(cube);
    }

    private boolean isSmooth(int facet, int other) {
        return Vectors.dot(normals, 3 * facet, normals, 3 * other, 3) > SMOOTH;
    }
}
