package org.thalweg.adapt.internal.remesh.tetrahedron;

/**
 * What the operations lower: a sum over cells and edges that is zero for a regular mesh of unit edges. A cell of mean
 * ratio {@code q} adds {@code 1 / q^3 - 1}, so the worst cells rule wherever there are poor ones. An edge adds next to
 * nothing until it nears the rim of the unit band, and levels off beyond, where only a split or a collapse helps.
 */
final class Energy {
    /** What a vertex brings with it in a good mesh. It is allowed for, or removing vertices would always pay. */
    static final double OF_VERTEX = 5;

    /** Of a cell that an operation may make in passing, for later ones to mend. */
    static final double POOR = ofQuality(0.22);

    private static final double EDGE_WEIGHT = 4, PLATEAU = 3;

    private Energy() {}

    static double ofQuality(double meanRatio) {
        return 1 / (meanRatio * meanRatio * meanRatio) - 1;
    }

    static double ofEdge(double squaredLength) {
        double excess = excess(squaredLength), cube = excess * excess * excess;
        return EDGE_WEIGHT * PLATEAU * cube / (PLATEAU + cube);
    }

    /** The derivative of {@link #ofEdge} by the logarithm of the squared length. */
    static double edgeSlope(double squaredLength) {
        return edgeStiffness(squaredLength) * (squaredLength - 1 / squaredLength) / 10;
    }

    /** The second derivative near unit length, and positive everywhere else. */
    static double edgeStiffness(double squaredLength) {
        double excess = excess(squaredLength), damped = excess * PLATEAU / (PLATEAU + excess * excess * excess);
        return 60 * EDGE_WEIGHT * damped * damped;
    }

    /** Zero at unit length, and one at both rims of the band. */
    private static double excess(double squaredLength) {
        return 2 * (squaredLength + 1 / squaredLength - 2);
    }
}
