package org.thalweg.physics.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bodies;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.physics.internal.field.VectorField;

/** A port of a 3D mesh, laid out in its own plane, where lengths are in units of the root of its area. */
final class FlatPort {
    private final SimplexMesh mesh;
    private final int[] facets;
    private final int[] vertices;
    private final double area;
    private final double[] origin;
    private final double[] normal = new double[3];
    private final double[][] tangents = new double[2][3];

    FlatPort(SimplexMesh mesh, int[] facets) {
        this.mesh = mesh;
        this.facets = facets;
        vertices = cornersOf(facets).sorted().distinct().toArray();
        origin = Arrays.copyOfRange(mesh.coordinates(), 3 * vertices[0], 3 * vertices[0] + 3);
        double[] ofFacet = new double[3];
        for (int facet : facets) {
            Vectors.addScaled(mesh.fillFacetNormal(facet, ofFacet), ofFacet, normal);
        }
        area = Vectors.norm(normal);
        Vectors.scale(1 / area, normal);
        int across = Math.abs(normal[0]) < Math.abs(normal[1]) ? 0 : 1;
        tangents[0][across] = 1;
        Vectors.addScaled(-normal[across], normal, tangents[0]);
        Vectors.scale(1 / Vectors.norm(tangents[0]), tangents[0]);
        Arrays.setAll(
                tangents[1],
                axis -> normal[(axis + 1) % 3] * tangents[0][(axis + 2) % 3]
                        - normal[(axis + 2) % 3] * tangents[0][(axis + 1) % 3]);
    }

    /** Whether it is one piece, of which no vertex is further from the plane than this. */
    boolean isOnePieceWithin(double tolerance) {
        return Arrays.stream(vertices).allMatch(v -> Math.abs(along(normal, mesh.coordinates(), 3 * v)) <= tolerance)
                && Arrays.stream(Bodies.of(section(), cell -> true)).allMatch(body -> body == 0);
    }

    /**
     * The velocity of developed flow.
     *
     * @param slipFacets those of the mesh along whose edges the port has no wall
     * @param damping the drag over the viscosity
     */
    VectorField profile(int[] slipFacets, double damping, double outward) {
        SimplexMesh section = withWalls(section(), slipFacets);
        double mean = outward / area;
        if (Arrays.stream(section.facets().labels()).noneMatch(label -> label == DuctFlow.WALL)) {
            return VectorField.steady((point, time, out) -> Arrays.setAll(out, axis -> mean * normal[axis]));
        }
        var flow = new DuctFlow(section, damping * area);
        return VectorField.steady((point, time, out) -> {
            double speed = mean * flow.speedAt(along(tangents[0], point, 0), along(tangents[1], point, 0));
            Arrays.setAll(out, axis -> speed * normal[axis]);
        });
    }

    private SimplexMesh section() {
        double[] flat = new double[2 * vertices.length];
        Arrays.setAll(flat, at -> along(tangents[at % 2], mesh.coordinates(), 3 * vertices[at / 2]));
        int[] corners = cornersOf(facets)
                .map(vertex -> Arrays.binarySearch(vertices, vertex))
                .toArray();
        return SimplexMesh.of(flat, new Simplices(2, corners, new int[facets.length]), List.of(), List.of());
    }

    private SimplexMesh withWalls(SimplexMesh section, int[] slipFacets) {
        int[] corners = cornersOf(slipFacets)
                .map(vertex -> Arrays.binarySearch(vertices, vertex))
                .toArray();
        Set<List<Integer>> slipping = new HashSet<>();
        for (int at = 0; at < corners.length; at++) {
            if (corners[at] >= 0) {
                slipping.add(edge(corners[at], corners[at - at % 3 + (at + 1) % 3]));
            }
        }
        int[] ends = section.facets().vertices(), labels = new int[section.facetCount()];
        Arrays.setAll(
                labels,
                facet -> slipping.contains(edge(ends[2 * facet], ends[2 * facet + 1]))
                        ? SimplexMesh.UNLABELLED
                        : DuctFlow.WALL);
        return section.withLabels(1, labels);
    }

    private static List<Integer> edge(int one, int other) {
        return List.of(Math.min(one, other), Math.max(one, other));
    }

    private IntStream cornersOf(int[] some) {
        return Arrays.stream(some).flatMap(facet -> Arrays.stream(mesh.facets().vertices(), 3 * facet, 3 * facet + 3));
    }

    private double along(double[] direction, double[] points, int at) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += (points[at + axis] - origin[axis]) * direction[axis];
        }
        return sum / Math.sqrt(area);
    }
}
