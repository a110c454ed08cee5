package org.thalweg.optimization.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.goal.Constraint;
import org.thalweg.optimization.internal.goal.Objective;
import org.thalweg.optimization.internal.shape.Conduction;
import org.thalweg.optimization.internal.shape.DesignSpace;
import org.thalweg.optimization.internal.shape.Fabrication;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.heat.Material;

/**
 * A channel to be designed.
 *
 * @param domain the geometry; its cells may be of any size
 * @param designLabels the labels of the cells that are open to design; the others stay fluid, or solid if the heat says so
 * @param solid what the design's solid is made of; it must be present if the flow has heat
 */
public record DesignProblem(
        SimplexMesh domain,
        Set<Integer> designLabels,
        FlowProblem flow,
        Objective objective,
        List<Constraint> constraints,
        Fabrication fabrication,
        Effort effort,
        Optional<Material> solid) {
    public DesignProblem {
        designLabels = Set.copyOf(designLabels);
        constraints = List.copyOf(constraints);
    }

    /** Without heat. */
    public DesignProblem(
            SimplexMesh domain,
            Set<Integer> designLabels,
            FlowProblem flow,
            Objective objective,
            List<Constraint> constraints,
            Fabrication fabrication,
            Effort effort) {
        this(domain, designLabels, flow, objective, constraints, fabrication, effort, Optional.empty());
    }

    /** The same channel on another budget. */
    public DesignProblem withEffort(Effort other) {
        return new DesignProblem(domain, designLabels, flow, objective, constraints, fabrication, other, solid);
    }

    /** Throws {@link IllPosedException} if nothing can flow through the space. */
    DesignSpace space() {
        return new DesignSpace(
                domain,
                designLabels,
                flow.boundaries(),
                flow.heat().map(heat -> Conduction.of(domain, flow, solid.orElseThrow(), fabrication, effort.nodes())));
    }
}
