package org.thalweg.app.internal.setup;

import java.util.List;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.linalg.internal.dense.Dense;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.Condition;

/** Refuses a steady flow that could slide as a whole through its periodic sides, since any speed would solve it. */
final class AnchorCheck {
    /** The mean square of the angle below which slip walls count as parallel to a direction. */
    private static final double PARALLEL = 1e-12;

    private AnchorCheck() {}

    static void run(SetUp setUp, Mistakes mistakes) {
        Case given = setUp.given();
        SimplexMesh mesh = setUp.mesh();
        // The floor and the lid of a shallow channel hold the fluid too.
        if (!given.solver().isTransient() && given.depth().isEmpty()) {
            given.boundaries().stream()
                    .filter(CaseBoundary::isPeriodic)
                    .findFirst()
                    .filter(side -> canSlide(mesh, new BoundaryParts(mesh, setUp.fluidFlow())))
                    .ifPresent(side -> mistakes.add(
                            side.origin(),
                            "a steady flow between periodic and slip sides alone has no unique solution: nothing holds"
                                    + " the fluid, so it could slide at any speed. Make one side a wall, or give"
                                    + " solver.end_time to follow the flow from its start."));
        }
    }

    /** Whether all that is not periodic is slip, and some direction lies along all of that. */
    private static boolean canSlide(SimplexMesh mesh, BoundaryParts parts) {
        int dim = mesh.dim();
        double[][] resistance = new double[dim][dim];
        double[] normal = new double[dim];
        List<int[]> facets = parts.facetsOf(mesh);
        for (int part = 0; part < facets.size(); part++) {
            Condition condition = parts.boundaries().get(part).condition();
            if (condition instanceof Condition.Slip) {
                for (int facet : facets.get(part)) {
                    double measure = mesh.fillFacetNormal(facet, normal);
                    for (int at = 0; at < dim * dim; at++) {
                        resistance[at / dim][at % dim] += measure * normal[at / dim] * normal[at % dim];
                    }
                }
            } else if (!(condition instanceof Condition.Periodic) && facets.get(part).length > 0) {
                return false;
            }
        }
        double[] ascending = Dense.symmetricEigen(resistance).values();
        return ascending[0] <= PARALLEL * ascending[dim - 1];
    }
}
