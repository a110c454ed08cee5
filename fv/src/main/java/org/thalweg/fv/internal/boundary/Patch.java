package org.thalweg.fv.internal.boundary;

import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/** A boundary of the problem, with the faces that it has on one grid. */
public final class Patch {
    private static final ScalarField NO_PRESSURE = ScalarField.constant(0);

    private final Boundary boundary;
    private final FaceKind kind;
    private final VectorField velocity;
    private final int[] meshFaces;
    private final int[] faces;

    Patch(Boundary boundary, FaceKind kind, VectorField velocity, int[] meshFaces, int[] faces) {
        this.boundary = boundary;
        this.kind = kind;
        this.velocity = velocity;
        this.meshFaces = meshFaces;
        this.faces = faces;
    }

    public Boundary boundary() {
        return boundary;
    }

    public FaceKind kind() {
        return kind;
    }

    /** Zero unless it is given. */
    public VectorField velocity() {
        return velocity;
    }

    /** Zero unless it is given. */
    public ScalarField pressure() {
        return boundary.condition() instanceof Condition.Pressure open ? open.pressure() : NO_PRESSURE;
    }

    /** In the mesh's numbering, periodic ones included. */
    public int[] meshFaces() {
        return meshFaces;
    }

    /** Those that lie on the boundary of the grid, in its numbering. */
    public int[] faces() {
        return faces;
    }

    boolean dependsOnTime() {
        return faces.length > 0 && (velocity.dependsOnTime() || pressure().dependsOnTime());
    }
}
