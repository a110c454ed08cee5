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
            Shape shape = mesh.dim() == 2 ? Shape.polygon(vertices.length) : arrange(general, cell, vertices);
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

    /** Puts a solid's vertices in order: a base that looks inward, then an apex or the vertex above each of the base's. */
    private static Shape arrange(PolyMesh mesh, int cell, int[] vertices) {
        Shape shape = switch (vertices.length) {
            case 4 -> Shape.TETRAHEDRON;
            case 5 -> Shape.PYRAMID;
            case 6 -> Shape.PRISM;
            case 8 -> Shape.HEXAHEDRON;
            default -> Shape.POLYHEDRON;
        };
        int[][] wanted = shape.faces();
        List<int[]> rings = Arrays.stream(row(mesh.cellToFaces(), cell))
                .mapToObj(face -> inward(mesh, cell, face))
                .toList();
        if (rings.size() != wanted.length) {
            return Shape.POLYHEDRON;
        }
        int[] base = rings.stream()
                .filter(ring -> ring.length == wanted[0].length)
                .findFirst()
                .orElse(new int[0]);
        System.arraycopy(base, 0, vertices, 0, base.length);
        for (int[] ring : rings) {
            for (int k = 0; k < ring.length; k++) {
                int below = indexOf(base, ring[k]), above = ring[(k + 1) % ring.length];
                if (below >= 0 && indexOf(base, above) < 0) {
                    vertices[Math.min(base.length + below, vertices.length - 1)] = above;
                }
            }
        }
        return base.length > 0 && hasFaces(vertices, wanted, rings) ? shape : Shape.POLYHEDRON;
    }

    private static boolean hasFaces(int[] vertices, int[][] wanted, List<int[]> rings) {
        return Arrays.stream(wanted)
                .allMatch(face -> rings.stream()
                        .anyMatch(ring -> ring.length == face.length
                                && Arrays.stream(ring)
                                        .allMatch(vertex -> indexOf(face, indexOf(vertices, vertex)) >= 0)));
    }

    private static int[] inward(PolyMesh mesh, int cell, int face) {
        int[] ring = row(mesh.faceToVertices(), face), turned = new int[ring.length];
        Arrays.setAll(turned, k -> ring[Math.floorMod(-k * mesh.faceSign(cell, face), ring.length)]);
        return turned;
    }

    private static int indexOf(int[] values, int value) {
        int at = values.length - 1;
        while (at >= 0 && values[at] != value) {
            at--;
        }
        return at;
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
