package org.thalweg.optimization.internal.shape;

import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * How a wall lies to the places where ports, or their leads, open into the design. The fluid is coldest at an inlet, so a design
 * for cooling would push its metal across the mouth until only a slit was left.
 */
public final class Mouths {
    /** The depth of the apron before a mouth, in widths of its port. */
    public static final double APRON = 0.3;

    /** At the edge of a mouth, the mouth and the wall beside it are equally near. */
    private static final double SQUARELY = 0.95;

    private final DesignSpace space;
    private final int dim;
    private final double[] points;
    private final double[] distances;

    public Mouths(Wall wall) {
        SimplexMesh fluid = wall.shape().fluid();
        space = wall.shape().space();
        dim = fluid.dim();
        points = Vectors.gather(fluid.coordinates(), dim, wall.movable());
        distances = space.aroundMouths(0).levelsAt(points, dim);
    }

    /** From the nearest mouth, for each movable vertex. */
    public double[] distances() {
        return distances;
    }

    /** For each movable vertex, whether it has reached an apron, which ends where a wall of the space is nearer than the mouth. */
    public boolean[] onAprons() {
        double[] levels = space.aroundMouths(APRON).levelsAt(points, dim);
        double[] fromWalls = space.stillWalls().levelsAt(points, dim);
        boolean[] onApron = new boolean[levels.length];
        for (int i = 0; i < onApron.length; i++) {
            onApron[i] = levels[i] < 0 && distances[i] < SQUARELY * fromWalls[i];
        }
        return onApron;
    }
}
