package org.thalweg.mesh.internal.family;

/** A distortion of a lattice. Points on a side stay on it, and move as those on the opposite side do. */
interface Warp {
    Warp NONE = (node, point) -> {};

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
        return (node, point) -> {
            double shift = 0.1;
            for (int axis = 0; axis < 2; axis++) {
                double periods = point[axis] * lattice.repeats(axis, 1) / lattice.bricks(axis);
                shift *= StrictMath.sin(2 * Math.PI * (periods % 1)); // exactly zero on the sides
            }
            for (int axis = 0; axis < 2; axis++) {
                point[axis] += shift * lattice.bricks(axis) / lattice.repeats(axis, 1);
            }
        };
    }
}
