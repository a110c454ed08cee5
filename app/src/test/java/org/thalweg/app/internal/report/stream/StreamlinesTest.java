package org.thalweg.app.internal.report.stream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Submesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.physics.internal.FlowField;

class StreamlinesTest {
    private static final SimplexMesh SQUARE =
            BoxMesher.mesh(new double[] {-1, -1}, new double[] {1, 1}, new int[] {40, 40});

    private static FlowField flow(SimplexMesh mesh, DoubleBinaryOperator u, DoubleBinaryOperator v) {
        double[] x = mesh.coordinates(), velocity = new double[x.length];
        Arrays.setAll(velocity, at -> (at % 2 == 0 ? u : v).applyAsDouble(x[at - at % 2], x[at - at % 2 + 1]));
        return new FlowField(mesh, velocity, new double[mesh.vertexCount()]);
    }

    /** The square less the box of the given half sides about (0, y). */
    private static SimplexMesh without(double halfWidth, double halfHeight, double y) {
        double[] x = SQUARE.coordinates();
        return new Submesh(
                        SQUARE,
                        cell -> Arrays.stream(SQUARE.cellToVertices(), 3 * cell, 3 * cell + 3)
                                .anyMatch(v -> Math.abs(x[2 * v]) > halfWidth + 0.01
                                        || Math.abs(x[2 * v + 1] - y) > halfHeight + 0.01),
                        99)
                .mesh();
    }

    /** The value of a function that must be the same all along a line. */
    private static double constantOn(double[] line, DoubleBinaryOperator function, double tolerance) {
        double first = function.applyAsDouble(line[0], line[1]);
        for (int at = 2; at < line.length; at += 2) {
            assertEquals(first, function.applyAsDouble(line[at], line[at + 1]), tolerance);
        }
        return first;
    }

    /** Linear interpolation on this mesh is off by up to 0.0025 for the flows here. */
    private static void assertEvenShares(List<double[]> lines, DoubleBinaryOperator shareBelow) {
        assertArrayEquals(
                IntStream.range(0, 12).mapToDouble(k -> (k + 0.5) / 12).toArray(),
                lines.stream()
                        .mapToDouble(line -> constantOn(line, shareBelow, 3e-3))
                        .sorted()
                        .toArray(),
                3e-3);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1e-5, 1000"})
    void aChannelIsCutIntoEqualFlowRates(double size, double offset) {
        SimplexMesh mesh = SQUARE.withCoordinates(
                Arrays.stream(SQUARE.coordinates()).map(x -> offset + size * x).toArray());
        double[] velocity = flow(SQUARE, (x, y) -> 1 - y * y, (x, y) -> 0).velocity();
        Streamlines lines = Streamlines.of(new FlowField(mesh, velocity, new double[mesh.vertexCount()]));

        assertEvenShares(lines.even(), (x, y) -> {
            double height = (y - offset) / size;
            return 0.5 + 0.75 * height - 0.25 * height * height * height;
        });
        for (double[] line : lines.even()) {
            assertEquals(2, (line[line.length - 2] - line[0]) / size, 1e-6, "from the inlet to the outlet");
        }
        assertEquals(List.of(), lines.inEddies());
    }

    @ParameterizedTest
    @CsvSource({"0.5", "1"})
    void anIslandOrADividingWallKeepsTheSpacing(double halfLength) {
        // Nothing moves in the strip from 0.1 to 0.3, and a quarter of the flow passes above it.
        DoubleBinaryOperator u =
                (x, y) -> y < 0.1 ? 4.5 * (y + 1) * (0.1 - y) / 1.331 : Math.max(0, 1.5 * (y - 0.3) * (1 - y) / 0.343);
        Streamlines lines = Streamlines.of(flow(without(halfLength, 0.1, 0.2), u, (x, y) -> 0));

        assertEquals(12, lines.even().size());
        assertEquals(
                3,
                lines.even().stream()
                        .filter(line -> constantOn(line, (x, y) -> y, 0.01) > 0.3)
                        .count());
    }

    /** Large enough for the stream function to be found by iteration. */
    @Test
    void uniformFlowOnALargeMeshHasEvenlySpacedStraightLines() {
        SimplexMesh mesh = BoxMesher.mesh(new double[2], new double[] {1, 1}, new int[] {250, 250});
        double[] velocity = new double[2 * mesh.vertexCount()];
        Arrays.setAll(velocity, at -> 1 - at % 2);
        List<double[]> lines = Streamlines.of(new FlowField(mesh, velocity, new double[mesh.vertexCount()]))
                .even();
        assertEquals(12, lines.size());
        for (int line = 0; line < lines.size(); line++) {
            for (int at = 1; at < lines.get(line).length; at += 2) {
                assertEquals((line + 0.5) / 12, lines.get(line)[at], 1e-5);
            }
        }
    }

    @Test
    void aSourceInAHoleSendsStraightRays() {
        DoubleBinaryOperator u = (x, y) -> x / (x * x + y * y), v = (x, y) -> y / (x * x + y * y);
        List<double[]> lines = Streamlines.of(flow(without(0.3, 0.3, 0), u, v)).even();

        double firstAngle = Math.atan2(lines.get(0)[1], lines.get(0)[0]), covered = 0;
        for (double[] line : lines) {
            assertEquals(0, constantOn(line, (x, y) -> Math.sin(6 * (Math.atan2(y, x) - firstAngle)), 0.06), 0.06);
            covered += Math.max(Math.abs(line[line.length - 2]), Math.abs(line[line.length - 1]))
                    - Math.max(Math.abs(line[0]), Math.abs(line[1]));
        }
        assertEquals(12 * 0.7, covered, 0.05);
    }

    @Test
    void aClosedVortexHasClosedLines() {
        DoubleBinaryOperator psi = (x, y) -> (1 - x * x) * (1 - y * y);
        Streamlines lines = Streamlines.of(flow(SQUARE, (x, y) -> -2 * y * (1 - x * x), (x, y) -> 2 * x * (1 - y * y)));

        assertEvenShares(lines.even(), psi);
        for (double[] line : lines.even()) {
            assertEquals(0, Math.hypot(line[line.length - 2] - line[0], line[line.length - 1] - line[1]), 1e-12);
        }
        assertEquals(List.of(), lines.inEddies());
    }

    @Test
    void aWeakEddyGetsLinesOfItsOwn() {
        // A shear flow above y = 0, and below it the vortex psi = 0.004 (1 - x^2) y (1 + y).
        DoubleBinaryOperator u = (x, y) -> y > 0 ? y : 0.004 * (1 - x * x) * (1 + 2 * y);
        Streamlines lines = Streamlines.of(flow(SQUARE, u, (x, y) -> y > 0 ? 0 : 0.008 * x * y * (1 + y)));

        assertEquals(12, lines.even().size());
        assertEquals(2, lines.inEddies().size());
        for (double[] ring : lines.inEddies()) {
            assertTrue(constantOn(ring, (x, y) -> (1 - x * x) * y * (1 + y), 0.03) < 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"0", "NaN", "Infinity"})
    void aFlowAtRestOrNotFiniteHasNone(double speed) {
        assertEquals(
                List.of(),
                Streamlines.of(flow(SQUARE, (x, y) -> speed, (x, y) -> 0)).even());
    }
}
