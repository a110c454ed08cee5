package org.thalweg.fem.internal;

import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.coupled.Layers;

/** How the linear systems of a flow are solved. */
public enum LinearMethod {
    /** By whichever of the others suits the mesh. */
    AUTOMATIC,
    /** By LU factors. */
    DIRECT,
    /** By GMRES with multigrid, and by LU factors if that stalls. In 3D only. */
    MULTIGRID;

    private static final int FEWEST_NODES = 2000;

    /** The factors of a mesh with fewer nodes in its cross-section stay cheap, however long it is. */
    private static final double NARROWEST = 50;

    boolean isMultigrid(int dim, Adjacency pattern) {
        return dim == 3
                && switch (this) {
                    case AUTOMATIC -> pattern.rowCount() >= FEWEST_NODES && Layers.meanWidth(pattern) >= NARROWEST;
                    case DIRECT -> false;
                    case MULTIGRID -> true;
                };
    }
}
