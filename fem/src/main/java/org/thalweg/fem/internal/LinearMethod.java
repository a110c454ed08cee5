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

    /** The automatic choice for a mesh in 3D, by the nodes in all of it and in a cross-section. */
    public static boolean multigridPays(double nodes, double crossSection) {
        return nodes >= FEWEST_NODES && crossSection >= NARROWEST;
    }

    boolean isMultigrid(int dim, Adjacency pattern) {
        return dim == 3
                && switch (this) {
                    case AUTOMATIC -> multigridPays(pattern.rowCount(), Layers.meanWidth(pattern));
                    case DIRECT -> false;
                    case MULTIGRID -> true;
                };
    }
}
