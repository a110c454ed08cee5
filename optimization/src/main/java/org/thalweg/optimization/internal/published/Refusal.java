package org.thalweg.optimization.internal.published;

import java.util.List;
import java.util.Optional;
import org.thalweg.optimization.internal.DesignProblem;
import org.thalweg.optimization.internal.goal.Constraint;
import org.thalweg.optimization.internal.goal.Dissipation;
import org.thalweg.optimization.internal.goal.FluidFraction;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;

/** What the published scheme cannot do. */
final class Refusal {
    private Refusal() {}

    /** The first reason, as the end of a sentence about the scheme. */
    static Optional<String> of(DesignProblem problem) {
        if (problem.domain().dim() != 2) {
            return Optional.of("is for two dimensions");
        }
        if (problem.flow().heat().isPresent()) {
            return Optional.of("knows no heat");
        }
        if (!(problem.objective() instanceof Dissipation)) {
            return Optional.of("has an adjoint for dissipation only, not for "
                    + problem.objective().name());
        }
        List<Constraint> constraints = problem.constraints();
        for (Constraint constraint : constraints) {
            if (!(constraint instanceof FluidFraction)) {
                return Optional.of("holds a fluid fraction by an offset, and has no way to hold " + constraint.name());
            }
        }
        if (constraints.size() != 1) {
            return Optional.of("needs one fluid fraction");
        }
        if (problem.fabrication().limitsSizes()
                || !problem.fabrication().mirrors().isEmpty()) {
            return Optional.of("has no way to hold a least width, a least wall or a symmetry");
        }
        return ofFlow(problem.flow());
    }

    private static Optional<String> ofFlow(FlowProblem flow) {
        for (Boundary boundary : flow.boundaries()) {
            if (boundary.role() == Boundary.Role.INLET && boundary.condition() instanceof Condition.Pressure) {
                return Optional.of("needs a flow rate or a velocity at inlet '" + boundary.name() + "'");
            }
            if (!boundary.isPort() && !boundary.condition().equals(Condition.NO_SLIP)) {
                return Optional.of("needs still walls, and '" + boundary.name() + "' slips or moves");
            }
        }
        return flow.force().isPresent() || !flow.elsewhere().equals(Condition.NO_SLIP)
                ? Optional.of("needs a flow that is driven by its ports alone")
                : Optional.empty();
    }
}
