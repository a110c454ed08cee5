package org.thalweg.mesh.internal.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;

/** Regular meshes of a rectangle or a cuboid. */
public final class BoxMesher {
    /** The name of the group of all cells. */
    public static final String FLUID = "fluid";

    /** The names of the facet groups: the low and the high side of each axis. */
    public static final List<String> SIDES = List.of("left", "right", "bottom", "top", "back", "front");

    /**
     * Kuhn's triangulation has one simplex for each order in which the axes can be walked from a brick's lowest corner
     * to its highest. Neighbouring bricks then split their common face alike.
     */
    private static final int[][] WALKS_2D = {{0, 1}, {1, 0}};

    private static final int[][] WALKS_3D = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
    private static final int CELL_LABEL = 1;
    private static final int MAX_BRICKS = 20_000_000; // keeps every index of the mesh within an int

    private final int dim;
    private final int[] bricks;
    /** The step in vertex number along each axis, then the number of vertices. */
    private final int[] strides;

    private BoxMesher(int[] bricks) {
        this.dim = bricks.length;
        this.bricks = bricks;
        this.strides = new int[dim + 1];
        strides[0] = 1;
        for (int axis = 0; axis < dim; axis++) {
            strides[axis + 1] = strides[axis] * (bricks[axis] + 1);
        }
    }

    /**
     * Splits the box into {@code cells[axis]} bricks along each axis, and each brick into two triangles or six
     * tetrahedra. Vertices are numbered with x running fastest.
     */
    public static SimplexMesh mesh(double[] min, double[] max, int[] cells) {
        check(min, max, cells);
        var mesher = new BoxMesher(cells);
        SimplexMesh mesh = SimplexMesh.of(
                mesher.coordinates(min, max), mesher.cells(), List.of(), groups(cells.length, Set.of(CELL_LABEL)));
        return mesh.withLabels(mesh.dim() - 1, mesher.sideLabels(mesh.facets()));
    }

    private static void check(double[] min, double[] max, int[] cells) {
        int dim = min.length;
        if (dim < 2 || dim > 3 || max.length != dim || cells.length != dim) {
            throw new MeshException("a box needs two or three numbers, alike for both corners and the cell counts; got "
                    + Arrays.toString(min) + ", " + Arrays.toString(max) + " and " + Arrays.toString(cells));
        }
        checkCorners(min, max);
        double bricks = 1;
        for (int count : cells) {
            bricks *= Math.max(count, 0);
        }
        if (bricks < 1 || bricks > MAX_BRICKS) {
            throw new MeshException("a box cannot be split into " + Arrays.toString(cells)
                    + " cells; ask for at least 1 along each axis and at most " + MAX_BRICKS + " in all");
        }
    }

    /** Refuses a box that is empty or endless along any axis. */
    public static void checkCorners(double[] min, double[] max) {
        for (int axis = 0; axis < min.length; axis++) {
            if (!(min[axis] < max[axis]) || !Double.isFinite(max[axis] - min[axis])) {
                throw new MeshException("the box from " + Arrays.toString(min) + " to " + Arrays.toString(max)
                        + " is empty or endless; give the lowest corner first, then the highest");
            }
        }
    }

    private int index(int vertex, int axis) {
        return vertex / strides[axis] % (bricks[axis] + 1);
    }

    private double[] coordinates(double[] min, double[] max) {
        double[] coordinates = new double[strides[dim] * dim];
        for (int vertex = 0; vertex < strides[dim]; vertex++) {
            for (int axis = 0; axis < dim; axis++) {
                int i = index(vertex, axis);
                coordinates[vertex * dim + axis] =
                        i == bricks[axis] ? max[axis] : min[axis] + (max[axis] - min[axis]) * i / bricks[axis];
            }
        }
        return coordinates;
    }

    private Simplices cells() {
        int[][] walks = dim == 2 ? WALKS_2D : WALKS_3D;
        int brickCount = Arrays.stream(bricks).reduce(1, Math::multiplyExact);
        int[] labels = new int[brickCount * walks.length];
        Arrays.fill(labels, CELL_LABEL);
        int[] vertices = new int[labels.length * (dim + 1)];
        for (int brick = 0, at = 0; brick < brickCount; brick++) {
            int lowest = 0;
            for (int axis = 0, rest = brick; axis < dim; rest /= bricks[axis++]) {
                lowest += rest % bricks[axis] * strides[axis];
            }
            for (int[] walk : walks) {
                int vertex = lowest;
                vertices[at++] = vertex;
                for (int axis : walk) {
                    vertex += strides[axis];
                    vertices[at++] = vertex;
                }
            }
        }
        return new Simplices(dim, vertices, labels);
    }

    private int[] sideLabels(Simplices facets) {
        int[] labels = new int[facets.count()];
        for (int facet = 0; facet < labels.length; facet++) {
            for (int axis = 0; axis < dim; axis++) {
                int sum = 0;
                for (int corner = 0; corner < dim; corner++) {
                    sum += index(facets.vertices()[facet * dim + corner], axis);
                }
                if (sum == 0 || sum == dim * bricks[axis]) {
                    labels[facet] = 2 * axis + (sum == 0 ? 1 : 2);
                }
            }
        }
        return labels;
    }

    /** The groups of a box whose sides are labelled from 1 in the order of {@link #SIDES}. */
    public static List<Group> groups(int dim, Set<Integer> cellLabels) {
        List<Group> groups = new ArrayList<>();
        for (int label = 1; label <= 2 * dim; label++) {
            groups.add(new Group(SIDES.get(label - 1), label, dim - 1, Set.of(label)));
        }
        groups.add(new Group(FLUID, 2 * dim + 1, dim, cellLabels));
        return groups;
    }
}
