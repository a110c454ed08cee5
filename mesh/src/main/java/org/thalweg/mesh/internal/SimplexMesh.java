package org.thalweg.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.linalg.internal.Adjacency;

/**
 * An immutable mesh of triangles or tetrahedra on flat arrays, which are shared with callers and never changed.
 *
 * <p>Cells are positively oriented. The <em>facets</em> are the whole boundary, plus any inner facets that were given a
 * label; each is oriented out of {@link #cellOfFacet its cell}. Every element carries one label, like a Gmsh entity:
 * one smooth piece of geometry. {@link Group Groups} name sets of labels.
 */
public final class SimplexMesh implements Mesh {
    /** The label of boundary facets that nobody listed. */
    public static final int UNLABELLED = 0;

    private final int dim;
    private final double[] coordinates;
    private final List<Simplices> elementsByDimension;
    private final int[] cellToVertices;
    private final int[] facetToSide;
    private final Connectivity connectivity;
    private final List<Group> groups;

    private SimplexMesh(
            double[] coordinates,
            List<Simplices> elementsByDimension,
            int[] facetToSide,
            Connectivity connectivity,
            List<Group> groups) {
        this.dim = elementsByDimension.size() - 1;
        this.coordinates = coordinates;
        this.elementsByDimension = List.copyOf(elementsByDimension);
        this.cellToVertices = elementsByDimension.get(dim).vertices();
        this.facetToSide = facetToSide;
        this.connectivity = connectivity;
        this.groups = List.copyOf(groups);
    }

    /**
     * Makes a mesh, turning negative cells and appending the boundary facets that {@code lower} lacks.
     *
     * @param coordinates {@code [vertex * dim + axis]}
     * @param lower labelled facets, ridges and points, at most one entry per dimension
     * @throws MeshException if a listed facet is not the side of any cell
     */
    public static SimplexMesh of(double[] coordinates, Simplices cells, List<Simplices> lower, List<Group> groups) {
        return of(coordinates, cells, lower, groups, UNLABELLED);
    }

    static SimplexMesh of(
            double[] coordinates, Simplices cells, List<Simplices> lower, List<Group> groups, int unlistedLabel) {
        int dim = cells.dimension();
        List<Simplices> elements = new ArrayList<>();
        for (int k = 0; k < dim; k++) {
            elements.add(Simplices.none(k));
        }
        lower.forEach(simplices -> elements.set(simplices.dimension(), simplices));
        elements.add(oriented(coordinates, cells));
        var connectivity = new Connectivity(
                dim, coordinates.length / dim, elements.get(dim).vertices());

        Simplices listed = elements.get(dim - 1);
        int[] sides = listedAndBoundarySides(listed, connectivity, coordinates);
        int[] facetToVertices = new int[sides.length * dim];
        for (int facet = 0; facet < sides.length; facet++) {
            connectivity.fillSide(sides[facet], facetToVertices, facet * dim);
        }
        int[] labels = Arrays.copyOf(listed.labels(), sides.length);
        Arrays.fill(labels, listed.count(), labels.length, unlistedLabel);
        elements.set(dim - 1, new Simplices(dim - 1, facetToVertices, labels));
        return new SimplexMesh(coordinates, elements, sides, connectivity, groups);
    }

    private static Simplices oriented(double[] coordinates, Simplices cells) {
        int dim = cells.dimension();
        int[] vertices = cells.vertices().clone();
        for (int at = 0; at < vertices.length; at += dim + 1) {
            if (SimplexGeometry.signedMeasure(dim, coordinates, vertices, at) < 0) {
                vertices[at + 1] = cells.vertices()[at + 2];
                vertices[at + 2] = cells.vertices()[at + 1];
            }
        }
        return new Simplices(dim, vertices, cells.labels());
    }

    private static int[] listedAndBoundarySides(Simplices listed, Connectivity connectivity, double[] coordinates) {
        int dim = listed.dimension() + 1;
        int[] neighbours = connectivity.neighbours();
        boolean[] taken = new boolean[neighbours.length];
        int[] sides = new int[listed.count() + neighbours.length];
        int count = 0;
        for (; count < listed.count(); count++) {
            int side = connectivity.findSide(listed.vertices(), count * dim, 0);
            if (side < 0) {
                int at = listed.vertices()[count * dim] * dim;
                throw new MeshException(
                        "the boundary element at "
                                + Arrays.toString(Arrays.copyOfRange(coordinates, at, at + dim))
                                + " is not a side of any cell; mesh the boundary and the cells together, and merge duplicate nodes");
            }
            sides[count] = side;
            taken[side] = true;
        }
        for (int side = 0; side < neighbours.length; side++) {
            if (neighbours[side] < 0 && !taken[side]) {
                sides[count++] = side;
            }
        }
        return Arrays.copyOf(sides, count);
    }

    @Override
    public int dim() {
        return dim;
    }

    @Override
    public int cellCount() {
        return cellToVertices.length / (dim + 1);
    }

    public int facetCount() {
        return facetToSide.length;
    }

    @Override
    public double[] coordinates() {
        return coordinates;
    }

    /** Labelled points (0), ridges, facets ({@code dim - 1}) or cells ({@code dim}). */
    public Simplices elements(int dimension) {
        return elementsByDimension.get(dimension);
    }

    public Simplices cells() {
        return elements(dim);
    }

    public Simplices facets() {
        return elements(dim - 1);
    }

    /** Layout: {@code [cell * (dim + 1) + corner]}. */
    public int[] cellToVertices() {
        return cellToVertices;
    }

    /** The cell across the side opposite each corner, or -1; laid out like {@link #cellToVertices()}. */
    public int[] cellNeighbours() {
        return connectivity.neighbours();
    }

    /** Writes the vertices of the side opposite a corner, ordered so that its normal leaves the cell. */
    public void fillSide(int cell, int corner, int[] out, int at) {
        connectivity.fillSide(cell * (dim + 1) + corner, out, at);
    }

    /** The cell that a facet's normal leaves. */
    public int cellOfFacet(int facet) {
        return facetToSide[facet] / (dim + 1);
    }

    /** The cell that a facet's normal enters, or -1 on the boundary. */
    public int cellBeyondFacet(int facet) {
        return connectivity.neighbours()[facetToSide[facet]];
    }

    public boolean isBoundaryFacet(int facet) {
        return cellBeyondFacet(facet) < 0;
    }

    public Adjacency vertexToCells() {
        return connectivity.vertexToCells();
    }

    /** Each vertex's neighbours and itself, ascending: the pattern of a matrix on linear elements. */
    public Adjacency vertexToVertices() {
        return connectivity.vertexToVertices();
    }

    @Override
    public List<Group> groups() {
        return groups;
    }

    /** Negative only for a cell that {@link #withCoordinates} has inverted. */
    public double cellMeasure(int cell) {
        return SimplexGeometry.signedMeasure(dim, coordinates, cellToVertices, cell * (dim + 1));
    }

    @Override
    public double measure() {
        double sum = 0;
        for (int cell = 0; cell < cellCount(); cell++) {
            sum += cellMeasure(cell);
        }
        return sum;
    }

    /** Fills the gradients of the cell's shape functions, {@code [corner * dim + axis]}, and returns its measure. */
    public double fillShapeGradients(int cell, double[] out) {
        return SimplexGeometry.fillShapeGradients(dim, coordinates, cellToVertices, cell * (dim + 1), out);
    }

    /** Fills the facet's outward unit normal and returns its measure. */
    public double fillFacetNormal(int facet, double[] out) {
        return SimplexGeometry.fillFacetNormal(dim, coordinates, facets().vertices(), facet * dim, out);
    }

    /** The same cells on moved vertices. Cells that the move inverts stay inverted. */
    @Override
    public SimplexMesh withCoordinates(double[] moved) {
        return new SimplexMesh(moved, elementsByDimension, facetToSide, connectivity, groups);
    }

    /** The same mesh with new labels on the elements of one dimension. */
    public SimplexMesh withLabels(int dimension, int[] labels) {
        List<Simplices> elements = new ArrayList<>(elementsByDimension);
        elements.set(dimension, new Simplices(dimension, elements(dimension).vertices(), labels));
        return new SimplexMesh(coordinates, elements, facetToSide, connectivity, groups);
    }

    @Override
    public SimplexMesh withGroups(List<Group> newGroups) {
        return new SimplexMesh(coordinates, elementsByDimension, facetToSide, connectivity, newGroups);
    }

    @Override
    public SimplexMesh simplices() {
        return this;
    }
}
