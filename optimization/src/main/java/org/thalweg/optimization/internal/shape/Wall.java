package org.thalweg.optimization.internal.shape;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.SimplexTree;
import org.thalweg.optimization.internal.shape.DesignSpace.Side;

/**
 * The still walls of a shape, and the ways in which each of their vertices may move. To <em>advance</em> is to move along
 * the outward normal, so that there is more fluid. Vertex numbers are those of the fluid mesh.
 */
public final class Wall {
    private static final int COARSE_NODES_PER_PORT = 1000;

    private final Shape shape;
    private final SimplexMesh fluid;
    private final int dim;
    private final int[] facets;
    private final int[] railFacets;
    private final int[] movable;
    private final double[] normals;
    private final double[] areas;
    private final boolean[] onPort;
    private final boolean[] canAdvance;
    private final boolean[] canRecede;

    public Wall(Shape shape) {
        this.shape = shape;
        this.fluid = shape.fluid();
        this.dim = fluid.dim();
        this.facets = boundaryFacets(Side.WALL);
        this.railFacets = boundaryFacets(Side.RAIL);
        this.normals = new double[fluid.vertexCount() * dim];
        this.areas = new double[fluid.vertexCount()];
        this.onPort = Facets.vertices(
                fluid, facet -> shape.space().sideOf(fluid.facets().labels()[facet]) == Side.PORT);
        this.canAdvance = new boolean[fluid.vertexCount()];
        this.canRecede = new boolean[fluid.vertexCount()];
        averageNormals();
        findFreedoms();
        this.movable = IntStream.range(0, fluid.vertexCount())
                .filter(vertex -> canAdvance[vertex] || canRecede[vertex])
                .toArray();
    }

    private int[] boundaryFacets(Side side) {
        return IntStream.range(0, fluid.facetCount())
                .filter(facet -> fluid.isBoundaryFacet(facet)
                        && shape.space().sideOf(fluid.facets().labels()[facet]) == side)
                .toArray();
    }

    private void averageNormals() {
        double[] normal = new double[dim];
        for (int facet : facets) {
            double share = fluid.fillFacetNormal(facet, normal) / dim;
            for (int corner = 0; corner < dim; corner++) {
                int vertex = fluid.facets().vertices()[facet * dim + corner];
                areas[vertex] += share;
                for (int axis = 0; axis < dim; axis++) {
                    normals[vertex * dim + axis] += share * normal[axis];
                }
            }
        }
        for (int at = 0; at < normals.length; at += dim) {
            double length = Math.sqrt(Vectors.dot(normals, at, normals, at, dim));
            for (int axis = 0; axis < dim && length > 0; axis++) {
                normals[at + axis] /= length;
            }
        }
    }

    /** A wall cannot advance out of the space or into solid that is kept, nor recede into fluid that is kept. */
    private void findFreedoms() {
        SimplexMesh whole = shape.mesh();
        boolean[] atEdgeOfSpace = Facets.vertices(
                whole,
                facet -> whole.isBoundaryFacet(facet)
                        && shape.space().sideOf(whole.facets().labels()[facet]) != Side.RAIL);
        boolean[] inKeptSolid = DesignSpace.verticesOf(whole, DesignSpace.KEPT_SOLID);
        Optional<Rim> rim = shape.space().rim();
        boolean[] inKeptFluid = DesignSpace.verticesOf(fluid, DesignSpace.KEPT);
        for (int vertex = 0; vertex < areas.length; vertex++) {
            if (areas[vertex] > 0 && !onPort[vertex]) {
                int inWhole = shape.submesh().vertexToParent()[vertex];
                canAdvance[vertex] = !atEdgeOfSpace[inWhole]
                        && !inKeptSolid[inWhole]
                        && !(rim.isPresent() && rim.get().touches(fluid.coordinates(), vertex, dim));
                canRecede[vertex] = !inKeptFluid[vertex];
            }
        }
    }

    public Shape shape() {
        return shape;
    }

    /** The wall's facets, by their numbers in the fluid mesh. */
    int[] facets() {
        return facets;
    }

    /** The wall's facets, and those of slip and moving walls. */
    int[] facetsAndRails() {
        return IntStream.concat(Arrays.stream(facets), Arrays.stream(railFacets))
                .toArray();
    }

    /** Whether the design has made this facet, rather than found it in the space. */
    public boolean isCut(int facet) {
        return fluid.facets().labels()[facet] == shape.space().cutLabel();
    }

    Simplices simplices() {
        return Facets.select(fluid, facets);
    }

    /** The vertices that can move at least one way, ascending. */
    public int[] movable() {
        return movable;
    }

    /** Whether the vertex can move the way that the sign of {@code advance} says. */
    public boolean allows(int vertex, double advance) {
        return advance > 0 ? canAdvance[vertex] : canRecede[vertex];
    }

    /** Whether the vertex can move either way, because it touches neither the edge of the space nor kept fluid. */
    public boolean isFree(int vertex) {
        return canAdvance[vertex] && canRecede[vertex];
    }

    /** For each vertex, whether it is on a port, or on a wall that the design cannot reach. */
    public boolean[] anchored() {
        boolean[] anchored = onPort.clone();
        for (int vertex = 0; vertex < anchored.length; vertex++) {
            anchored[vertex] |= areas[vertex] > 0 && !canAdvance[vertex] && !canRecede[vertex];
        }
        return anchored;
    }

    /** The vertex's share of the wall's length or area. */
    public double area(int vertex) {
        return areas[vertex];
    }

    public double movableArea() {
        return Arrays.stream(movable).mapToDouble(this::area).sum();
    }

    /** The distance between wall vertices here on a coarse mesh: a length over which the flow changes, whatever the budget. */
    public double spacing(int vertex) {
        double refinement =
                Math.max(1, (double) fluid.vertexCount() / shape.space().nodesForPorts(COARSE_NODES_PER_PORT));
        return Math.pow(areas[vertex], 1.0 / (dim - 1)) * Math.pow(refinement, 1.0 / dim);
    }

    /** The growth of the wall's area per advance of each movable vertex: its curvature times its area. */
    public double[] bends() {
        double[] derivative = new double[normals.length],
                gradients = new double[(dim + 1) * dim],
                normal = new double[dim];
        for (int facet : facets) {
            int cell = fluid.cellOfFacet(facet);
            double area = fluid.fillFacetNormal(facet, normal);
            fluid.fillShapeGradients(cell, gradients);
            // The area grows by the divergence along the facet, which is zero for the corner opposite it.
            for (int corner = 0; corner <= dim; corner++) {
                double across = Vectors.dot(gradients, corner * dim, normal, 0, dim);
                int at = fluid.cellToVertices()[cell * (dim + 1) + corner] * dim;
                for (int axis = 0; axis < dim; axis++) {
                    derivative[at + axis] += area * (gradients[corner * dim + axis] - across * normal[axis]);
                }
            }
        }
        return normalParts(derivative);
    }

    /** The outward component at each movable vertex of a field laid out as {@code [vertex * dim + axis]}. */
    public double[] normalParts(double[] field) {
        return Arrays.stream(movable)
                .mapToDouble(vertex -> Vectors.dot(field, vertex * dim, normals, vertex * dim, dim))
                .toArray();
    }

    /** The field that has these outward components at the movable vertices, and nothing else. */
    public double[] alongNormals(double[] parts) {
        double[] field = new double[normals.length];
        for (int i = 0; i < movable.length; i++) {
            for (int at = movable[i] * dim; at < (movable[i] + 1) * dim; at++) {
                field[at] = parts[i] * normals[at];
            }
        }
        return field;
    }

    /** The mean of a load on the movable vertices and of its mirror image, taken per area. */
    public double[] symmetricPart(double[] load, Fabrication.Mirror mirror) {
        double[] density = new double[areas.length];
        for (int i = 0; i < movable.length; i++) {
            density[movable[i]] = load[i] / areas[movable[i]];
        }
        Simplices pieces = simplices();
        var tree = new SimplexTree(dim, fluid.coordinates(), pieces);
        Nearest nearest = tree.newQuery();
        double[] images = mirror.reflect(Vectors.gather(fluid.coordinates(), dim, movable), dim);
        double[] mean = new double[load.length];
        for (int i = 0; i < movable.length; i++) {
            tree.findNearest(images, i * dim, nearest);
            mean[i] = (load[i] + areas[movable[i]] * interpolate(density, pieces, nearest)) / 2;
        }
        return mean;
    }

    /** The value at a point of the wall of a field on the fluid's vertices. */
    static double interpolate(double[] field, Simplices pieces, Nearest point) {
        int corners = pieces.dimension() + 1;
        double value = 0;
        for (int corner = 0; corner < corners; corner++) {
            value += point.weights()[corner] * field[pieces.vertices()[point.element() * corners + corner]];
        }
        return value;
    }

    /** A shape derivative without the part that asks to move slip and moving walls, which stay where they are. */
    public double[] alongRails(double[] derivative) {
        double[] projected = Arrays.copyOf(derivative, derivative.length);
        double[] normal = new double[dim];
        for (int facet : railFacets) {
            fluid.fillFacetNormal(facet, normal);
            for (int corner = 0; corner < dim; corner++) {
                int at = fluid.facets().vertices()[facet * dim + corner] * dim;
                double across = Vectors.dot(projected, at, normal, 0, dim);
                for (int axis = 0; axis < dim; axis++) {
                    projected[at + axis] -= across * normal[axis];
                }
            }
        }
        return projected;
    }
}
