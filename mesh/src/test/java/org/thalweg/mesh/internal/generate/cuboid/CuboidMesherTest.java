package org.thalweg.mesh.internal.generate.cuboid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.MeshChecks;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.PolygonMesher;
import org.thalweg.mesh.internal.generate.PortException;

class CuboidMesherTest {
    /** What the inscribed polygon has of a circle's area. */
    private static final double INSCRIBED =
            Math.sin(2 * Math.PI / Mouth.RIM_VERTICES) / (2 * Math.PI / Mouth.RIM_VERTICES);

    private static final double DISC = INSCRIBED * Math.PI * 0.01;

    private static SimplexMesh cube(Set<String> mirrors, List<Primitive> regions, BoxPort... ports) {
        SimplexMesh mesh = CuboidMesher.mesh(new double[3], new double[] {1, 1, 1}, mirrors, List.of(ports), regions);
        assertEquals(Optional.empty(), MeshChecks.firstDefect(mesh));
        return mesh;
    }

    private static BoxPort round(String name, double x, double y, double z) {
        return BoxPort.round(name, List.of(x, y, z), 0.2, 0.5);
    }

    private static double measure(SimplexMesh mesh, String group, int dimension) {
        return mesh.group(group, dimension).stream()
                .flatMapToInt(found -> Arrays.stream(mesh.elements(dimension).in(found)))
                .mapToDouble(
                        each -> dimension == 3 ? mesh.cellMeasure(each) : mesh.fillFacetNormal(each, new double[3]))
                .sum();
    }

    @Test
    void aRoundPortLiesAtTheEndOfItsLeadWithItsRimOnTheCircle() {
        SimplexMesh mesh = cube(Set.of(), List.of(), round("in", 0, 0.7, 0.5), round("out", 0.7, 0.5, 1));
        assertEquals(1, measure(mesh, PolygonMesher.DOMAIN, 3), 1e-14);
        assertEquals(DISC, measure(mesh, PolygonMesher.LEADS, 3), 1e-14);
        assertEquals(DISC, measure(mesh, "in", 2), 1e-14);
        assertEquals(1 - DISC, measure(mesh, "front", 2), 1e-14);
        assertEquals(6 + 2 * 3, Arrays.stream(mesh.facets().labels()).distinct().count()); // mouth, wall and end
        double[] x = mesh.coordinates();
        assertEquals(
                Mouth.RIM_VERTICES,
                IntStream.range(0, mesh.vertexCount())
                        .filter(v -> x[3 * v] == -0.5)
                        .filter(v -> Math.abs(Math.hypot(x[3 * v + 1] - 0.7, x[3 * v + 2] - 0.5) - 0.1) < 1e-15)
                        .count());
    }

    @Test
    void portsMayFillASideOrTouchItsEdges() {
        SimplexMesh mesh = cube(
                Set.of(),
                List.of(),
                BoxPort.rectangular("all", List.of(0.0, 0.5, 0.5), List.of(1.0, 1.0), 0.1),
                BoxPort.round("inscribed", List.of(1.0, 0.5, 0.5), 0.999, 0.1),
                BoxPort.rectangular("slot", List.of(0.1, 1.0, 0.2), List.of(0.2, 0.4), 0),
                BoxPort.rectangular("beside", List.of(0.3, 1.0, 0.4), List.of(0.2, 0.2), 0.1),
                round("tangent", 0.1005, 0.1, 0));
        assertEquals(Optional.empty(), mesh.group("left", 2));
        assertEquals(1, measure(mesh, "all", 2), 1e-14);
        assertEquals(25 * DISC, measure(mesh, "inscribed", 2), 1e-14);
        assertEquals(0.88, measure(mesh, "top", 2), 1e-14);
        assertEquals(1 - DISC, measure(mesh, "back", 2), 1e-14);
    }

    @Test
    void mirrorsCutPortsAndTakeInTheWallsOfTheirLeads() {
        SimplexMesh mesh = cube(
                Set.of("bottom", "back"),
                List.of(),
                round("quarter", 0, 0, 0),
                round("half", 0.5, 1, 0),
                BoxPort.rectangular("slot", List.of(1.0, 0.0, 0.5), List.of(0.4, 0.2), 1));
        assertEquals(DISC / 4, measure(mesh, "quarter", 2), 1e-14);
        assertEquals(DISC / 2, measure(mesh, "half", 2), 1e-14);
        assertEquals(0.04, measure(mesh, "slot", 2), 1e-14);
        assertEquals(1 + 0.05 + 0.1, measure(mesh, "back", 2), 1e-14);
        assertEquals(1 + 0.05 + 0.2, measure(mesh, "bottom", 2), 1e-14);
    }

    @Test
    void misfitsAreRefusedWithWhatToTry() {
        assertRefused(
                "is 0.1 off the surface of the box; the nearest point on it is [0, 0.5, 0.5]",
                round("a", 0.1, 0.5, 0.5));
        assertRefused(
                "between 'left' and 'top'; the nearest centre that fits is [0, 0.9, 0.5]", round("a", 0, 0.95, 0.5));
        assertRefused("centre it on a side of type slip", round("a", 0, 0.5, 0));
        assertRefused("overlaps port 'a' by 0.05", round("a", 0, 0.5, 0.5), round("b", 0, 0.65, 0.5));
        assertRefused("no room for a wall", round("a", 0, 0.5, 0.5), round("b", 0, 0.7, 0.5));
        assertRefused("larger than the side 'left'", BoxPort.round("a", List.of(0.0, 0.5, 0.5), 20, 0));
    }

    private static void assertRefused(String expected, BoxPort... ports) {
        String message = String.valueOf(assertThrows(PortException.class, () -> cube(Set.of(), List.of(), ports))
                .getMessage());
        assertTrue(message.contains(expected), message);
    }

    @Test
    void regionsHaveTheirVolumesAndEndAtTheBox() {
        SimplexMesh mesh = cube(
                Set.of(),
                List.of(
                        Primitive.box("box", List.of(0.6, 0.6, -1.0), List.of(0.9, 0.8, 0.5)),
                        Primitive.ball("ball", List.of(0.8, 0.2, 1.0), 0.1),
                        Primitive.cylinder("pipe", List.of(0.3, 0.5, 0.5), List.of(-1.0, 0.5, 0.5), 0.1)),
                round("in", 0, 0.5, 0.5));
        assertEquals(0.03, measure(mesh, "box", 3), 1e-14);
        assertEquals(1, measure(mesh, "ball", 3) / (2e-3 / 3 * Math.PI), 0.04);
        assertEquals(1, measure(mesh, "pipe", 3) / (3e-3 * Math.PI), 0.015);
        assertEquals(1, measure(mesh, "in", 2) / DISC, 0.003);
    }

    @Test
    void randomPortsGiveValidMeshesOfAnySize() {
        IntStream.range(0, 12).forEach(seed -> checkRandom(seed, 0));
    }

    @Test
    @Tag("slow")
    void randomRegionsGiveValidMeshesOfAnySize() {
        IntStream.range(0, 30).forEach(seed -> checkRandom(seed, 1 + seed % 3));
    }

    /** On a coarse lattice, ports often touch, overlap, overhang, or are centred on a mirror. */
    @Test
    @Tag("slow")
    void crowdedPortsAreRefusedOrKeepAWholeAHalfOrAQuarterOfTheirArea() {
        var random = new Random(8);
        Set<String> mirrors = Set.of("bottom", "back");
        Set<Long> parts = new HashSet<>();
        List<BoxPort> fitting = new ArrayList<>();
        for (int trial = 0; trial < 150; trial++) {
            fitting.subList(0, trial % 10 == 0 ? fitting.size() : 0).clear();
            double size = 0.2 * random.nextInt(1, 4);
            var centre = List.of(0.0, 0.2 * random.nextInt(5), 0.2 * random.nextInt(5));
            var port = new BoxPort("p" + trial, centre, List.of(size, size), random.nextBoolean(), random.nextInt(2));
            fitting.add(port);
            try {
                SimplexMesh mesh = cube(mirrors, List.of(), fitting.toArray(BoxPort[]::new));
                double whole = size * size * (port.isRound() ? INSCRIBED * Math.PI / 4 : 1);
                long cuts = centre.stream().skip(1).filter(x -> x == 0).count();
                assertEquals(whole / (1 << cuts), measure(mesh, port.name(), 2), 1e-12, port::toString);
                parts.add(cuts);
            } catch (PortException misfit) {
                assertEquals(port.name(), misfit.portName());
                fitting.remove(port);
            }
        }
        assertEquals(Set.of(0L, 1L, 2L), parts);
    }

    /** Half of the cases have all their lengths in steps, so that things touch and line up. */
    private static void checkRandom(int seed, int regionCount) {
        var random = new Random(7919L * seed + regionCount);
        double scale = Math.pow(10, random.nextDouble(-5, 3)), step = scale * (seed % 2 == 0 ? 0.05 : 1e-9);
        double[] min = new double[3], max = new double[3];
        Arrays.setAll(min, axis -> draw(random, -3 * scale, 3 * scale, step));
        Arrays.setAll(max, axis -> min[axis] + draw(random, 0.6 * scale, 3 * scale, step));
        List<BoxPort> ports = new ArrayList<>();
        for (int side = 0; side < 6; side++) {
            double first = draw(random, 0.05 * scale, 0.3 * scale, step);
            double second = random.nextBoolean() ? first : draw(random, 0.05 * scale, 0.3 * scale, step);
            List<Double> centre = drawPoint(random, min, max, Math.max(first, second), step);
            centre.set(side / 2, (side % 2 == 0 ? min : max)[side / 2]);
            ports.add(new BoxPort(
                    "port" + side, centre, List.of(2 * first, 2 * second), first == second, random.nextInt(3) * first));
        }
        List<Primitive> regions = new ArrayList<>();
        while (regions.size() < regionCount) {
            double radius = draw(random, 0.1 * scale, 0.5 * scale, step);
            List<Double> from = drawPoint(random, min, max, 0, step), to = new ArrayList<>(from);
            int axis = random.nextInt(3);
            to.set(axis, from.get(axis) + 3 * radius);
            regions.add(
                    switch (random.nextInt(3)) {
                        case 0 -> Primitive.ball("ball", from, radius);
                        case 1 -> Primitive.cylinder("cylinder", from, to, radius);
                        default ->
                            Primitive.box(
                                    "box",
                                    from,
                                    to.stream().map(x -> x + radius).toList());
                    });
        }
        SimplexMesh mesh = CuboidMesher.mesh(min, max, Set.of(), ports, regions);

        String which = "seed " + seed;
        assertEquals(Optional.empty(), MeshChecks.firstDefect(mesh), which);
        double a = max[0] - min[0], b = max[1] - min[1], c = max[2] - min[2], leads = 0;
        for (BoxPort port : ports) {
            double area = measure(mesh, port.name(), 2);
            assertEquals(
                    port.isRound() ? Math.PI / 4 : 1,
                    area / port.size().get(0) / port.size().get(1),
                    0.02,
                    which);
            leads += area * port.lead();
        }
        assertEquals(1, mesh.measure() / (a * b * c + leads), 1e-12, which);
        // A crack between cells would add to the surface.
        double surface = mesh.groups().stream()
                .map(Group::name)
                .mapToDouble(name -> measure(mesh, name, 2))
                .sum();
        assertEquals(2, surface / (a * b + b * c + c * a), 1e-12, which);
        assertArrayEquals(
                mesh.cellToVertices(),
                CuboidMesher.mesh(min, max, Set.of(), ports, regions).cellToVertices());
    }

    private static double draw(Random random, double from, double to, double step) {
        return from + step * Math.floor(random.nextDouble() * ((to - from) / step + 0.999));
    }

    private static List<Double> drawPoint(Random random, double[] min, double[] max, double margin, double step) {
        List<Double> point = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            point.add(draw(random, min[axis] + margin, max[axis] - margin, step));
        }
        return point;
    }
}
