package org.thalweg.adapt.internal.remesh.schedule;

import org.thalweg.mesh.internal.SimplexMesh;

/**
 * A mesh being adapted, and the sweeps of local operations that a {@link Schedule} runs on it. Each sweep leaves a valid
 * mesh with all its features, and looks only at what has changed since it last ran. Lengths are measured in the metric.
 */
public interface Operations {
    /** The band of lengths that count as unit. Halving an edge that is too long never gives one that is too short. */
    double SHORTEST = Math.sqrt(0.5), LONGEST = Math.sqrt(2);

    int vertexCount();

    /** As many splits and collapses in a round as this are the same edges coming and going, if they balance. */
    default int churn() {
        return 0;
    }

    /** Returns the number of splits. */
    int splitLongerThan(double limit);

    /** Makes no edge over {@code longest}, except to remove a tiny one. Returns the number of collapses. */
    int collapseShorterThan(double limit, double longest);

    void swap();

    /** Returns the number of vertices moved. */
    int smooth();

    /** Adds and removes vertices until there are as many as in a unit mesh, and returns the number of changes. */
    int balanceDensity();

    /** Works on the remaining flaws, never making matters worse. Returns the number of cells improved. */
    int polish();

    /** The finished mesh, without unused vertices and numbered for locality. */
    SimplexMesh toMesh();
}
