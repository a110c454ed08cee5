package org.thalweg.mesh.internal.boundary;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.Port;
import org.thalweg.mesh.internal.poly.CellException;
import org.thalweg.mesh.internal.poly.Places;
import org.thalweg.mesh.internal.poly.PolyMesh;

/** The edges that a port takes up on the outline of a 2D mesh. Offsets are lengths along the outline from its centre. */
final class Mouth {
    /** A port may miss the outline, or pass a corner, by this share of its width, as on a polygon. */
    private static final double SLACK = 0.01;

    /** The edges of a curve cut inside it by up to about this share of their length. */
    private static final double SAGITTA = 0.05;

    /** The cosine of the turn, 40 degrees, from which the outline has a corner. */
    private static final double CORNER = 0.766;

    /** Smaller turns, in radians, and smaller shares of the width count as none. */
    private static final double NEGLIGIBLE = 1e-6;

    /** A vertex does not slide if that leaves a cell with less than this share of its area. */
    private static final double LEAST_AREA = 0.25;

    private final Port port;
    private final int[] ends;

    /** For each vertex of the outline, the edge that arrives there, {@code [2 * vertex]}, and the one that leaves. */
    private final int[] edgesAt;

    private final NavigableMap<Double, Integer> vertexAtOffset = new TreeMap<>();
    private final int[] faces;
    private PolyMesh mesh;

    Mouth(PolyMesh mesh, Port port) {
        this.mesh = mesh;
        this.port = port;
        this.ends = mesh.faceToVertices().targets();
        this.edgesAt = new int[2 * mesh.vertexCount()];
        int[] outline = mesh.boundaryFaces();
        for (int face : outline) {
            edgesAt[2 * ends[2 * face + 1]] = face;
            edgesAt[2 * ends[2 * face] + 1] = face;
        }
        var centre = new Coordinate(port.x(), port.y());
        int nearest = Arrays.stream(outline)
                .boxed()
                .min(Comparator.comparingDouble(face -> edge(face).distance(centre)))
                .orElseThrow();
        LineSegment edge = edge(nearest);
        double half = port.width() / 2, length = edge.getLength();
        if (edge.distance(centre) > SLACK * port.width() + SAGITTA * Math.min(length, port.width())) {
            throw misfit("is off the mesh's outline; the nearest point on it is " + place(edge.closestPoint(centre)));
        }
        walk(nearest, 0, edge.segmentFraction(centre) * length);
        walk(nearest, 1, (1 - edge.segmentFraction(centre)) * length);
        double from = nearestOffset(-half), to = nearestOffset(half);
        if (from >= to) {
            throw misfit("is narrower than the mesh's edges there; refine the mesh, or give the port a group in it");
        }
        faces = vertexAtOffset.subMap(from, to).values().stream()
                .mapToInt(vertex -> edgesAt[2 * vertex + 1])
                .toArray();
        slide(ends[2 * faces[0]], -half - from);
        slide(ends[2 * faces[faces.length - 1] + 1], half - to);
    }

    int[] faces() {
        return faces;
    }

    /** The mesh, in which up to two vertices have moved along the outline to the port's ends. */
    PolyMesh fittedMesh() {
        return mesh;
    }

    /** Lists vertices backwards (0) or forwards (1), from an edge's end at a distance, until the port's end is passed. */
    private void walk(int first, int way, double distance) {
        double reached = distance, half = port.width() / 2;
        for (int face = first, steps = 0; ; steps++) {
            int vertex = ends[2 * face + way], next = edgesAt[2 * vertex + way];
            vertexAtOffset.put((2 * way - 1) * reached + 0.0, vertex); // adding zero turns -0.0 into it
            boolean isCorner = Math.cos(turnAt(vertex)) < CORNER;
            if (reached >= half - (isCorner ? SLACK * port.width() : 0)) {
                return;
            }
            if (isCorner) {
                throw misfit("reaches over the corner " + place(point(vertex)) + "; move it, or make it narrower");
            }
            if (steps == mesh.faceCount() || vertexAtOffset.containsValue(ends[2 * next + way])) {
                throw misfit("is wider than the outline is long; check its units");
            }
            reached += mesh.faceAreas()[next];
            face = next;
        }
    }

    private double nearestOffset(double wanted) {
        return Collections.min(
                vertexAtOffset.keySet(), Comparator.comparingDouble(offset -> Math.abs(offset - wanted)));
    }

    /** Moves a vertex forwards along the outline, if that changes neither the domain nor any of its groups. */
    private void slide(int vertex, double distance) {
        if (Math.abs(distance) <= NEGLIGIBLE * port.width()
                || Math.abs(Math.sin(turnAt(vertex))) > NEGLIGIBLE
                || isOnABorder(vertex)) {
            return;
        }
        double[] moved = mesh.coordinates().clone();
        int face = edgesAt[2 * vertex];
        moved[2 * vertex] -= distance * mesh.faceNormals()[2 * face + 1];
        moved[2 * vertex + 1] += distance * mesh.faceNormals()[2 * face];
        try {
            PolyMesh slid = mesh.withCoordinates(moved);
            if (IntStream.range(0, mesh.cellCount())
                    .allMatch(cell -> slid.cellVolumes()[cell] > LEAST_AREA * mesh.cellVolumes()[cell])) {
                mesh = slid;
            }
        } catch (CellException tangled) {
            // The port then ends at the vertex, and the caller sees that from its length.
        }
    }

    private boolean isOnABorder(int vertex) {
        int[] labels = mesh.faceLabels(), cellLabels = mesh.cellLabels();
        return labels[edgesAt[2 * vertex]] != labels[edgesAt[2 * vertex + 1]]
                || IntStream.range(0, mesh.faceCount())
                        .filter(face ->
                                mesh.neighbour(face) >= 0 && (ends[2 * face] == vertex || ends[2 * face + 1] == vertex))
                        .anyMatch(face -> labels[face] != SimplexMesh.UNLABELLED
                                || cellLabels[mesh.owner(face)] != cellLabels[mesh.neighbour(face)]);
    }

    private double turnAt(int vertex) {
        return edge(edgesAt[2 * vertex + 1]).angle() - edge(edgesAt[2 * vertex]).angle();
    }

    private LineSegment edge(int face) {
        return new LineSegment(point(ends[2 * face]), point(ends[2 * face + 1]));
    }

    private Coordinate point(int vertex) {
        return new Coordinate(mesh.coordinates()[2 * vertex], mesh.coordinates()[2 * vertex + 1]);
    }

    private static String place(Coordinate point) {
        return Places.of(new double[] {point.x, point.y}, 2, 0);
    }

    private MeshException misfit(String problem) {
        return new MeshException(
                "the port '" + port.name() + "' at " + place(new Coordinate(port.x(), port.y())) + " " + problem);
    }
}
