package org.thalweg.fv.internal.mac;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.fv.internal.compressible.BulkViscosity;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.fv.internal.split.KnownFlow;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Stepper;

/**
 * The flows of the methods' papers. Where these print no figure, it is from an independent program for the same equations
 * on the same staggered grid.
 */
class PublishedFlowsTest {
    private static final double K = 2 * PI;

    /** Shi and Lin's vortex, at Re = 100 and Ma = 0.02. Only with bulk viscosity does the pressure converge cleanly. */
    @ParameterizedTest
    @CsvSource({"16, 0, 4.52e-3, ", "32, 0, 1.15e-3, ", "16, 1, 4.52e-3, 1.75e-3", "32, 1, 1.15e-3, 4.62e-4"})
    void taylorAndGreensVortexHasItsErrors(
            int cells, double ratio, double velocityError, @Nullable Double pressureError) {
        KnownFlow flow = KnownFlow.vortices(0.01, 0);
        // The figures are for values at the centres of the faces. The start takes means, which are smaller by this
        // factor.
        double mean = cos(K / cells / Math.sqrt(12));
        VectorField raised = (x, t, u) -> {
            flow.velocity().fill(x, t, u);
            Vectors.scale(1 / mean, u);
        };
        CompressibleModel model = Boxes.model(PressureEquation.GPE, 50)
                .withBulk(new BulkViscosity(BulkViscosity.Length.ANISOTROPIC, ratio));
        Stepper stepper = Boxes.solver(model)
                .start(
                        Boxes.unit(0, cells, cells),
                        Boxes.problem(0.01, "pppp"),
                        new InitialState(raised, flow.pressure()));
        Boxes.advance(stepper, 5000, 2e-4);
        double largest = Vectors.maxAbs(Boxes.stored(stepper).getOrDefault("velocity x", new double[0]));
        assertEquals(1, (largest - exp(-2 * K * K * 0.01) * cos(PI / cells)) / velocityError, 0.05);
        if (pressureError != null) {
            assertEquals(1, pressureError(stepper, flow.pressure()) / KnownFlow.DENSITY / pressureError, 0.1);
        }
    }

    /** A steady cavity at Re = 100 keeps a divergence that goes as the square of the Mach number. */
    @Test
    @Tag("slow")
    void theModelsErrorIsOfSecondOrderInTheMachNumber() {
        double[] divergences = {1.27e-2, 3.22e-3, 8.09e-4}, energies = {0.0328614, 0.0329107, 0.0329231};
        double[] found = new double[3];
        for (int level = 0; level < found.length; level++) {
            Stepper stepper = Boxes.solver(
                            Boxes.model(PressureEquation.GPE, 5 << level).withBulk(BulkViscosity.NONE))
                    .start(Boxes.unit(0, 32, 32), Boxes.cavity(0.01), InitialState.REST);
            Boxes.advanceTo(stepper, 22);
            Map<String, double[]> stored = Boxes.stored(stepper);
            double[] u = stored.getOrDefault("velocity x", found), v = stored.getOrDefault("velocity y", found);
            double squares = IntStream.range(0, 32 * 32)
                    .mapToDouble(
                            cell -> Math.pow(u[cell + cell / 32 + 1] - u[cell + cell / 32] + v[cell + 32] - v[cell], 2))
                    .sum();
            assertEquals(1, Math.sqrt(squares) / divergences[level], 0.01);
            found[level] = stepper.kineticEnergy();
            assertEquals(energies[level], found[level], 1e-6);
        }
        assertEquals(4, (found[1] - found[0]) / (found[2] - found[1]), 0.2);
    }

    /** Clausen's source (A1) makes his travelling wave an exact solution. */
    @Test
    void edacIsOfSecondOrder() {
        KnownFlow wave = travellingWave(0.01);
        ScalarField source = (x, t) -> {
            double a = K * (x[0] - t / 3), b = K * (x[1] - t / 3), decay = exp(-2 * K * K * 0.01 * t);
            return 8 * PI / 27 * Math.pow(decay, 3) * (cos(2 * a) - cos(2 * b)) * sin(a) * sin(b);
        };
        double[] errors = new double[2];
        Arrays.setAll(errors, level -> {
            Stepper stepper = Boxes.solver(Boxes.model(PressureEquation.EDAC, 10)
                            .withBulk(BulkViscosity.NONE)
                            .withSource(source))
                    .start(Boxes.unit(0, 32 << level, 32 << level), wave.problem(), wave.start());
            Boxes.advanceTo(stepper, 0.08);
            return stepper.solution()
                    .errorsAgainst(wave.velocity(), wave.pressure())
                    .velocityL2();
        });
        assertTrue(errors[0] / errors[1] > Math.pow(2, 1.9) && errors[1] < 3e-3, Arrays.toString(errors));
    }

    /** At Re = 1, diffusion removes the sound that Chorin's equation makes of the wave's decay. */
    @ParameterizedTest
    @CsvSource({"EDAC, 0, 3e-3", "CHORIN, 0.109, 0.163"})
    void entropicDampingRemovesSound(PressureEquation equation, double least, double most) {
        KnownFlow wave = travellingWave(1);
        Stepper stepper = viscousWave(equation);
        double largest = 0;
        for (int look = 1; look <= 40; look++) {
            Boxes.advanceTo(stepper, 0.002 * look);
            largest = Math.max(largest, pressureError(stepper, wave.pressure()));
        }
        assertTrue(least < largest && largest < most, "" + largest);
    }

    /** The mean of the grand potential is conserved, so the pressure loses the wave's kinetic energy of 1/9. */
    @ParameterizedTest
    @CsvSource({"KRLNS, -0.11111, 1.1e-3", "CORRECTED_KRLNS, 0, 2e-3"})
    void theMeanPressureDriftsUnlessCorrected(PressureEquation equation, double mean, double tolerance) {
        Stepper stepper = viscousWave(equation);
        Boxes.advanceTo(stepper, 0.08);
        double[] integral = new double[1];
        stepper.sample((x, weight, u, p) -> integral[0] += weight * p);
        assertEquals(mean, integral[0], tolerance);
    }

    private static Stepper viscousWave(PressureEquation equation) {
        KnownFlow wave = travellingWave(1);
        return Boxes.solver(Boxes.model(equation, 10).withBulk(BulkViscosity.NONE))
                .start(Boxes.unit(0, 65, 65), wave.problem(), wave.start());
    }

    private static KnownFlow travellingWave(double nu) {
        return new KnownFlow(
                Boxes.problem(nu, "pppp").withFluid(new Fluid(1, nu)),
                (x, t, u) -> {
                    double a = K * (x[0] - t / 3), b = K * (x[1] - t / 3), decay = exp(-2 * K * K * nu * t);
                    u[0] = (1 + 2 * decay * cos(a) * sin(b)) / 3;
                    u[1] = (1 - 2 * decay * sin(a) * cos(b)) / 3;
                },
                (x, t) -> -exp(-4 * K * K * nu * t) / 9 * (cos(2 * K * (x[0] - t / 3)) + cos(2 * K * (x[1] - t / 3))));
    }

    private static double pressureError(Stepper stepper, ScalarField exact) {
        double[] largest = new double[1];
        stepper.sample((x, weight, u, p) ->
                largest[0] = Math.max(largest[0], Math.abs(p - exact.at(x, stepper.time()))));
        return largest[0];
    }
}
