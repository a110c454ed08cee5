package org.thalweg.optimization.internal;

import java.util.List;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.PolygonMesher;
import org.thalweg.mesh.internal.generate.Port;
import org.thalweg.optimization.internal.goal.Dissipation;
import org.thalweg.optimization.internal.goal.FluidFraction;
import org.thalweg.optimization.internal.search.Search;
import org.thalweg.optimization.internal.search.SearchOptions;
import org.thalweg.optimization.internal.shape.Fabrication;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;

/** Design problems for tests. Density and the flow rate of an inlet are 1, so the viscosity is one over Re. */
public final class Channels {
    public static final double WIDTH = 0.2;

    private Channels() {}

    public static SimplexMesh box(double width, double height, Port... ports) {
        return PolygonMesher.mesh(
                new double[] {0, 0, width, 0, width, height, 0, height},
                List.of("bottom", "right", "top", "left"),
                List.of(ports));
    }

    public static Boundary inlet(String name) {
        return new Boundary(name, Boundary.Role.INLET, new Condition.FlowRate(-1));
    }

    public static Boundary outlet(String name) {
        return new Boundary(name, Boundary.Role.OUTLET, open(0));
    }

    static Condition open(double pressure) {
        return new Condition.Pressure(ScalarField.constant(pressure), Condition.Opening.DO_NOTHING);
    }

    public static DesignProblem problem(
            SimplexMesh domain, Fluid fluid, double fraction, int nodes, Boundary... boundaries) {
        return new DesignProblem(
                domain,
                domain.group(PolygonMesher.DOMAIN, 2).orElseThrow().labels(),
                FlowProblem.of(fluid, List.of(boundaries)),
                new Dissipation(),
                List.of(new FluidFraction(fraction)),
                Fabrication.FREE,
                Effort.of(nodes, 60));
    }

    static SimplexMesh bendDomain() {
        return box(1, 1, new Port("in", 0, 0.8, WIDTH, 0.1), new Port("out", 0.8, 0, WIDTH, 0.1));
    }

    static DesignProblem bend(double reynolds, int nodes) {
        return problem(bendDomain(), new Fluid(1, 1 / reynolds), 0.25, nodes, inlet("in"), outlet("out"));
    }

    static DesignResult run(DesignProblem problem) {
        try (var workers = Workers.of(2)) {
            return new Search(problem, SearchOptions.DEFAULT, workers, new Timings())
                    .run(DesignListener.SILENT, Checkpoints.NONE);
        }
    }
}
