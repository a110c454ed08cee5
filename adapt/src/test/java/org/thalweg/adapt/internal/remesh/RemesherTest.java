package org.thalweg.adapt.internal.remesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.adapt.internal.metric.MetricFunction;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;

class RemesherTest {
    private final SimplexMesh square = Shapes.square(10);
    private final Remesher remesher = new Remesher(square, Workers.SERIAL);

    static Stream<PlaneMetric> benchmarks() {
        return Stream.of(PlaneMetric.linear(8), PlaneMetric.polar(8), PlaneMetric.circle(3));
    }

    @ParameterizedTest
    @MethodSource("benchmarks")
    void fitsAnAnalyticMetricInOneCall(PlaneMetric metric) {
        assertFits(remesher.adapt(square, metric), metric);
    }

    @ParameterizedTest
    @MethodSource("benchmarks")
    @Tag("slow")
    void fitsAMetricThatIsSampledAtTheVerticesOfEachPass(PlaneMetric metric) {
        SimplexMesh mesh = square;
        for (int pass = 0; pass < 4; pass++) {
            mesh = remesher.adapt(mesh, MetricField.sample(mesh, metric));
        }
        assertFits(mesh, metric);
    }

    @Test
    void nodeCountDoesNotDependOnTheStart() {
        double size = 0.02, unitMesh = 2 / Math.sqrt(3) / (size * size) + 2 / size;
        for (int cells : new int[] {1, 3, 40, 55, 65, 170}) {
            SimplexMesh mesh = remesher.adapt(Shapes.square(cells), PlaneMetric.uniform(size));
            assertEquals(1, mesh.vertexCount() / unitMesh, 0.03, "from " + cells + " cells a side");
        }
    }

    @Test
    void mostVerticesOfAFittingMeshStay() {
        PlaneMetric metric = PlaneMetric.linear(3);
        SimplexMesh first = remesher.adapt(remesher.adapt(square, metric), metric);
        Set<List<Double>> kept = points(first);
        kept.retainAll(points(remesher.adapt(first, metric)));
        assertTrue(kept.size() > 0.8 * first.vertexCount(), kept.size() + " of " + first.vertexCount());
    }

    @Test
    void finishesOnAMetricThatJumpsBetweenEquallyDenseTensors() {
        MetricFunction chequered = () -> (points, at, out, outAt) -> {
            boolean upright = ((int) (7 * points[at]) + (int) (5 * points[at + 1])) % 2 == 0;
            out[outAt] = upright ? 6400 : 100;
            out[outAt + 1] = 0;
            out[outAt + 2] = upright ? 100 : 6400;
        };
        SimplexMesh mesh = remesher.adapt(square, chequered);
        assertEquals(1, mesh.measure(), 1e-12);
        assertTrue(MeshStatistics.of(mesh, chequered).worstQuality() > 0);
    }

    @Test
    void neighboursGetCloseNumbers() {
        SimplexMesh mesh = remesher.adapt(square, PlaneMetric.uniform(0.01));
        int[] vertices = mesh.cellToVertices();
        for (int corner = 1; corner < vertices.length; corner++) {
            assertTrue(Math.abs(vertices[corner] - vertices[corner - 1]) < 6 * Math.sqrt(mesh.vertexCount()));
        }
    }

    @Test
    void threadsDoNotChangeTheResult() {
        SimplexMesh start = Shapes.square(100);
        MetricField metric = MetricField.sample(Shapes.square(37), PlaneMetric.polar(3));
        try (Workers workers = Workers.of(3)) {
            SimplexMesh serial = remesher.adapt(start, metric);
            SimplexMesh threaded = new Remesher(square, workers).adapt(start, metric);
            assertArrayEquals(serial.coordinates(), threaded.coordinates());
            assertArrayEquals(serial.cellToVertices(), threaded.cellToVertices());
        }
    }

    @Test
    void statisticsOfHalvedSquaresAreExact() {
        MeshStatistics statistics = MeshStatistics.of(square, PlaneMetric.uniform(0.08));
        assertEquals(320, statistics.edges());
        assertEquals(220.0 / 320, statistics.unitFraction());
        assertEquals(1.25, statistics.shortestEdge(), 1e-12);
        assertEquals(1.25 * Math.sqrt(2), statistics.longestEdge(), 1e-12);
        assertEquals(Math.sqrt(3) / 2, statistics.worstQuality(), 1e-12);
    }

    @Test
    void refusesOtherDimensionsOverlapsAndSingularMetrics() {
        double[] corners = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1};
        SimplexMesh tetrahedron =
                SimplexMesh.of(corners, new Simplices(3, new int[] {0, 1, 2, 3}, new int[1]), List.of(), List.of());
        assertRefused("cannot be adapted to a geometry in 2", tetrahedron, PlaneMetric.uniform(1));

        var folded = new Simplices(2, new int[] {0, 1, 2, 0, 1, 3}, new int[2]);
        SimplexMesh overlap = SimplexMesh.of(new double[] {0, 0, 1, 0, 0, 1, 1, 1}, folded, List.of(), List.of());
        assertRefused("cells overlap at", overlap, PlaneMetric.uniform(1));

        assertRefused("not positive definite", square, PlaneMetric.uniform(0));
    }

    private void assertRefused(String cause, SimplexMesh mesh, MetricFunction metric) {
        String message = assertThrows(MeshException.class, () -> remesher.adapt(mesh, metric))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static void assertFits(SimplexMesh mesh, MetricFunction metric) {
        MeshStatistics statistics = MeshStatistics.of(mesh, metric);
        assertTrue(statistics.unitFraction() >= 0.99 && statistics.worstQuality() >= 0.3, statistics::toString);
        assertEquals(1, mesh.vertexCount() / MetricField.sample(mesh, metric).expectedNodes(), 0.04);
        assertEquals(1, mesh.measure(), 1e-12);
    }

    private static Set<List<Double>> points(SimplexMesh mesh) {
        double[] x = mesh.coordinates();
        return IntStream.range(0, mesh.vertexCount())
                .mapToObj(v -> List.of(x[2 * v], x[2 * v + 1]))
                .collect(Collectors.toSet());
    }
}
