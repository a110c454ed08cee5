package org.thalweg.fv.internal.mac;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.fv.internal.compressible.BulkViscosity;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.ExplicitStepper;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.fv.internal.explicit.ExplicitPolyMac;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Stepper;

/** In Stokes flow the two paths have the same equations, and share none of the code that evaluates them. */
class GeneralPathTest {
    private static final double ROUND_OFF = 1e-11;

    @ParameterizedTest
    @CsvSource({
        "pppp, GPE, ANISOTROPIC",
        "wmwm, CHORIN, ISOTROPIC",
        "voss, GPE, UNIFORM",
        "foww, GPE, ANISOTROPIC",
        "ppoi, GPE, ISOTROPIC",
        "oivo, GPE, NONE",
        "ppppmw, GPE, ISOTROPIC",
        "mwssoi, CHORIN, ANISOTROPIC",
        "ovmopp, GPE, ANISOTROPIC",
        "wmppvo, GPE, UNIFORM",
        "vnww, GPE, ANISOTROPIC",
        "nimnpp, CHORIN, ISOTROPIC"
    })
    void stepsAgreeToRoundOff(String sides, PressureEquation equation, BulkViscosity.Length bulk) {
        // With drag, a developed profile is no parabola, and the two rules of quadrature differ on it.
        FlowProblem problem = stokes(sides).withDrag(sides.contains("f") ? 0 : 2);
        CompressibleModel model =
                Boxes.model(equation, 3).withBulk(new BulkViscosity(bulk, 0.4)).withSource((x, t) -> x[0] * (1 + t));
        var start = new InitialState(initial(sides), (x, t) -> 50 + x[0] * x[1]);
        Stepper box = Boxes.solver(model).start(grid(sides), problem, start);
        Stepper general = ExplicitPolyMac.of(model, Workers.SERIAL).start(grid(sides), problem, start);
        assertEquals(0.9, box.stableStep() / general.stableStep(), 0.15);
        double step = 0.8 * box.stableStep();
        Boxes.advance(box, 12, step);
        Boxes.advance(general, 12, step);
        assertArrayEquals(Boxes.samples(general), Boxes.samples(box), ROUND_OFF);
        assertEquals(general.largestDivergence(), box.largestDivergence(), ROUND_OFF);
        if (!sides.contains("s")) {
            // The paths differ in the vorticity on the rim of a slip side, which moves no fluid.
            assertArrayEquals(numbers(general.figures()), numbers(box.figures()), 10 * ROUND_OFF);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ppmw", "vomw", "mwppsm", "ioswpp"})
    void quietStartsAgree(String sides) {
        CompressibleModel model = CompressibleModel.of(PressureEquation.GPE, 1);
        var start = new InitialState(initial(sides), Optional.empty());
        ExplicitStepper box = Boxes.solver(model).start(grid(sides), stokes(sides), start);
        ExplicitStepper general = ExplicitPolyMac.of(model, Workers.SERIAL).start(grid(sides), stokes(sides), start);
        assertEquals(0, box.largestDivergence(), 1e-9);
        // Each measures the boundary's first acceleration over an instant of its own.
        assertArrayEquals(levelled(general, sides), levelled(box, sides), 1e-4);
        assertEquals(general.acoustics().soundSpeed(), box.acoustics().soundSpeed(), 1e-3);
    }

    /** Cell Péclet numbers reach ten, so both limbs of the transport count. */
    @ParameterizedTest
    @CsvSource({"vomw, tnqh, GPE", "ppoi, nnth, GPE", "vnwm, tntq, CHORIN", "wmppvo, hqnntt, GPE"})
    void heatAgreesToRoundOff(String sides, String conditions, PressureEquation equation) {
        FlowProblem problem = stokes(sides).withHeat(Boxes.heat(conditions, 300));
        CompressibleModel model = Boxes.model(equation, 3);
        InitialState start =
                new InitialState(initial(sides), (x, t) -> 50).withTemperature((x, t) -> 300 + x[0] * x[1]);
        Stepper box = Boxes.solver(model).start(grid(sides), problem, start);
        Stepper general = ExplicitPolyMac.of(model, Workers.SERIAL).start(grid(sides), problem, start);
        double step = 0.8 * box.stableStep();
        Boxes.advance(box, 8, step);
        Boxes.advance(general, 8, step);
        assertArrayEquals(Boxes.temperatures(general), Boxes.temperatures(box), 100 * ROUND_OFF);
        assertArrayEquals(Boxes.samples(general), Boxes.samples(box), 100 * ROUND_OFF);
        assertArrayEquals(numbers(general.figures()), numbers(box.figures()), 1000 * ROUND_OFF);
        HeatFigures expected = general.heatFigures().orElseThrow(),
                found = box.heatFigures().orElseThrow();
        assertArrayEquals(numbers(expected), numbers(found), 1000 * ROUND_OFF);
        assertEquals(0, found.imbalance(), 1000 * ROUND_OFF);
    }

    private static double[] numbers(HeatFigures figures) {
        return DoubleStream.concat(
                        DoubleStream.of(figures.generated(), figures.stored()),
                        figures.boundaries().values().stream().mapToDouble(HeatFigures.OnBoundary::heatFlow))
                .toArray();
    }

    private static double[] levelled(Stepper stepper, String sides) {
        int dim = sides.length() / 2;
        double[] samples = Boxes.samples(stepper);
        double level = sides.contains("o") ? 0 : samples[dim];
        Arrays.setAll(samples, at -> samples[at] - (at % (dim + 1) == dim ? level : 0));
        return samples;
    }

    private static BoxGrid grid(String sides) {
        double[][] lines = {{0, 0.1, 0.25, 0.45, 0.7, 1}, {0, 0.3, 0.5, 0.65, 0.8}, {0, 0.2, 0.5, 0.9}};
        return new BoxGrid(Arrays.copyOf(lines, sides.length() / 2));
    }

    private static FlowProblem stokes(String sides) {
        return Boxes.problem(0.05, sides).withForce(Boxes.SWIRL).withoutConvection();
    }

    /** The paths read a periodic face on opposite sides, so no component varies along its own axis there. */
    private static VectorField initial(String sides) {
        return (x, t, u) -> Arrays.setAll(
                u, axis -> Math.pow(x[(axis + 1) % x.length], 2) + (sides.charAt(2 * axis) == 'p' ? 0 : x[axis]));
    }

    private static double[] numbers(FlowFigures figures) {
        DoubleStream.Builder all = DoubleStream.builder();
        all.add(figures.dissipation()).add(figures.pressureDrop()).add(figures.kineticEnergy());
        figures.boundaries().values().forEach(side -> {
            all.add(side.flowRate()).add(side.meanPressure());
            side.force().forEach(all::add);
        });
        return all.build().toArray();
    }
}
