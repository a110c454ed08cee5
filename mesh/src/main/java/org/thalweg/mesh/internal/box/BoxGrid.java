package org.thalweg.mesh.internal.box;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.poly.PolyMesh;

/**
 * A tensor-product grid of rectangles or cuboids, which stores only its grid lines. Cells and vertices are numbered with
 * x running fastest, and sides as {@code 2 * axis}, plus one for the high one.
 *
 * <p>{@link #coordinates()}, {@link #polyMesh()} and {@link #simplices()} are built on their first call and then kept.
 * The last two take kilobytes for each cell, so code for large grids must not call them.
 */
public final class BoxGrid implements Mesh, PolyMesh.Source {
    /** The label of every cell. */
    public static final int CELL_LABEL = 1;

    /** Keeps the index of every corner of every cell within an int. */
    private static final int MOST_VERTICES = Integer.MAX_VALUE / 8;

    private static final int PLANE_SKETCH_CELLS = 256 * 256;
    private static final int SOLID_SKETCH_CELLS = 16 * 16 * 16;

    private final double[][] lines;
    private final List<Group> groups;
    private double @Nullable [] coordinates;
    private @Nullable PolyMesh polyMesh;

    /**
     * A grid with the groups that {@link BoxMesher} gives a box.
     *
     * @param lines for each of two or three axes, the ascending positions of the cells' faces
     */
    public BoxGrid(double[][] lines) {
        this(checked(lines), BoxMesher.groups(lines.length, Set.of(CELL_LABEL)));
    }

    private BoxGrid(double[][] lines, List<Group> groups) {
        this.lines = lines;
        this.groups = List.copyOf(groups);
    }

    public static BoxGrid uniform(double[] min, double[] max, int[] cells) {
        return stretched(min, max, cells, new double[cells.length]);
    }

    /**
     * A grid whose cells cluster at both ends of each axis.
     *
     * @param stretch for each axis, from 0 for equal cells to below 1; the end cells are about {@code 1 - stretch^2}
     *     times as wide as the middle ones
     */
    public static BoxGrid stretched(double[] min, double[] max, int[] cells, double[] stretch) {
        int dim = cells.length;
        if (min.length != dim || max.length != dim || stretch.length != dim) {
            throw new MeshException("a grid needs two corners, a cell count and a stretch for each axis; got "
                    + Arrays.deepToString(new Object[] {min, max, cells, stretch}));
        }
        BoxMesher.checkCorners(min, max);
        double[][] lines = new double[dim][];
        Arrays.setAll(lines, axis -> GridLines.between(min[axis], max[axis], cells[axis], stretch[axis]));
        return new BoxGrid(lines);
    }

    private static double[][] checked(double[][] lines) {
        if (lines.length != 2 && lines.length != 3) {
            throw new MeshException("a grid has two or three axes, not " + lines.length);
        }
        double vertices = 1;
        for (int axis = 0; axis < lines.length; axis++) {
            GridLines.check(lines[axis], axis);
            vertices *= lines[axis].length;
        }
        if (vertices > MOST_VERTICES) {
            throw new MeshException("a grid can hold " + MOST_VERTICES + " nodes; ask for fewer cells");
        }
        return Arrays.stream(lines).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public int dim() {
        return lines.length;
    }

    public int cells(int axis) {
        return lines[axis].length - 1;
    }

    /** Ascending, and one more than the cells. */
    public double[] lines(int axis) {
        return lines[axis];
    }

    /** Whether the cells along an axis are equally wide, but for round-off. */
    public boolean isUniform(int axis) {
        return GridLines.areEven(lines[axis]);
    }

    /** The label of a side's facets, by which the {@link #groups()} hold it. */
    public int sideLabel(int side) {
        return side + 1;
    }

    @Override
    public int cellCount() {
        return Arrays.stream(counts()).reduce(1, (a, b) -> a * b);
    }

    @Override
    public int vertexCount() {
        return Arrays.stream(lines).mapToInt(along -> along.length).reduce(1, (a, b) -> a * b);
    }

    /** Writes a vertex's position to {@code out}, from index {@code at} on. */
    public void fillVertex(int vertex, double[] out, int at) {
        for (int axis = 0, rest = vertex; axis < dim(); rest /= lines[axis++].length) {
            out[at + axis] = lines[axis][rest % lines[axis].length];
        }
    }

    /** Writes a cell's centre to {@code out}, and returns its area or volume. */
    public double fillCentre(int cell, double[] out) {
        double volume = 1;
        for (int axis = 0, rest = cell; axis < dim(); rest /= cells(axis++)) {
            double low = lines[axis][rest % cells(axis)], high = lines[axis][rest % cells(axis) + 1];
            out[axis] = (low + high) / 2;
            volume *= high - low;
        }
        return volume;
    }

    @Override
    public synchronized double[] coordinates() {
        if (coordinates == null) {
            coordinates = new double[vertexCount() * dim()];
            for (int vertex = 0; vertex * dim() < coordinates.length; vertex++) {
                fillVertex(vertex, coordinates, vertex * dim());
            }
        }
        return coordinates;
    }

    @Override
    public Bounds bounds() {
        double[] corners = new double[2 * dim()];
        fillVertex(0, corners, 0);
        fillVertex(vertexCount() - 1, corners, dim());
        return Bounds.around(corners, dim());
    }

    @Override
    public double measure() {
        return Arrays.stream(lines)
                .mapToDouble(along -> along[along.length - 1] - along[0])
                .reduce(1, (a, b) -> a * b);
    }

    @Override
    public List<Group> groups() {
        return groups;
    }

    @Override
    public BoxGrid withGroups(List<Group> newGroups) {
        return new BoxGrid(lines, newGroups);
    }

    @Override
    public PolyMesh withCoordinates(double[] moved) {
        return polyMesh().withCoordinates(moved);
    }

    /**
     * {@inheritDoc}
     *
     * @throws MeshException if they would not fit into memory
     */
    @Override
    public synchronized PolyMesh polyMesh() {
        if (polyMesh == null) {
            Family family = dim() == 2 ? Family.CARTESIAN : Family.HEXAHEDRA;
            PolyMesh even = family.mesh(vertex(0), vertex(vertexCount() - 1), counts());
            boolean isInPlace = Arrays.equals(even.coordinates(), coordinates());
            polyMesh = (isInPlace ? even : even.withCoordinates(coordinates())).withGroups(groups);
        }
        return polyMesh;
    }

    @Override
    public SimplexMesh simplices() {
        return polyMesh().simplices();
    }

    /** Two triangles or six tetrahedra to a cell, in the pattern of {@link BoxMesher}. Cheaper than {@link #simplices()}. */
    public SimplexMesh regularSimplices() {
        return BoxMesher.mesh(vertex(0), vertex(vertexCount() - 1), counts())
                .withCoordinates(coordinates())
                .withGroups(groups);
    }

    /** This grid, or if it has more cells, the finest within the limit that keeps about every n-th of its lines. */
    public BoxGrid thinned(int mostCells) {
        BoxGrid thin = this;
        for (int stride = 2; thin.cellCount() > Math.max(1, mostCells); stride += 1 + stride / 16) {
            double[][] kept = new double[dim()][];
            for (int axis = 0; axis < dim(); axis++) {
                kept[axis] = GridLines.thinned(lines[axis], stride);
            }
            thin = new BoxGrid(kept, groups);
        }
        return thin;
    }

    /** The grid thinned to what a picture can show. Its unstructured forms are always cheap. */
    public BoxGrid sketch() {
        return thinned(dim() == 2 ? PLANE_SKETCH_CELLS : SOLID_SKETCH_CELLS);
    }

    private double[] vertex(int vertex) {
        double[] position = new double[dim()];
        fillVertex(vertex, position, 0);
        return position;
    }

    private int[] counts() {
        return Arrays.stream(lines).mapToInt(along -> along.length - 1).toArray();
    }
}
