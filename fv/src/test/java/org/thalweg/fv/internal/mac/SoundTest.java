package org.thalweg.fv.internal.mac;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.fv.internal.compressible.BulkViscosity;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Stepper;

/** Sound on the staggered grid, against its dispersion relation, and the steps at which RK3 starts to amplify it. */
class SoundTest {
    private static final double K = 2 * PI;

    /** A wave of 32 cells along one axis of cells whose sides are as one to four. No scalar viscosity passes both axes. */
    @ParameterizedTest
    @CsvSource({"0, 0, 0.01", "0, 0.5, 0.02", "1, 0.5, 0.02"})
    void aStandingWaveHasItsFrequencyAndDecay(int axis, double ratio, double tolerance) {
        double length = axis == 0 ? 1 : 4, h = length / 32, nu = 2e-3;
        BoxGrid grid = BoxGrid.uniform(new double[2], new double[] {1, 4}, new int[] {32, 32});
        CompressibleModel model = Boxes.model(PressureEquation.GPE, 1)
                .withBulk(new BulkViscosity(BulkViscosity.Length.ANISOTROPIC, ratio));
        var wave = new InitialState(VectorField.ZERO, (x, t) -> 1e-6 * cos(K * x[axis] / length));
        Stepper stepper = Boxes.solver(model).start(grid, Boxes.problem(nu, "pppp"), wave);
        // Four samples of a damped oscillation fix its rates: p(n + 1) = 2 r cos(w dt) p(n) - r^2 p(n - 1).
        double[] p = new double[4];
        for (int look = 0; look < p.length; look++) {
            Boxes.advance(stepper, 20, 0.1 / 32);
            p[look] = Boxes.samples(stepper)[2];
        }
        double interval = 20 * 0.1 / 32, determinant = p[1] * p[1] - p[0] * p[2];
        double r = Math.sqrt((p[2] * p[2] - p[1] * p[3]) / determinant);
        double frequency = Math.acos((p[1] * p[2] - p[0] * p[3]) / determinant / (2 * r)) / interval;
        double eigenvalue = Math.pow(2 / h * sin(PI / 32), 2);
        assertEquals(1, frequency / Math.sqrt(eigenvalue), 0.01);
        assertEquals(1, -Math.log(r) / interval / ((ratio * h + 2 * nu) * eigenvalue / 2), tolerance);
    }

    /** On cubes the limit is a Courant number of one half. */
    @ParameterizedTest
    @CsvSource({"0.49, true", "0.55, false"})
    void noiseStaysBoundedUpToTheLimit(double courant, boolean isBounded) {
        var random = new Random(5);
        var noise = new InitialState((x, t, u) -> Arrays.setAll(u, axis -> 1e-6 * random.nextGaussian()), (x, t) -> 0);
        Stepper stepper = Boxes.solver(Boxes.model(PressureEquation.GPE, 1).withBulk(BulkViscosity.NONE))
                .start(Boxes.unit(0, 8, 8, 8), Boxes.problem(1e-12, "pppppp"), noise);
        double before = stepper.kineticEnergy();
        assertEquals(0.5, 8 * stepper.stableStep(), 0.005);
        Boxes.advance(stepper, 200, courant / 8);
        assertEquals(isBounded, stepper.kineticEnergy() <= before);
    }

    /** The cavity of Raghunathan and Sudhakar, for which the dispersion relation puts the limit at 54.9. */
    @ParameterizedTest
    @CsvSource({"54, true", "57, false"})
    void tooMuchBulkViscosityDiverges(double lambda, boolean runs) {
        CompressibleModel model = Boxes.model(PressureEquation.GPE, 50)
                .withBulk(new BulkViscosity(BulkViscosity.Length.ANISOTROPIC, lambda / 50));
        Stepper stepper = Boxes.solver(model)
                .start(Boxes.unit(0, 64, 64), Boxes.cavity(0.01), new InitialState(VectorField.ZERO, (x, t) -> 0));
        assertEquals(runs, stepper.stableStep() > 1e-4);
        Boxes.advance(stepper, 500, 1e-4);
        assertEquals(runs, stepper.kineticEnergy() < 0.1);
    }
}
