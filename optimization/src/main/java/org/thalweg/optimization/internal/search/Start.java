package org.thalweg.optimization.internal.search;

import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.field.ScalarField;

/** The shape from which a search sets out. Whatever it is, fluid that is not open to design stays fluid. */
public sealed interface Start {
    /** The full domain, and then whichever other starts and moves the ports make worthwhile. */
    Start AUTO = BuiltIn.AUTO;

    Start FULL = BuiltIn.FULL;

    /** The full domain with a lattice of solid islands. */
    Start HOLES = BuiltIn.HOLES;

    /** The outcome of a short optimisation of a porous medium. */
    Start DENSITY = BuiltIn.DENSITY;

    /** The fluid is where the level set is negative. It need not be a distance. */
    static Start inside(ScalarField levelSet) {
        return new Inside(levelSet);
    }

    /** The fluid is where this mesh has cells. */
    static Start like(SimplexMesh fluid) {
        return new Like(fluid);
    }

    enum BuiltIn implements Start {
        AUTO,
        FULL,
        HOLES,
        DENSITY
    }

    record Inside(ScalarField levelSet) implements Start {}

    record Like(SimplexMesh fluid) implements Start {}
}
