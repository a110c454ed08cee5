package org.thalweg.adapt.internal.remesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.thalweg.adapt.internal.metric.MetricFunction;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Submesh;

class RemesherPropertiesTest {
    /** Where a shape of about unit radius is put: any size, and up to a thousand sizes from the origin. */
    private record Placement(double scale, double x, double y) {
        static Placement random(Random random) {
            double scale = Math.pow(10, random.nextDouble(-5, 3));
            double offset = scale * Math.pow(10, random.nextDouble(-1, 3));
            return new Placement(scale, offset * random.nextDouble(-1, 1), offset * random.nextDouble(-1, 1));
        }

        SimplexMesh of(SimplexMesh mesh) {
            double[] placed = mesh.coordinates().clone();
            Arrays.setAll(placed, i -> scale * placed[i] + (i % 2 == 0 ? x : y));
            return mesh.withCoordinates(placed);
        }

        /** Turning, stretched up to 100:1, and from a few thousand cells to less than one. */
        MetricFunction metric(Random random) {
            double size = scale * Math.pow(10, random.nextDouble(-1.2, 0.5));
            double stretch = Math.pow(10, random.nextDouble());
            double angle = random.nextDouble(Math.PI), twist = random.nextDouble(2), wave = random.nextDouble(6);
            return new PlaneMetric(
                    (px, py) -> angle + twist * (px - x) / scale,
                    (px, py) -> size / stretch * Math.exp(Math.sin(wave * (py - y) / scale)),
                    (px, py) -> size * stretch);
        }
    }

    @Property(seed = "11", tries = 40, shrinking = ShrinkingMode.OFF)
    @Tag("slow")
    void polygonsKeepTheirAreasLengthsPointsAndGroups(@ForAll long seed) {
        var random = new Random(seed);
        Placement placement = Placement.random(random);
        SimplexMesh start = placement.of(withLabelPerFacet(Shapes.nested(star(random))));
        var remesher = new Remesher(start, Workers.SERIAL);
        SimplexMesh mesh = start;
        for (int pass = 0; pass < 3; pass++) {
            mesh = remesher.adapt(mesh, placement.metric(random));
            assertValid(mesh);
            assertSameMeasures(start, mesh, 1);
            assertSameMeasures(start, mesh, 2);
            assertEquals(start.groups(), mesh.groups());
            assertEquals(placement.x(), mesh.coordinates()[2 * mesh.elements(0).vertices()[0]]);
        }
    }

    @Property(seed = "12", tries = 20, shrinking = ShrinkingMode.OFF)
    void unlabelledBordersAndPinchedDomainsKeepTheirTopology(@ForAll long seed) {
        var random = new Random(seed);
        Placement placement = Placement.random(random);
        SimplexMesh disc = Shapes.fan(Shapes.circle(12));
        SimplexMesh fine = new Remesher(disc, Workers.SERIAL).adapt(disc, PlaneMetric.uniform(0.3));
        int[] labels = random.ints(fine.cellCount(), 0, 4).toArray();
        SimplexMesh start = placement.of(new Submesh(fine.withLabels(2, labels), cell -> labels[cell] > 0, 8).mesh());
        var remesher = new Remesher(placement.of(disc), Workers.SERIAL);
        SimplexMesh mesh = start;
        for (int pass = 0; pass < 2; pass++) {
            mesh = remesher.adapt(mesh, placement.metric(random));
            assertValid(mesh);
            for (int label = 1; label < 4; label++) {
                assertEquals(eulerNumber(start, label), eulerNumber(mesh, label));
            }
        }
    }

    @Property(seed = "13", tries = 20, shrinking = ShrinkingMode.OFF)
    @Tag("slow")
    void curvedPartsKeepTheirArea(@ForAll long seed) {
        var random = new Random(seed);
        Placement placement = Placement.random(random);
        int lobes = random.nextInt(2, 6), segments = random.nextInt(100, 300);
        double depth = random.nextDouble(0.2), phase = random.nextDouble(Math.PI);
        double[] outline = Shapes.circle(segments);
        Arrays.setAll(
                outline, i -> outline[i] * (1 + depth * Math.sin(phase + 2 * Math.PI * lobes * (i >> 1) / segments)));
        double area = Math.PI * (1 + depth * depth / 2) * placement.scale() * placement.scale();
        SimplexMesh mesh = placement.of(Shapes.nested(outline));
        var remesher = new Remesher(mesh, Workers.SERIAL);
        for (int pass = 0; pass < 3; pass++) {
            mesh = remesher.adapt(mesh, placement.metric(random));
            assertValid(mesh);
            assertEquals(1, mesh.measure() / area, 2e-3);
            assertEquals(1, 4 * Shapes.measurePerLabel(mesh, 2).get(Shapes.CORE) / area, 2e-3);
        }
    }

    private static double[] star(Random random) {
        int corners = random.nextInt(4, 14);
        double[] outline = new double[2 * corners];
        for (int corner = 0; corner < corners; corner++) {
            double angle = 2 * Math.PI * (corner + random.nextDouble(0.9)) / corners;
            double radius = random.nextDouble(0.2, 1.5);
            outline[2 * corner] = radius * Math.cos(angle);
            outline[2 * corner + 1] = radius * Math.sin(angle);
        }
        return outline;
    }

    private static SimplexMesh withLabelPerFacet(SimplexMesh mesh) {
        return mesh.withLabels(1, IntStream.rangeClosed(1, mesh.facetCount()).toArray());
    }

    /** Building a mesh turns inverted cells over, so they show as an edge that both its cells run along the same way. */
    private static void assertValid(SimplexMesh mesh) {
        int[] side = new int[2];
        long[] edges = new long[3 * mesh.cellCount()];
        for (int corner = 0; corner < edges.length; corner++) {
            assertTrue(mesh.cellMeasure(corner / 3) > 0);
            mesh.fillSide(corner / 3, corner % 3, side, 0);
            edges[corner] = (long) side[0] * mesh.vertexCount() + side[1];
        }
        Arrays.sort(edges);
        assertTrue(IntStream.range(1, edges.length).allMatch(i -> edges[i] != edges[i - 1]));
        assertEquals(
                mesh.vertexCount(),
                Arrays.stream(mesh.cellToVertices()).distinct().count());
    }

    private static void assertSameMeasures(SimplexMesh before, SimplexMesh after, int dimension) {
        Map<Integer, Double> expected = Shapes.measurePerLabel(before, dimension);
        Map<Integer, Double> actual = Shapes.measurePerLabel(after, dimension);
        assertEquals(List.copyOf(expected.keySet()), List.copyOf(actual.keySet()));
        expected.forEach((label, measure) -> assertEquals(1, actual.get(label) / measure, 1e-10));
    }

    private static int eulerNumber(SimplexMesh mesh, int label) {
        SimplexMesh part = new Submesh(mesh, cell -> mesh.cells().labels()[cell] == label, 0).mesh();
        int edges = (part.vertexToVertices().targets().length - part.vertexCount()) / 2;
        return part.vertexCount() - edges + part.cellCount();
    }
}
