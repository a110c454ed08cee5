package org.thalweg.fem.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fem.internal.Flows.vector;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/** The solver against exact and published flows. */
class AccuracyTest {
    /** Kovasznay, Proc. Cambridge Philos. Soc. 44 (1948), at Re 40. */
    @Test
    void kovasznayFlowConvergesAtSecondOrder() {
        double k = 2 * Math.PI, decay = 20 - Math.hypot(20, k);
        VectorField velocity = vector(
                (x, t) -> 1 - Math.exp(decay * x[0]) * Math.cos(k * x[1]),
                (x, t) -> decay / k * Math.exp(decay * x[0]) * Math.sin(k * x[1]));
        ScalarField pressure = (x, t) -> (1 - Math.exp(2 * decay * x[0])) / 2;
        FlowErrors[] errors = new FlowErrors[2];
        for (int level = 0; level < 2; level++) {
            SimplexMesh mesh = BoxMesher.mesh(
                    new double[] {-0.5, -0.5}, new double[] {1, 1.5}, new int[] {18 << level, 24 << level});
            errors[level] = FlowErrors.against(
                    Flows.solve(mesh, Flows.enclosed(1.0 / 40, velocity)).field(), velocity, pressure);
        }
        assertTrue(errors[0].velocityL2() / errors[1].velocityL2() > Math.pow(2, 1.9), errors[1]::toString);
        assertTrue(errors[0].pressureL2() / errors[1].pressureL2() > Math.pow(2, 1.5), errors[1]::toString);
        assertTrue(errors[1].velocityL2() < 0.005 && errors[1].pressureL2() < 0.02, errors[1]::toString);
    }

    /** Ethier and Steinman, Int. J. Numer. Methods Fluids 19 (1994), held steady by a body force. */
    @Test
    void beltramiFlowConvergesAtSecondOrderIn3d() {
        double a = Math.PI / 4, d = Math.PI / 2, viscosity = 0.1;
        VectorField velocity = (x, t, out) -> {
            for (int i = 0; i < 3; i++) {
                double p = x[i], q = x[(i + 1) % 3], r = x[(i + 2) % 3];
                out[i] = -a * (Math.exp(a * p) * Math.sin(a * q + d * r) + Math.exp(a * r) * Math.cos(a * p + d * q));
            }
        };
        ScalarField pressure = (x, t) -> {
            double[] u = new double[3];
            velocity.fill(x, t, u);
            return -(u[0] * u[0] + u[1] * u[1] + u[2] * u[2]) / 2;
        };
        var problem = Flows.forced(Flows.enclosed(viscosity, velocity), (x, t, out) -> {
            velocity.fill(x, t, out);
            for (int i = 0; i < 3; i++) {
                out[i] *= viscosity * d * d;
            }
        });
        FlowErrors coarse =
                FlowErrors.against(Flows.solve(Flows.cube(4), problem).field(), velocity, pressure);
        FlowErrors fine = FlowErrors.against(Flows.solve(Flows.cube(8), problem).field(), velocity, pressure);
        assertTrue(coarse.velocityL2() / fine.velocityL2() > Math.pow(2, 1.9), coarse + " " + fine);
        assertTrue(fine.velocityL2() < 0.01 && fine.pressureL2() < 0.03, fine::toString);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "1, 0.5, 0.25", "0.005, 2, 0.25"})
    void poiseuilleFlowIsAccurateOnCellsStretchedAHundredfold(double viscosity, double angle, double jitter) {
        SimplexMesh mesh = Flows.jittered(Flows.box(100, 1, 24, 24), jitter * 100 / 24, jitter / 24);
        FlowFigures figures = Flows.solve(Flows.rotated(mesh, angle), Flows.channel(viscosity))
                .figures();
        double drop = 12 * viscosity * 100;
        assertEquals(1, figures.pressureDrop() / drop, 0.003);
        assertEquals(1, figures.dissipation() / drop, 0.003);
        assertEquals(0, figures.massImbalance(), 1e-9);
        assertEquals(1, figures.kineticEnergy() / (0.6 * 100), 0.003);
    }

    /** Plain PSPG carries a part {@code tau mu 12 / H^2} of the flow, here 2 %, outside the velocity field. */
    @Test
    void everySectionOfACoarseChannelCarriesTheWholeFlow() {
        FlowField field = Flows.solve(Flows.box(4, 1, 24, 6), Flows.channel(1)).field();
        double rate = 0;
        for (int at = 0; at < field.velocity().length; at += 2) {
            rate += Math.abs(field.mesh().coordinates()[at] - 2) < 1e-9 ? field.velocity()[at] / 6 : 0;
        }
        assertEquals(1, rate, 0.003);
    }

    /** Botella and Peyret, Computers & Fluids 27 (1998). */
    @Test
    void cavityAtRe1000HasThePublishedExtrema() {
        SimplexMesh mesh = Flows.mapped(Flows.box(1, 1, 64, 64), x ->
                new double[] {x[0] - 0.1 * Math.sin(2 * Math.PI * x[0]), x[1] - 0.1 * Math.sin(2 * Math.PI * x[1])});
        double[] u = Flows.solve(mesh, Flows.cavity(1000)).field().velocity();
        double minU = 0, maxV = 0, minV = 0;
        for (int at = 0; at < u.length; at += 2) {
            minU = Math.min(minU, Math.abs(mesh.coordinates()[at] - 0.5) < 1e-9 ? u[at] : 0);
            double v = Math.abs(mesh.coordinates()[at + 1] - 0.5) < 1e-9 ? u[at + 1] : 0;
            maxV = Math.max(maxV, v);
            minV = Math.min(minV, v);
        }
        assertArrayEquals(
                new double[] {1, 1, 1}, new double[] {minU / -0.3885698, maxV / 0.3769447, minV / -0.5270771}, 0.01);
    }

    @Test
    void errorNormsAreThoseOfTheInterpolationError() {
        SimplexMesh mesh = Flows.box(1, 1, 1, 1);
        double[] linear = mesh.coordinates().clone(), shifted = new double[4];
        for (int vertex = 0; vertex < 4; vertex++) {
            shifted[vertex] = 1e5 + linear[2 * vertex];
        }
        FlowErrors errors = FlowErrors.against(
                new FlowField(mesh, linear, shifted),
                vector((x, t) -> x[0] * x[0], (x, t) -> x[1]),
                (x, t) -> x[0] * x[0]);
        assertEquals(Math.sqrt((1.0 / 30) / (1.0 / 5 + 1.0 / 3)), errors.velocityL2(), 1e-3);
        assertEquals(Math.sqrt((1.0 / 180) / (4.0 / 45)), errors.pressureL2(), 1e-3);
    }
}
