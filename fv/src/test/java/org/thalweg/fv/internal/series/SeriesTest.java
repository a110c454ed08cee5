package org.thalweg.fv.internal.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fv.internal.series.Polynomial.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.time.Stepper;

/** Tables and indicators are those of Al-Saif and Harfash (J. Appl. Math. Phys. 6, 2018), at the time Ma t. */
class SeriesTest {
    private static final BoxGrid SQUARE = BoxGrid.uniform(new double[2], new double[] {1, 1}, new int[] {2, 2});

    @ParameterizedTest
    @CsvSource({
        "RDTM, 1, -0.0619894102, -0.2498576781, 0.1365030994, -0.00333375, -0.1429446548",
        "PIA, 1, -0.0619894551, -0.2498576334, 0.1365023819, -0.003333749, -0.1429451057",
        "RDTM, 10, -0.0620116263, -0.2499987981, 0.1520352246, -0.0004740000, -0.1527436594",
        "PIA, 10, -0.0620116267, -0.2499987975, 0.1520352173, -0.0004739999, -0.1527436637",
        "RDTM, 1000, -0.0620117057, -0.2500000796, 0.1537555060, -0.0001594275, -0.1538332975"
    })
    void givesThePapersTables(
            Expansion expansion, double reynolds, double uLow, double u, double vLeft, double v, double vRight) {
        Stepper flow = burggraf(expansion, 2, reynolds, 100, 0.001);
        assertArrayEquals(
                new double[] {uLow, u, vLeft, v, vRight},
                new double[] {
                    at(flow, 0.5, 0.0625)[0],
                    at(flow, 0.5, 0.5)[0],
                    at(flow, 0.0625, 0.5)[1],
                    at(flow, 0.5, 0.5)[1],
                    at(flow, 0.9375, 0.5)[1]
                },
                2e-10);
    }

    @ParameterizedTest
    @CsvSource({
        "RDTM, 1, 0.01, 0.9991283888, 0.7958329986",
        "PIA, 1, 0.01, 0.9991283888, 0.7959676332",
        "RDTM, 10, 0.001, 0.0129736262, 0.2936820858",
        "PIA, 10, 0.001, 0.0129736262, 0.2936820051"
    })
    void givesThePapersIndicators(Expansion expansion, double reynolds, double time, double first, double second) {
        Stepper flow = burggraf(expansion, 2, reynolds, 10, time);
        assertEquals(first, indicator(flow, 0), 1e-9);
        assertEquals(second, indicator(flow, 1), 1e-9);
    }

    /** The paper stops before this indicator, which is known from exact rational arithmetic. */
    @Test
    void warnsOfASeriesThatDiverges() {
        SeriesStepper flow = burggraf(Expansion.RDTM, 2, 1, 10, 0.01);
        assertEquals(1.3045153750, indicator(flow, 2), 1e-9);
        assertTrue(flow.warnings().get(0).contains("1.30"), flow.warnings()::toString);
        assertEquals(List.of(), burggraf(Expansion.RDTM, 2, 10, 10, 0.001).warnings());
    }

    @Test
    void theFirstTermIsTheForceThatThePaperLeavesOut() {
        double reynolds = 7;
        Stepper linear = burggraf(Expansion.RDTM, 1, reynolds, 10, 1);
        var random = new Random(1);
        for (int sample = 0; sample < 20; sample++) {
            double x = random.nextDouble(), y = random.nextDouble();
            double f = x * x * (x - 1) * (x - 1), f1 = (4 * x - 6) * x * x + 2 * x, f2 = 12 * x * (x - 1) + 2;
            double q = y * y * (y * y - 1), q1 = 4 * y * y * y - 2 * y, q2 = 12 * y * y - 2;
            double integral = x * x * x * (x * x / 5 - x / 2 + 1.0 / 3);
            double force = 8 / reynolds * (24 * integral + 2 * f1 * q2 + (24 * x - 12) * q)
                    + 64 * (f * f / 2 * (q * 24 * y - q1 * q2) - q * q1 * (f * f2 - f1 * f1));
            assertEquals(8 * f * q1, at(linear, x, y)[0], 1e-14);
            assertEquals(-8 * f1 * q - force, at(linear, x, y)[1], 1e-13);
        }
        assertEquals(-3.2 / reynolds - 0.15625, at(linear, 0.5, 0.5)[1], 1e-13);
        assertEquals(
                144 / (reynolds * reynolds) - 1.6 / reynolds - 0.078125,
                at(burggraf(Expansion.RDTM, 2, reynolds, 10, 1), 0.5, 0.5)[0] + 0.25,
                1e-12);
    }

    /** The velocity {@code x / (1 + 2 t)} solves the equations, with the uniform {@code G = -3 rho c^2 ln(1 + 2 t) / 2}. */
    @ParameterizedTest
    @EnumSource
    void convergesToAnExpansionIn3dFarFromTheOrigin(Expansion expansion) {
        double time = 0.05, density = 2, speed = 3;
        var cube = BoxGrid.uniform(new double[] {10, 20, 30}, new double[] {11, 22, 33}, new int[] {1, 1, 1});
        var frame = new Frame(3, cube.bounds(), time);
        List<Polynomial> flow = new ArrayList<>(frame.coordinates().subList(0, 3));
        flow.add(Polynomial.sum(
                flow.stream().map(u -> u.times(u).times(density / 2)).toList()));
        var stepper = new SeriesStepper(
                cube,
                FlowProblem.of(new Fluid(density, 0.3), List.of()),
                CompressibleModel.of(PressureEquation.KRLNS, time).withSoundSpeed(speed),
                new PolynomialData(frame, flow, List.of(ZERO, ZERO, ZERO), Optional.empty()),
                expansion,
                expansion == Expansion.RDTM ? 10 : 7);
        stepper.advanceTo(time);
        double shrink = 1 / (1 + 2 * time);
        double pressure =
                density / 2 * (shrink * shrink * (100 + 441 + 1089) - 3 * speed * speed * Math.log(1 + 2 * time));
        assertArrayEquals(
                new double[] {10 * shrink, 21 * shrink, 33 * shrink, pressure}, at(stepper, 10, 21, 33), 1e-6);
        assertEquals(3 * shrink, stepper.largestDivergence(), 1e-8);
    }

    @Test
    void namesTheHighestOrderThatFits() {
        var frame = new Frame(2, SQUARE.bounds(), 1);
        Polynomial steep = Polynomial.constant(1);
        for (int degree = 0; degree < 100; degree++) {
            steep = steep.times(Polynomial.variable(0));
        }
        var data = new PolynomialData(frame, List.of(steep, ZERO, ZERO), List.of(ZERO, ZERO), Optional.empty());
        var refusal = assertThrows(IllPosedException.class, () -> summed(data, Expansion.PIA, 3, 1, 1));
        assertTrue(String.valueOf(refusal.getMessage()).contains("solver.order = 2"), refusal::getMessage);
        assertEquals(1, summed(data, Expansion.PIA, 2, 1, 1).time());
    }

    private static SeriesStepper burggraf(
            Expansion expansion, int order, double reynolds, double soundSpeed, double time) {
        var frame = new Frame(2, SQUARE.bounds(), time);
        Polynomial x = frame.coordinates().get(0), y = frame.coordinates().get(1);
        Polynomial integral = of(x, 1.0 / 5, -0.5, 1.0 / 3, 0, 0, 0),
                f = frame.slope(integral, 0),
                f1 = frame.slope(f, 0);
        Polynomial q = of(y, 1, 0, -1, 0, 0), q1 = frame.slope(q, 1), q2 = frame.slope(q1, 1);
        Polynomial pressure = integral.times(frame.slope(q2, 1))
                .plus(f1.times(q1))
                .times(8 / reynolds)
                .plus(f.times(f).times(32).times(q.times(q2).minus(q1.times(q1))));
        List<Polynomial> flow = List.of(f.times(q1).times(8), f1.times(q).times(-8), pressure);
        return summed(
                new PolynomialData(frame, flow, List.of(ZERO, ZERO), Optional.empty()),
                expansion,
                order,
                reynolds,
                soundSpeed);
    }

    private static SeriesStepper summed(
            PolynomialData data, Expansion expansion, int order, double reynolds, double soundSpeed) {
        double time = data.frame().duration();
        var model = CompressibleModel.of(PressureEquation.KRLNS, time).withSoundSpeed(soundSpeed);
        var stepper = new SeriesStepper(
                SQUARE, FlowProblem.of(new Fluid(1, 1 / reynolds), List.of()), model, data, expansion, order);
        stepper.advanceTo(time);
        return stepper;
    }

    /** From the highest power down. */
    private static Polynomial of(Polynomial variable, double... coefficients) {
        Polynomial sum = ZERO;
        for (double coefficient : coefficients) {
            sum = sum.times(variable).plus(Polynomial.constant(coefficient));
        }
        return sum;
    }

    private static double[] at(Stepper flow, double... point) {
        double[] values = new double[point.length + 1];
        flow.probeAt(point).fill(values);
        return values;
    }

    private static double indicator(Stepper flow, int index) {
        return (Double) ((List<?>) flow.settings().getOrDefault("convergence_indicators", List.of())).get(index);
    }
}
