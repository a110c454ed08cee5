package org.thalweg.optimization.internal.goal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.fem.internal.VmsSolver;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.optimization.internal.Channels;
import org.thalweg.optimization.internal.GradientCheck;
import org.thalweg.optimization.internal.goal.WeightedSum.Term;
import org.thalweg.optimization.internal.shape.Carving;
import org.thalweg.optimization.internal.shape.DesignSpace;
import org.thalweg.optimization.internal.shape.Shape;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.VectorField;

/** Every objective and constraint, in a box of 2 by 1 that a unit flow enters on the left and leaves right and on top. */
class GoalsTest {
    private static final List<Boundary> PORTS =
            List.of(Channels.inlet("left"), Channels.outlet("right"), Channels.outlet("top"));

    private static final VectorField ALONG_X = (x, t, out) -> {
        out[0] = 1;
        out[1] = 0;
    };

    private static final OutletProfile PLUGS = new OutletProfile(Map.of("right", ALONG_X, "top", ALONG_X));

    /** Poiseuille flow in the lower half: the top is dry, and so is half of the right side. */
    @Test
    void haveTheirExactValuesInAStraightChannelBesideDryOutlets() {
        Shape shape = carved(64, x -> x[1] > 0.5);
        VmsSolution flow = solve(shape, problem(1, 0));
        double drop = 12 * 2 / Math.pow(0.5, 3), squares = 1.2 / 0.5;

        assertEquals(flow.figures().pressureDrop(), new PressureDrop().value(shape, flow));
        assertEquals(drop, new PressureDrop().value(shape, flow), 0.01 * drop);
        assertEquals(1, FlowLimit.onPressureDrop(drop / 2).value(shape, flow), 0.02);
        assertEquals(3 * squares - 1, new Uniformity().value(shape, flow), 0.03);
        assertEquals((squares - 2 + 3) / 2, PLUGS.value(shape, flow), 0.01);
        assertEquals(squares, new KineticEnergy().value(shape, flow), 0.01);
        assertEquals(1, new FluidVolume().value(shape, flow), 1e-12);
        assertEquals(0.25, new FlowSplit("right", 0.8).value(shape, flow), 1e-12);
        assertEquals(-1, new FlowSplit("top", 0.2).value(shape, flow));
        var sum = new WeightedSum(List.of(new Term(0.5, new Dissipation()), new Term(30, new FluidVolume())));
        assertEquals(drop / 2 + 30, sum.value(shape, flow), 0.01 * drop);
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "50, 0", "2, 200", "50, 200"})
    void passTheTaylorTest(double reynolds, double dragPerViscosity) {
        Shape shape = carved(16, x -> (x[1] > 0.75 && x[0] < 1.25) || (x[1] < 0.25 && Math.abs(x[0] - 1) < 0.25));
        FlowProblem problem = problem(1 / reynolds, dragPerViscosity / reynolds);
        var inner = new WeightedSum(List.of(new Term(3, new Uniformity()), new Term(0.7, new FluidVolume())));
        List<Quantity> all = List.of(
                new Dissipation(),
                new PressureDrop(),
                PLUGS,
                new Uniformity(),
                new FluidVolume(),
                new KineticEnergy(),
                new WeightedSum(List.of(new Term(0.1, new Dissipation()), new Term(2, PLUGS), new Term(0.5, inner))),
                new FluidFraction(0.4),
                FlowLimit.onPressureDrop(3),
                new FlowSplit("top", 0.3));

        for (var series :
                GradientCheck.of(all, shape, problem, solve(shape, problem).field(), Workers.SERIAL)) {
            assertTrue(series.passed(), series::toString);
            assertEquals(2, series.order(), 0.2, series::toString);
        }
    }

    @Test
    void aShareThatNoShapeCanChangePassesTheTaylorTest() {
        Shape shape = carved(16, x -> x[1] > 0.5);
        FlowProblem problem = problem(1, 0);

        var series = GradientCheck.of(
                        List.of(new FlowSplit("right", 0.5)),
                        shape,
                        problem,
                        solve(shape, problem).field(),
                        Workers.SERIAL)
                .get(0);

        assertTrue(series.passed(), series::toString);
    }

    @Test
    void aProfileThatIsMetKeepsAScale() {
        Shape shape = carved(16, x -> x[1] > 0.5);
        VmsSolution flow = solve(shape, problem(1, 0));
        var met = new OutletProfile(Map.of("right", (x, t, out) -> out[0] = Math.max(0, 48 * x[1] * (0.5 - x[1]))));

        assertEquals(0, met.value(shape, flow), 1e-3);
        assertEquals(0.01 * 1.2, met.scale(shape, flow), 1e-3);
    }

    @Test
    void theLargestOfAllSharesFollowsFromTheOthers() {
        List<String> all = List.of("a", "b", "c");
        assertEquals(
                List.of(new FlowSplit("a", 0.25, all), new FlowSplit("c", 0.25, all)),
                FlowSplit.constraints(new TreeMap<>(Map.of("a", 0.25, "b", 0.5, "c", 0.25))));
        assertEquals(List.of(new FlowSplit("a", 0.7)), FlowSplit.constraints(Map.of("a", 0.7)));
        assertArrayEquals(
                new double[] {1.0 / 3, 1.0 / 3},
                FlowSplit.constraints(Map.of("a", 0.333, "b", 0.333, "c", 0.333)).stream()
                        .mapToDouble(split -> ((FlowSplit) split).share())
                        .toArray(),
                1e-12);
        assertThrows(IllegalArgumentException.class, () -> FlowSplit.constraints(Map.of("a", 0.7, "b", 0.4)));
    }

    @Test
    void sharesAmongSomeOutletsIgnoreTheOthers() {
        Shape shape = carved(8, x -> false);
        VmsSolution flow = solve(shape, problem(1, 0));

        assertEquals(1, new FlowSplit("top", 0.5, List.of("top")).value(shape, flow), 1e-12);
        assertTrue(new FlowSplit("top", 0.5).value(shape, flow) < 1);
    }

    @Test
    void theManualListsTheExampleAsItIs() throws IOException {
        String source = Files.readString(
                Path.of("src/test/java", KineticEnergy.class.getName().replace('.', '/') + ".java"));

        assertTrue(
                Files.readString(Path.of("../docs/extending.md")).contains("```java\n" + source + "```"),
                "copy KineticEnergy.java into docs/extending.md");
    }

    private static FlowProblem problem(double viscosity, double drag) {
        return FlowProblem.of(new Fluid(1, viscosity), PORTS).withDrag(drag);
    }

    private static Shape carved(int across, Predicate<double[]> solid) {
        SimplexMesh box = BoxMesher.mesh(new double[2], new double[] {2, 1}, new int[] {32, across});
        var labels = Arrays.stream(box.cells().labels()).boxed().collect(Collectors.toSet());
        return Carving.of(new DesignSpace(box, labels, PORTS), solid);
    }

    private static VmsSolution solve(Shape shape, FlowProblem problem) {
        return new VmsSolver(Workers.SERIAL, new Timings())
                .solve(shape.fluid(), shape.restrict(problem), FlowSolver.Listener.SILENT);
    }
}
