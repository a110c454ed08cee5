package org.thalweg.physics.internal.heat;

import org.thalweg.mesh.internal.SimplexMesh;

/** The temperature at the vertices of a mesh of fluid and solid. The arrays are shared and never changed. */
public final class TemperatureField {
    private final SimplexMesh mesh;
    private final double[] temperature;
    private final double[] base;

    public TemperatureField(SimplexMesh mesh, double[] temperature) {
        this(mesh, temperature, new double[0]);
    }

    public TemperatureField(SimplexMesh mesh, double[] temperature, double[] base) {
        this.mesh = mesh;
        this.temperature = temperature;
        this.base = base;
    }

    public SimplexMesh mesh() {
        return mesh;
    }

    public double[] temperature() {
        return temperature;
    }

    /** That of the {@link BasePlate}; empty without one. */
    public double[] base() {
        return base;
    }

    /** That of the layer in which sources act: the base plate's if there is one. */
    public double[] heatedLayer() {
        return base.length > 0 ? base : temperature;
    }
}
