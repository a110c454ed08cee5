package org.thalweg.mesh.internal.family;

/** A distortion of a lattice. Points on a side stay on it, and move as those on the opposite side do. */
interface Warp {
    Warp NONE = (node, point) -> {};

    /** The fewest bricks that can follow one period of the {@link #wave}. */
    int WAVE_BRICKS = 3;

    /** Moves a point, which is at the node or, for a smooth warp, near it. */
    void move(int node, double[] point);

    /** Moves each node at random by up to {@code reach} bricks along each axis. */
    static Warp jitter(Lattice lattice, double reach) {
        int dim = lattice.dim();
        double[] noise = lattice.noise(dim);
        return (node, point) -> {
            for (int axis = 0; axis < dim; axis++) {
                point[axis] += lattice.isOnSide(node, axis) ? 0 : reach * noise[node * dim + axis];
            }
        };
    }

    /**
     * The smooth map that adds {@code sin(2 pi x) sin(2 pi y) / 10} to both coordinates of the unit square. It changes
     * areas by factors from 0.37 to 1.63.
     */
    static Warp wave(Lattice lattice) {
        int[] repeats = {lattice.repeats(0, WAVE_BRICKS), lattice.repeats(1, WAVE_BRICKS)};
        // The same number of bricks along both axes, or unequal counts would shear cells until they fold.
        double height =
                0.1 * Math.min((double) lattice.bricks(0) / repeats[0], (double) lattice.bricks(1) / repeats[1]);
        return (node, point) -> {
            double shift = height;
            for (int axis = 0; axis < 2; axis++) {
                double periods = point[axis] * repeats[axis] / lattice.bricks(axis);
                shift *= StrictMath.sin(2 * Math.PI * (periods % 1)); // exactly zero on the sides
            }
            point[0] += shift;
            point[1] += shift;
        };
    }
}
