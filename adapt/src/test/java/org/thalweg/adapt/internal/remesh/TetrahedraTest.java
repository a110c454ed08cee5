package org.thalweg.adapt.internal.remesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.adapt.internal.remesh.Solids.INSIDE;
import static org.thalweg.adapt.internal.remesh.Solids.OUTSIDE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.thalweg.adapt.internal.DistortedBox;
import org.thalweg.adapt.internal.levelset.Distance;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.adapt.internal.metric.MetricFunction;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.MeshChecks;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;

class TetrahedraTest {
    private final Workers workers = Workers.of(1);
    private final SimplexMesh box = DistortedBox.regular(4, 4, 4);
    private final Remesher remesher = new Remesher(box, workers);

    @Test
    void fitsAStretchedMetricAndKeepsPlanesToTheBit() {
        MetricFunction metric = Solids.sizes(0.3, 0.3, 0.03);
        SimplexMesh mesh = remesher.adapt(box, metric);
        MeshStatistics statistics = MeshStatistics.of(mesh, metric);
        assertTrue(statistics.unitFraction() > 0.97 && statistics.worstQuality() > 0.45, statistics::toString);
        assertEquals(1, mesh.vertexCount() / MetricField.sample(mesh, metric).expectedNodes(), 0.06);
        assertEquals(box.groups(), mesh.groups());
        for (int corner = 0; corner < 3 * mesh.facetCount(); corner++) {
            int side = mesh.facets().labels()[corner / 3] - 1;
            assertEquals(side % 2, mesh.coordinates()[3 * mesh.facets().vertices()[corner] + side / 2]);
        }
    }

    @Test
    void findsTheRidgesOfATinyObliqueBoxWithOneLabel() {
        SimplexMesh placed = DistortedBox.placed(box, 2, 1e-4).withLabels(2, new int[box.facetCount()]);
        SimplexMesh mesh = placed;
        for (double size : new double[] {2e-5, 1}) {
            mesh = new Remesher(placed, workers).adapt(mesh, Solids.sizes(size, size, size));
            assertEquals(0.5e-12, mesh.measure(), 1e-22);
        }
        assertEquals(8, mesh.vertexCount());
    }

    @Test
    void aPrismOfSixteenSidesBecomesTheCylinderAndStaysIt() {
        SimplexMesh faceted = Solids.cylinder(4, 1);
        int[] labels = Arrays.stream(faceted.facets().labels())
                .map(label -> label < 5 ? 1 : label)
                .toArray();
        SimplexMesh geometry = faceted.withLabels(2, labels), mesh = geometry;
        var round = new Remesher(geometry, workers);
        for (double size : new double[] {0.25, 5, 0.3}) {
            mesh = round.adapt(mesh, Solids.sizes(size, size, size));
            // With 20 degrees to an edge, a polygon has 98 % of its circle's area.
            assertEquals(0.985 * Math.PI, mesh.measure(), 0.015 * Math.PI);
            mesh = size > 1 ? Solids.cut(mesh, DistortedBox.sample(mesh, p -> p[0] + p[2] - 0.6)) : mesh;
        }
        for (int corner = 0; corner < 3 * mesh.facetCount(); corner++) {
            double[] point = DistortedBox.point(mesh, mesh.facets().vertices()[corner]);
            if (mesh.facets().labels()[corner / 3] == 1) {
                assertEquals(1, Math.hypot(point[0], point[1]), 1e-4);
            }
        }
    }

    @Test
    void keepsABlockOfCellsALabelledLineAndALabelledPoint() {
        int[] labels = new int[box.cellCount()];
        Arrays.setAll(
                labels,
                cell -> IntStream.range(4 * cell, 4 * cell + 4)
                                .mapToObj(corner -> DistortedBox.point(box, box.cellToVertices()[corner]))
                                .flatMapToDouble(Arrays::stream)
                                .allMatch(x -> x > 0 && x < 1)
                        ? INSIDE
                        : OUTSIDE);
        var line = new Simplices(1, new int[] {vertexAt(0, 0.5, 0.5), vertexAt(0.25, 0.5, 0.5)}, new int[] {7});
        var point = new Simplices(0, new int[] {vertexAt(0.5, 0.5, 0.5)}, new int[] {8});
        SimplexMesh start = SimplexMesh.of(
                box.coordinates(), box.withLabels(3, labels).cells(), List.of(point, line, box.facets()), List.of());
        SimplexMesh mesh = remesher.adapt(start, Solids.sizes(0.1, 0.3, 0.2));
        assertEquals(0.125, Solids.volume(mesh, INSIDE), 1e-12);
        assertEquals(
                0, DistortedBox.radius(DistortedBox.point(mesh, mesh.elements(0).vertices()[0])));
        int[] ends = mesh.elements(1).vertices();
        double[] x = mesh.coordinates();
        double length = IntStream.range(0, ends.length / 2)
                .mapToDouble(i -> Vectors.distance(x, 3 * ends[2 * i], x, 3 * ends[2 * i + 1], 3))
                .sum();
        assertTrue(ends.length > 2);
        assertEquals(0.25, length, 1e-12);
    }

    private int vertexAt(double... point) {
        return IntStream.range(0, box.vertexCount())
                .filter(vertex -> Arrays.equals(point, DistortedBox.point(box, vertex)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void randomCutsKeepTheirVolumesAndTopology() {
        IntStream.range(0, 4).forEach(this::checkRandomCut);
    }

    @Test
    @Tag("slow")
    void manyRandomCutsKeepTheirVolumesAndTopology() {
        IntStream.range(4, 40).forEach(this::checkRandomCut);
    }

    private void checkRandomCut(int seed) {
        var random = new Random(31L * seed * seed + seed);
        double[] k = random.doubles(6, -7, 7).toArray();
        SimplexMesh blank = DistortedBox.cube(3, 7, random);
        SimplexMesh cut = Solids.cut(
                blank,
                DistortedBox.sample(
                        blank,
                        p -> Math.sin(k[0] * p[0] + k[1] * p[1] + k[2])
                                + Math.sin(k[3] * p[1] + k[4] * p[2]) * Math.cos(k[5] * p[0])));
        double[] sizes = random.doubles(3, 0.07, 0.35).toArray();
        SimplexMesh mesh = remesher.adapt(cut, Solids.sizes(sizes[0], sizes[1], sizes[2]));
        String name = "seed " + seed;
        assertEquals(Optional.empty(), MeshChecks.firstDefect(mesh), name);
        assertEquals(1, mesh.measure(), 1e-12, name);
        // A cap too small for a vertex of its own cannot give its volume back.
        assertEquals(Solids.volume(cut, INSIDE), Solids.volume(mesh, INSIDE), sizes[0] * sizes[1] * sizes[2], name);
        assertEquals(0, Solids.area(mesh, SimplexMesh.UNLABELLED), name);
        for (int side = 1; side <= 6; side++) {
            assertEquals(1, Solids.area(mesh, side), 1e-12, name);
        }
        for (int label : new int[] {INSIDE, OUTSIDE}) {
            assertEquals(Solids.eulerNumber(cut, label), Solids.eulerNumber(mesh, label), name);
        }
    }

    @Test
    void aCutTubeLosesItsSliversAndKeepsItsVolume() {
        MetricFunction metric = Solids.sizes(0.09, 0.09, 0.3);
        SimplexMesh cut = tube(metric), mesh = remesher.adapt(cut, metric);
        assertEquals(1, Solids.volume(mesh, INSIDE) / Solids.volume(cut, INSIDE), 1e-5);
        assertTrue(MeshStatistics.of(mesh, metric).worstQuality() > 0.4);
        for (int vertex : Solids.wall(mesh)) {
            assertEquals(0.3, fromAxis(DistortedBox.point(mesh, vertex)), 0.005);
        }
        try (Workers three = Workers.of(3)) {
            SimplexMesh again = new Remesher(box, three).adapt(cut, metric);
            assertArrayEquals(mesh.coordinates(), again.coordinates());
            assertArrayEquals(mesh.cellToVertices(), again.cellToVertices());
        }
    }

    @Test
    @Tag("slow")
    void aTubeNeitherDriftsNorRoughensOverThirtyCutsAndAdaptations() {
        SimplexMesh mesh = tube(Solids.sizes(0.07, 0.07, 0.2));
        double volume = Solids.volume(mesh, INSIDE);
        for (int cycle = 0; cycle < 30; cycle++) {
            double size = cycle % 2 == 0 ? 0.06 : 0.085;
            mesh = remesher.adapt(Solids.cut(mesh, distanceToWall(mesh)), Solids.sizes(size, size, 3 * size));
            assertEquals(1, Solids.volume(mesh, INSIDE) / volume, 1e-5);
        }
        for (int vertex : Solids.wall(mesh)) {
            assertEquals(0.3, fromAxis(DistortedBox.point(mesh, vertex)), 0.006);
        }
    }

    private double[] distanceToWall(SimplexMesh mesh) {
        double[] signs = new double[mesh.vertexCount()];
        for (int corner = 0; corner < 4 * mesh.cellCount(); corner++) {
            signs[mesh.cellToVertices()[corner]] = mesh.cells().labels()[corner / 4] == INSIDE ? -1 : 1;
        }
        Arrays.stream(Solids.wall(mesh)).forEach(vertex -> signs[vertex] = 0);
        return Distance.toZeroLevel(mesh, signs, workers);
    }

    private SimplexMesh tube(MetricFunction metric) {
        SimplexMesh blank = remesher.adapt(box, metric);
        return Solids.cut(blank, DistortedBox.sample(blank, point -> fromAxis(point) - 0.3));
    }

    private static double fromAxis(double[] point) {
        return Math.hypot(point[0] - 0.5, point[1] - 0.5);
    }

    @Test
    void refusesFoldedCellsAndImpossibleMetrics() {
        double[] folded = box.coordinates().clone();
        folded[3 * vertexAt(0.5, 0.5, 0.5)] = 0.9;
        assertRefused("folded cells", box.withCoordinates(folded), Solids.sizes(1, 1, 1));
        assertRefused("not positive definite", box, Solids.sizes(1, 0, 1));
        assertRefused("fit in memory", box, Solids.sizes(1e-4, 1e-4, 1e-4));
    }

    private void assertRefused(String cause, SimplexMesh mesh, MetricFunction metric) {
        String message = assertThrows(MeshException.class, () -> remesher.adapt(mesh, metric))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
