package org.thalweg.fv.internal.compressible;

/**
 * An acceleration {@code B grad div u} that damps sound and vanishes on incompressible flow (Raghunathan and Sudhakar).
 *
 * @param ratio B is this times the speed of sound times a length of the mesh
 */
public record BulkViscosity(Length length, double ratio) {
    /** The most that shortens no step, in 2D or 3D. */
    public static final double FREE_RATIO = 0.5;

    public static final BulkViscosity DEFAULT = new BulkViscosity(Length.ANISOTROPIC, FREE_RATIO);
    public static final BulkViscosity NONE = new BulkViscosity(Length.NONE, 0);

    /** Which length of the mesh scales B. */
    public enum Length {
        /** The distance between the two cells of each face, so that coarse regions damp strongly. */
        ANISOTROPIC,
        /** The diagonal of each cell, over the mesh's largest aspect ratio. */
        ISOTROPIC,
        /** The least width of any cell. */
        UNIFORM,
        NONE
    }

    /** B over the length: the paper's lambda. */
    public double speed(double soundSpeed) {
        return length == Length.NONE ? 0 : ratio * soundSpeed;
    }
}
