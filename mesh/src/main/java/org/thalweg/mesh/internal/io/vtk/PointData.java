package org.thalweg.mesh.internal.io.vtk;

/** A named field to be written with a mesh, on its vertices or in its cells. */
public final class PointData {
    private final String name;
    private final int components;
    private final double[] values;

    /** Takes values laid out as {@code [place * components + component]}, without copying them. */
    public PointData(String name, int components, double[] values) {
        this.name = name;
        this.components = components;
        this.values = values;
    }

    public String name() {
        return name;
    }

    public int components() {
        return components;
    }

    public double[] values() {
        return values;
    }
}
