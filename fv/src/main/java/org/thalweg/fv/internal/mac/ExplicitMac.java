package org.thalweg.fv.internal.mac;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.ExplicitStepper;
import org.thalweg.fv.internal.mac.scheme.Scheme;
import org.thalweg.fv.internal.mac.start.Start;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.TransientSolver;

/**
 * Pseudo-compressible flow on a box, on the staggered grid of Harlow and Welch (Phys. Fluids 8, 1965). Its linear terms are
 * those of PolyMAC on the same cells; its convection is centred, and more compact.
 */
public record ExplicitMac(CompressibleModel model, Workers workers, Timings timings) implements TransientSolver {
    /** Whether the mesh is a {@link BoxGrid} of fluid alone, each boundary covers whole sides, and periodic sides face each other. */
    public static boolean supports(Mesh mesh, FlowProblem problem) {
        if (!(mesh instanceof BoxGrid grid)
                || problem.isSolid(BoxGrid.CELL_LABEL)
                || problem.heat().flatMap(Heat::base).isPresent()) {
            return false;
        }
        List<Boundary> bySide = bySide(grid, problem);
        for (int side = 0; side < bySide.size(); side++) {
            Boundary boundary = bySide.get(side), opposite = bySide.get(side ^ 1);
            boolean isAlone = Collections.frequency(bySide, boundary) == 1;
            if (boundary.condition() instanceof Condition.Periodic periodic
                    && !(isAlone
                            && periodic.partner().equals(opposite.name())
                            && opposite.condition() instanceof Condition.Periodic)) {
                return false;
            }
            if (boundary.condition() instanceof Condition.FlowRate && !isAlone) {
                return false;
            }
        }
        return bySide.containsAll(problem.boundaries());
    }

    private static List<Boundary> bySide(BoxGrid grid, FlowProblem problem) {
        var parts = new BoundaryParts(grid, problem);
        return IntStream.range(0, 2 * grid.dim())
                .mapToObj(side -> parts.boundaries().get(parts.partOf(grid.sideLabel(side))))
                .toList();
    }

    /** This solver wherever it supports the problem, and the other one elsewhere. */
    public TransientSolver orElse(TransientSolver general) {
        return (mesh, problem, initial) -> (supports(mesh, problem) ? this : general).start(mesh, problem, initial);
    }

    /** Takes only what it {@link #supports}. */
    @Override
    public ExplicitStepper start(Mesh mesh, FlowProblem problem, InitialState initial) {
        if (!supports(mesh, problem)) {
            throw new IllegalArgumentException("this problem needs the general path");
        }
        var grid = (BoxGrid) mesh;
        Scheme scheme =
                timings.measure("assembly", () -> new Scheme(grid, bySide(grid, problem), problem, model, workers));
        return timings.measure(
                "start",
                () -> new BoxStepper(grid, problem, model, scheme, Start.of(scheme, problem, initial, workers)));
    }
}
