package org.thalweg.fem.internal.heat;

import java.util.Arrays;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.heat.BasePlate;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.Material;

/**
 * The heat equation in one cell. Scratch for one task. With the temperature T, that of a base plate B, and their test
 * functions v and w, the form is
 *
 * <pre>
 *   (C dT/dt + C a . grad T, v) + (k grad T, grad v) + (s (T - B), v - w) + (Cb dB/dt, w) + (kb grad B, grad w)
 *     + (tau r, C a . grad v) - (q, v or w)
 *
 *   r   = C dT/dt + C a . grad T + s (T - B) - q          the strong residual, as a mean over the cell
 *   tau = (2 C^2 a G a + (6 k tr G)^2 + s^2)^(-1/2)       G = sum over corners of grad N grad N^T
 * </pre>
 *
 * <p>The second line is streamline upwinding (Brooks and Hughes, Comput. Methods Appl. Mech. Engrg. 32, 1982), {@code a} is
 * the {@link Carrier}, and the source q heats the base plate if there is one.
 */
final class CellHeat {
    static final double CONDUCTIVE = 6;

    final int dim;
    final int corners;

    /** Unknowns at a vertex: two with a base plate. */
    final int layers;

    final int[] vertices;
    final double[] gradients;

    /** By corner: the mean over the cell of its shape function times the carrier. */
    final double[] moments;

    /** The carrier's mean. */
    final double[] velocity;

    /** By corner: {@code velocity . grad N}. */
    final double[] slopes;

    final double baseConductivity;
    final double baseCapacity;

    double volume;
    double conductivity;
    double capacity;
    double exchange;
    double trace;
    double tau;
    boolean isFluid;

    private final SimplexMesh mesh;
    private final Heat heat;
    private final Carrier carrier;

    CellHeat(Heat heat, Carrier carrier) {
        this.heat = heat;
        this.carrier = carrier;
        mesh = carrier.part().whole();
        dim = mesh.dim();
        corners = dim + 1;
        layers = layersOf(heat);
        vertices = new int[corners];
        gradients = new double[corners * dim];
        moments = new double[corners * dim];
        velocity = new double[dim];
        slopes = new double[corners];
        baseConductivity =
                heat.base().map(BasePlate::perDepth).map(Material::conductivity).orElse(0.0);
        baseCapacity =
                heat.base().map(BasePlate::perDepth).map(Material::capacity).orElse(0.0);
    }

    static int layersOf(Heat heat) {
        return heat.base().isPresent() ? 2 : 1;
    }

    void load(int cell) {
        int label = mesh.cells().labels()[cell];
        Material material = heat.materialOf(label);
        isFluid = !heat.isSolid(label);
        conductivity = material.conductivity();
        capacity = material.capacity();
        exchange = layers == 2 ? heat.base().orElseThrow().exchangeWith(material, isFluid) : 0;
        volume = mesh.fillShapeGradients(cell, gradients);
        System.arraycopy(mesh.cellToVertices(), cell * corners, vertices, 0, corners);
        for (int axis = 0; axis < dim; axis++) {
            double sum = 0, drift = carrier.drift[cell * dim + axis];
            for (int a = 0; a < corners; a++) {
                moments[a * dim + axis] = isFluid ? carrier.velocity[vertices[a] * dim + axis] : 0;
                sum += moments[a * dim + axis];
            }
            for (int a = 0; a < corners; a++) {
                moments[a * dim + axis] = (moments[a * dim + axis] + sum) / (corners * (corners + 1)) + drift / corners;
            }
            velocity[axis] = sum / corners + drift;
        }
        for (int a = 0; a < corners; a++) {
            slopes[a] = Vectors.dot(velocity, 0, gradients, a * dim, dim);
        }
        trace = Vectors.dot(gradients, gradients);
        double conduction = CONDUCTIVE * conductivity * trace;
        tau = 1
                / Math.sqrt(2 * capacity * capacity * Vectors.dot(slopes, slopes)
                        + conduction * conduction
                        + exchange * exchange);
    }

    /** The integral of the product of two shape functions. */
    double mass(int a, int b) {
        return (a == b ? 2 : 1) * volume / (corners * (corners + 1));
    }

    /** What a corner's test function weighs the strong residual with. */
    double upwinding(int a) {
        return tau * capacity * slopes[a];
    }

    /** Row-major, with rows and columns {@code corner * layers + layer}. */
    void fillMatrix(double rate, double[] out) {
        int size = corners * layers;
        for (int a = 0; a < corners; a++) {
            for (int b = 0; b < corners; b++) {
                double stiffness = volume * Vectors.dot(gradients, a * dim, gradients, b * dim, dim);
                double upwindMass = mass(a, b) + upwinding(a) * volume / corners;
                double convection = Vectors.dot(moments, a * dim, gradients, b * dim, dim) + upwinding(a) * slopes[b];
                int at = (a * size + b) * layers;
                out[at] = capacity * volume * convection
                        + conductivity * stiffness
                        + (exchange + capacity * rate) * upwindMass;
                if (layers == 2) {
                    out[at + 1] = -exchange * upwindMass;
                    out[at + size] = -exchange * mass(a, b);
                    out[at + size + 1] = baseConductivity * stiffness + (exchange + baseCapacity * rate) * mass(a, b);
                }
            }
        }
    }

    /** Takes the sources' loads on the corners of all cells. */
    void fillRightSide(int cell, double[] loads, Storage storage, double[] out) {
        Arrays.fill(out, 0);
        for (int a = 0; a < corners; a++) {
            out[a * layers + layers - 1] += loads[cell * corners + a];
            for (int b = 0; b < corners; b++) {
                out[a * layers] += layers == 1 ? upwinding(a) * loads[cell * corners + b] : 0;
                if (storage.rate > 0) {
                    double upwindMass = mass(a, b) + upwinding(a) * volume / corners;
                    out[a * layers] += storage.rate * capacity * upwindMass * storage.origin[vertices[b] * layers];
                    if (layers == 2) {
                        out[2 * a + 1] +=
                                storage.rate * baseCapacity * mass(a, b) * storage.origin[2 * vertices[b] + 1];
                    }
                }
            }
        }
    }
}
