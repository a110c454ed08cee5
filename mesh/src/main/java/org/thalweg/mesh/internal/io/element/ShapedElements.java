package org.thalweg.mesh.internal.io.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.poly.PolyMesh;

/** The labelled elements of one dimension of a mesh, for formats that know only the fixed {@link Shape shapes}. */
public final class ShapedElements {
    private final int dimension;
    private final List<Shape> shapes = new ArrayList<>();
    private final IntList starts = new IntList();
    private final IntList corners = new IntList();
    private final IntList labels = new IntList();

    private ShapedElements(int dimension) {
        this.dimension = dimension;
        starts.add(0);
    }

    /**
     * The cells, positively oriented, and the lower elements that have a label, by ascending dimension. Empty if any cell
     * is a general polygon or polyhedron.
     */
    public static Optional<List<ShapedElements>> of(Mesh mesh) {
        if (mesh instanceof SimplexMesh simplices) {
            return Optional.of(IntStream.rangeClosed(0, mesh.dim())
                    .mapToObj(dimension -> of(simplices, dimension))
                    .toList());
        }
        PolyMesh general = PolyMesh.of(mesh);
        var cells = new ShapedElements(mesh.dim());
        Adjacency cellToVertices = general.cellToVertices();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int[] vertices = row(cellToVertices, cell);
            Shape shape = mesh.dim() == 2
                    ? Shape.polygon(vertices.length)
                    : Solids.arrange(general, cell, vertices, 0, vertices.length);
            if (shape.corners() == 0) {
                return Optional.empty();
            }
            cells.add(shape, vertices, general.cellLabels()[cell]);
        }
        var facets = new ShapedElements(mesh.dim() - 1);
        for (int face = 0; face < general.faceCount(); face++) {
            int label = general.faceLabels()[face];
            if (label != SimplexMesh.UNLABELLED) {
                int[] ring = row(general.faceToVertices(), face);
                facets.add(mesh.dim() == 2 ? Shape.LINE : Shape.polygon(ring.length), ring, label);
            }
        }
        return Optional.of(List.of(facets, cells));
    }

    /** Leaves out the facets that {@link SimplexMesh#of} would add again. */
    private static ShapedElements of(SimplexMesh mesh, int dimension) {
        Simplices all = mesh.elements(dimension);
        boolean implied = dimension == mesh.dim() - 1
                && mesh.groups().stream()
                        .noneMatch(group -> group.dimension() == dimension && group.contains(SimplexMesh.UNLABELLED));
        var elements = new ShapedElements(dimension);
        for (int element = 0, count = dimension + 1; element < all.count(); element++) {
            int label = all.labels()[element];
            if (!(implied && label == SimplexMesh.UNLABELLED && mesh.isBoundaryFacet(element))) {
                elements.add(
                        Shape.simplex(dimension),
                        Arrays.copyOfRange(all.vertices(), element * count, (element + 1) * count),
                        label);
            }
        }
        return elements;
    }

    private static int[] row(Adjacency lists, int row) {
        return Arrays.copyOfRange(lists.targets(), lists.start(row), lists.end(row));
    }

    private void add(Shape shape, int[] vertices, int label) {
        shapes.add(shape);
        labels.add(label);
        for (int vertex : vertices) {
            corners.add(vertex);
        }
        starts.add(corners.size());
    }

    public int dimension() {
        return dimension;
    }

    public int count() {
        return labels.size();
    }

    public Shape shape(int element) {
        return shapes.get(element);
    }

    public int label(int element) {
        return labels.get(element);
    }

    public int[] corners(int element) {
        return Arrays.copyOfRange(corners.array(), starts.get(element), starts.get(element + 1));
    }
}
