package org.thalweg.optimization.internal.reanalysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.optimization.internal.Channels;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.DesignProblem;
import org.thalweg.optimization.internal.Effort;
import org.thalweg.optimization.internal.Workshop;
import org.thalweg.optimization.internal.goal.Constraint;
import org.thalweg.optimization.internal.goal.Dissipation;
import org.thalweg.optimization.internal.goal.FlowLimit;
import org.thalweg.optimization.internal.goal.FluidFraction;
import org.thalweg.optimization.internal.goal.Objective;
import org.thalweg.optimization.internal.reanalysis.Reanalysis.Residual;
import org.thalweg.optimization.internal.shape.Fabrication;
import org.thalweg.optimization.internal.shape.Shape;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.field.VectorField;

/** Each design here is its whole domain, in which the flow is known exactly. */
class ReanalysisTest {
    /** Of a unit flow rate through a channel three times as long as its unit width, at unit viscosity. */
    private static final double POISEUILLE_DROP = 36;

    private static DesignProblem problem(
            SimplexMesh domain, Fluid fluid, Objective objective, List<Constraint> limits, Boundary... boundaries) {
        return new DesignProblem(
                domain,
                Set.of(domain.cells().labels()[0]),
                FlowProblem.of(fluid, List.of(boundaries)),
                objective,
                limits,
                Fabrication.FREE,
                Effort.of(500, 1));
    }

    private static SimplexMesh box(double length, double width) {
        return BoxMesher.mesh(new double[2], new double[] {length, width}, new int[] {6, 2});
    }

    private static DesignProblem channel(Objective objective, Constraint... constraints) {
        return problem(
                box(3, 1),
                new Fluid(1, 1),
                objective,
                List.of(constraints),
                Channels.inlet("left"),
                Channels.outlet("right"));
    }

    private static Design filled(DesignProblem problem) {
        return new Workshop(problem, Workers.SERIAL, new Timings()).start();
    }

    private static Reanalysis of(DesignProblem problem) {
        return Reanalysis.of(problem, filled(problem), Workers.SERIAL, new Timings());
    }

    private static void assertBrackets(double exact, Estimate estimate, double widest) {
        assertEquals(exact, estimate.value(), estimate.error(), estimate::toString);
        assertTrue(estimate.error() < widest * Math.abs(exact), estimate::toString);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1e-4, 0.01"})
    void poiseuilleFlowLiesWithinANarrowEstimate(double width, double viscosity) {
        Reanalysis found = of(problem(
                box(3 * width, width),
                new Fluid(1, viscosity),
                new Dissipation(),
                List.of(),
                Channels.inlet("left"),
                Channels.outlet("right")));
        double exact = POISEUILLE_DROP * viscosity / (width * width);
        assertBrackets(exact, found.objective(), 1e-3);
        assertBrackets(exact, found.dissipation(), 1e-3);
        assertBrackets(exact, found.pressureDrop(), 1e-3);
        assertEquals(0, found.massImbalance(), 1e-6);
        assertEquals(Map.of("right", 0.0), found.backflow());
    }

    /** Couette flow against a pressure gradient of 4.8. */
    @Test
    void measuresTheFlowThatEntersAnOutlet() {
        VectorField exact = VectorField.of(List.of((x, t) -> 2.4 * x[1] * x[1] - 1.4 * x[1], (x, t) -> 0));
        Reanalysis found = of(problem(
                box(3, 1),
                new Fluid(1, 1),
                new Dissipation(),
                List.of(),
                new Boundary("left", Boundary.Role.INLET, new Condition.Velocity(exact)),
                new Boundary("top", Boundary.Role.WALL, new Condition.Velocity(exact)),
                new Boundary("right", Boundary.Role.OUTLET, new Condition.Velocity(exact))));
        // The velocity is negative below y = 7/12.
        double inward = Math.pow(7.0 / 12, 3) * 2.4 / 6, net = 0.1;
        assertEquals(inward / (inward + net), found.backflow().getOrDefault("right", 0.0), 0.003);
        assertBrackets(-4.8 * 3, found.pressureDrop(), 0.003);
    }

    /** The stream function is x y^2 (3 - 2 y), so u du/dx integrates to 1.2 x over the outlet. */
    @Test
    void measuresTheViscousWorkOfFlowThatLeavesAtAnAngle() {
        SimplexMesh mesh = BoxMesher.mesh(new double[2], new double[] {3, 1}, new int[] {2, 100});
        double[] velocity = new double[mesh.coordinates().length];
        for (int at = 0; at < velocity.length; at += 2) {
            double x = mesh.coordinates()[at], y = mesh.coordinates()[at + 1];
            velocity[at] = 6 * x * y * (1 - y);
            velocity[at + 1] = -y * y * (3 - 2 * y);
        }
        var flow = new FlowField(mesh, velocity, new double[mesh.vertexCount()]);
        FlowProblem problem = FlowProblem.of(new Fluid(1, 5), List.of(Channels.outlet("right")));
        assertEquals(5 * 1.2 * 3, Outlets.viscousWork(flow, problem), 0.02);
    }

    @Test
    void eachConstraintIsJudgedOnTheFinestMesh() {
        List<Residual> residuals = of(channel(
                        new Dissipation(),
                        FlowLimit.onPressureDrop(2 * POISEUILLE_DROP),
                        FlowLimit.onPressureDrop(POISEUILLE_DROP / 1.02),
                        new FluidFraction(0.5)))
                .constraints();
        assertEquals(
                List.of(true, false, false),
                residuals.stream().map(Residual::met).toList());
        assertTrue(residuals.get(0).miss() < 0);
        assertEquals(0.02, residuals.get(1).miss(), 1e-3);
        assertEquals(1, residuals.get(2).miss(), 1e-12);
    }

    @Test
    void everyMeshHasExactlyTheDesignsOutline() {
        SimplexMesh straight = BoxMesher.mesh(new double[2], new double[] {3, 1}, new int[] {20, 4});
        double[] bent = straight.coordinates().clone();
        IntStream.range(0, straight.vertexCount()).forEach(v -> bent[2 * v + 1] *= 1 + 0.3 * Math.sin(bent[2 * v]));
        DesignProblem problem = problem(
                straight.withCoordinates(bent),
                new Fluid(1, 1),
                new Dissipation(),
                List.of(),
                Channels.inlet("left"),
                Channels.outlet("right"));
        Design design = filled(problem);
        for (int nodes : new int[] {500, 20_000}) {
            for (SimplexMesh mesh :
                    NestedMeshes.of(design.flow().field(), problem.flow(), nodes, Workers.SERIAL, new Timings())) {
                assertEquals(design.fluidMesh().measure(), mesh.measure(), 1e-11);
            }
        }
    }

    @Test
    void aSmallHeapWidensTheEstimateAndNoHeapLeavesTheDesignsOwnFigure() {
        DesignProblem problem = channel(new Dissipation());
        Design design = filled(problem);
        var study = new MeshStudy(problem, design, Workers.SERIAL);

        Reanalysis cramped = study.run(60L << 20);
        assertEquals(2, cramped.levels().size());
        assertTrue(cramped.lackedMemory());
        assertBrackets(POISEUILLE_DROP, cramped.objective(), 0.02);

        Reanalysis none = study.run(0);
        assertFalse(none.objective().isKnown());
        assertEquals(design.objective(), none.objective().value());
    }

    @ParameterizedTest
    @CsvSource({"600, 2000, 2", "2000, 6000, 1", "6000, 20000, 2"})
    void aMeshThatFailsIsNeverBridged(int fewestNodes, int mostNodes, int levels) {
        Reanalysis found = of(channel(new Objective() {
            @Override
            public String name() {
                return "fragile";
            }

            @Override
            public double value(Shape shape, VmsSolution flow) {
                int nodes = shape.fluid().vertexCount();
                if (nodes > fewestNodes && nodes < mostNodes) {
                    throw new SolveFailedException("not on this mesh");
                }
                return flow.figures().dissipation();
            }

            @Override
            public double[] shapeDerivative(Shape shape, VmsSolution flow) {
                return new Dissipation().shapeDerivative(shape, flow);
            }
        }));
        assertEquals(levels, found.levels().size());
        assertEquals(
                POISEUILLE_DROP, found.objective().value(), found.objective().error());
    }
}
