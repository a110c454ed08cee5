package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;

/** Some cells of a {@link PolyMesh} as a mesh of their own, with the same labels, groups and order. */
public final class PolySubmesh {
    private final PolyMesh mesh;
    private final int[] vertexToParent;
    private final int[] cellToParent;

    /** Extracts the cells that {@code keep} accepts. */
    public PolySubmesh(PolyMesh parent, IntPredicate keep) {
        int dim = parent.dim();
        cellToParent = IntStream.range(0, parent.cellCount()).filter(keep).toArray();
        var builder = new PolyMeshBuilder(dim);
        for (int vertex = 0; vertex < parent.vertexCount(); vertex++) {
            builder.addVertex(Arrays.copyOfRange(parent.coordinates(), vertex * dim, (vertex + 1) * dim));
        }
        Adjacency outlines = dim == 2 ? parent.cellToVertices() : parent.cellToFaces();
        for (int cell : cellToParent) {
            int label = parent.cellLabels()[cell];
            if (dim == 2) {
                builder.addPolygon(label, rowOf(outlines, cell));
            } else {
                builder.addPolyhedron(
                        label,
                        Arrays.stream(rowOf(outlines, cell))
                                .mapToObj(face -> rowOf(parent.faceToVertices(), face))
                                .toArray(int[][]::new));
            }
        }
        PolyMesh bare = builder.build(face -> true);
        vertexToParent = builder.keptVertices();
        int[] labels = Arrays.stream(facesInParent(bare, parent, vertexToParent))
                .map(face -> parent.faceLabels()[face])
                .toArray();
        mesh = bare.withFaceLabels(labels).withGroups(parent.groups());
    }

    /** For each face of a part of a mesh, the same face of the whole. */
    public static int[] facesInParent(PolyMesh part, PolyMesh parent, int[] vertexToParent) {
        var finder = new FaceFinder(parent);
        Adjacency rings = part.faceToVertices();
        int[] corners = Arrays.stream(rings.targets())
                .map(vertex -> vertexToParent[vertex])
                .toArray();
        return IntStream.range(0, part.faceCount())
                .map(face -> finder.faceWith(corners, rings.start(face), rings.end(face) - rings.start(face)))
                .toArray();
    }

    private static int[] rowOf(Adjacency lists, int row) {
        return Arrays.copyOfRange(lists.targets(), lists.start(row), lists.end(row));
    }

    public PolyMesh mesh() {
        return mesh;
    }

    public int[] vertexToParent() {
        return vertexToParent;
    }

    public int[] cellToParent() {
        return cellToParent;
    }
}
