package org.thalweg.optimization.internal.shape;

import java.util.Map;
import java.util.Set;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.heat.Material;

/**
 * What it means to a design space that its solid conducts heat.
 *
 * @param problem with its heat, for the mesh of any shape in the space
 * @param keptSolid the labels of the domain's cells that stay solid
 * @param fabrication whose least wall is also the {@link Rim}
 * @param fins how many the budget of nodes can resolve
 */
public record Conduction(FlowProblem problem, Set<Integer> keptSolid, Fabrication fabrication, double fins) {
    /** The nodes of the final mesh for a pin and the channel around it, in 2D and 3D. */
    private static final int NODES_PER_FIN = 240, NODES_PER_FIN_3D = 3000;

    /** Takes a problem for the domain's own mesh, and the material of all solid. */
    public static Conduction of(
            SimplexMesh domain, FlowProblem problem, Material solid, Fabrication fabrication, int nodes) {
        Heat heat = problem.heat().orElseThrow();
        Heat inShapes = heat.withSolids(Map.of(DesignSpace.SOLID, solid, DesignSpace.KEPT_SOLID, solid))
                .withSources(heat.sources().stream()
                        .map(source ->
                                new HeatSource(source.name(), source.zone().fixedIn(domain), source.density()))
                        .toList());
        return new Conduction(
                problem.withHeat(inShapes),
                heat.solids().keySet(),
                fabrication,
                (double) nodes / (domain.dim() == 2 ? NODES_PER_FIN : NODES_PER_FIN_3D));
    }
}
