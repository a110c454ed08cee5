package org.thalweg.fem.internal.boundary;

import java.util.Arrays;
import java.util.List;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;

/** A segment or triangle of the boundary, with its geometry. Nobody changes the arrays that it returns. */
public final class Facet {
    private final SimplexMesh mesh;
    private final int cell;
    private final int[] vertices;
    private final double[] normal;
    private final double measure;

    public Facet(SimplexMesh mesh, int facet) {
        int dim = mesh.dim();
        this.mesh = mesh;
        cell = mesh.cellOfFacet(facet);
        vertices = Arrays.copyOfRange(mesh.facets().vertices(), facet * dim, (facet + 1) * dim);
        normal = new double[dim];
        measure = mesh.fillFacetNormal(facet, normal);
    }

    public static double measureOf(List<Facet> facets) {
        return facets.stream().mapToDouble(Facet::measure).sum();
    }

    public int[] vertices() {
        return vertices;
    }

    /** Outward, of unit length. */
    public double[] normal() {
        return normal;
    }

    public double measure() {
        return measure;
    }

    /** The integral of one shape function over the facet. */
    public double share() {
        return measure / vertices.length;
    }

    /** The integral of the product of two corners' shape functions. */
    public double mass(int corner, int other) {
        return (corner == other ? 2 : 1) * share() / (vertices.length + 1);
    }

    public double[] point(int corner) {
        int dim = mesh.dim();
        return Arrays.copyOfRange(mesh.coordinates(), vertices[corner] * dim, (vertices[corner] + 1) * dim);
    }

    /** The normal component at a corner of a field laid out as {@code [vertex * dim + axis]}. */
    public double normalPart(double[] field, int corner) {
        return Vectors.dot(field, vertices[corner] * normal.length, normal, 0, normal.length);
    }

    /** Adds to the normal component at a corner of such a field. */
    public void addAlongNormal(double amount, int corner, double[] field) {
        for (int axis = 0; axis < normal.length; axis++) {
            field[vertices[corner] * normal.length + axis] += amount * normal[axis];
        }
    }

    /** The outward flow rate. */
    public double flowRate(double[] velocity) {
        double sum = 0;
        for (int corner = 0; corner < vertices.length; corner++) {
            sum += share() * normalPart(velocity, corner);
        }
        return sum;
    }

    /** The derivative along the normal, in the facet's cell, of the first component of a field. */
    public double outwardSlope(double[] field, int components) {
        int dim = mesh.dim();
        double[] shapeGradients = cellShapeGradients();
        double slope = 0;
        for (int corner = 0; corner <= dim; corner++) {
            int vertex = mesh.cellToVertices()[cell * (dim + 1) + corner];
            slope += field[vertex * components] * Vectors.dot(shapeGradients, corner * dim, normal, 0, dim);
        }
        return slope;
    }

    /** The velocity gradient in the facet's cell, {@code du_i / dx_j} at {@code [i * dim + j]}. */
    public double[] gradientOf(double[] velocity) {
        int dim = mesh.dim();
        double[] shapeGradients = cellShapeGradients(), gradient = new double[dim * dim];
        for (int corner = 0; corner <= dim; corner++) {
            int vertex = mesh.cellToVertices()[cell * (dim + 1) + corner];
            for (int k = 0; k < gradient.length; k++) {
                gradient[k] += velocity[vertex * dim + k / dim] * shapeGradients[corner * dim + k % dim];
            }
        }
        return gradient;
    }

    /**
     * What the full viscous traction has beyond {@code du/dn}, per unit viscosity: {@code (grad u)^T n - n div u}. Only
     * derivatives along the facet enter, so it is exact wherever the velocity on the boundary is.
     */
    public double[] transposedTraction(double[] velocity) {
        int dim = mesh.dim();
        double[] gradient = gradientOf(velocity), traction = new double[dim];
        for (int i = 0; i < dim; i++) {
            for (int k = 0; k < dim; k++) {
                traction[i] += gradient[k * dim + i] * normal[k] - normal[i] * gradient[k * dim + k];
            }
        }
        return traction;
    }

    /**
     * Adds the derivatives of {@code weights : gradientOf(velocity)} with respect to the velocity and to the coordinates.
     * A displacement with gradient {@code T} changes a gradient {@code A} by {@code -A T}.
     */
    public void addGradientPartials(double[] weights, double[] velocity, double[] byVelocity, double[] byCoordinates) {
        int dim = mesh.dim();
        double[] shapeGradients = cellShapeGradients(), gradient = gradientOf(velocity);
        for (int corner = 0; corner <= dim; corner++) {
            int at = mesh.cellToVertices()[cell * (dim + 1) + corner] * dim;
            for (int i = 0; i < dim; i++) {
                double partial = Vectors.dot(weights, i * dim, shapeGradients, corner * dim, dim);
                byVelocity[at + i] += partial;
                for (int k = 0; k < dim; k++) {
                    byCoordinates[at + k] -= partial * gradient[i * dim + k];
                }
            }
        }
    }

    /** The gradient, in the facet's cell, of the shape function of one of the facet's corners. */
    double[] shapeGradient(int corner) {
        int dim = mesh.dim(), inCell = inCell(corner);
        return Arrays.copyOfRange(cellShapeGradients(), inCell * dim, (inCell + 1) * dim);
    }

    /** Which corner of the facet's cell one of its own is. */
    int inCell(int corner) {
        int inCell = 0;
        while (mesh.cellToVertices()[cell * (mesh.dim() + 1) + inCell] != vertices[corner]) {
            inCell++;
        }
        return inCell;
    }

    int cell() {
        return cell;
    }

    int[] cellVertices() {
        return Arrays.copyOfRange(mesh.cellToVertices(), cell * (mesh.dim() + 1), (cell + 1) * (mesh.dim() + 1));
    }

    double[] cellShapeGradients() {
        double[] gradients = new double[(mesh.dim() + 1) * mesh.dim()];
        mesh.fillShapeGradients(cell, gradients);
        return gradients;
    }
}
