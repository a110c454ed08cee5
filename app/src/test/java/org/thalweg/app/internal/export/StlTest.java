package org.thalweg.app.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;

class StlTest {
    private record Point(double x, double y, double z) {
        static Point read(ByteBuffer bytes) {
            return new Point(bytes.getFloat(), bytes.getFloat(), bytes.getFloat());
        }

        Point minus(Point other) {
            return new Point(x - other.x, y - other.y, z - other.z);
        }

        Point cross(Point other) {
            return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }

        double dot(Point other) {
            return x * other.x + y * other.y + z * other.z;
        }
    }

    private record Solid(String header, int facets, double volume, int eulerCharacteristic) {}

    /** Reads the file back, and fails unless it is a closed, oriented surface whose normals agree with its corners. */
    private static Solid extrude(SimplexMesh planar, double height) throws IOException {
        var out = new ByteArrayOutputStream();
        Prism.of(planar, height).write(out);
        ByteBuffer bytes = ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        int facets = bytes.position(80).getInt();
        assertEquals(50 * facets, bytes.remaining());
        Set<List<Point>> edges = new HashSet<>();
        Set<Point> vertices = new HashSet<>();
        double volume = 0;
        for (int facet = 0; facet < facets; facet++) {
            Point normal = Point.read(bytes), a = Point.read(bytes), b = Point.read(bytes), c = Point.read(bytes);
            assertEquals(0, bytes.getShort());
            Point twiceArea = b.minus(a).cross(c.minus(a));
            assertEquals(1, normal.dot(twiceArea) / Math.sqrt(twiceArea.dot(twiceArea)), 1e-6);
            volume += a.dot(twiceArea) / 6;
            assertTrue(edges.add(List.of(a, b)) && edges.add(List.of(b, c)) && edges.add(List.of(c, a)));
            vertices.addAll(List.of(a, b, c));
        }
        edges.forEach(edge -> assertTrue(edges.contains(List.of(edge.get(1), edge.get(0))), "an open edge"));
        String header = new String(out.toByteArray(), 0, 80, StandardCharsets.US_ASCII).trim();
        assertFalse(header.startsWith("solid"), "readers would take the file for text");
        return new Solid(header, facets, volume, vertices.size() - edges.size() / 2 + facets);
    }

    @Test
    void aFinelyMeshedSquareIsABoxOfTwelveFacets() throws IOException {
        Solid box = extrude(Plates.square(40), 0.25);

        assertEquals(12, box.facets());
        assertEquals(0.25, box.volume(), 1e-15);
    }

    @Test
    void ringsWithinRingsKeepTheirHoles() throws IOException {
        Solid rings =
                extrude(Plates.drawn("#######", "#.....#", "#.###.#", "#.#.#.#", "#.###.#", "#.....#", "#######"), 2);

        assertEquals(2 * (24 + 8), rings.volume(), 1e-12);
        assertEquals(0, rings.eulerCharacteristic(), "two tori");
    }

    @Test
    void bodiesThatTouchAtACornerAreParted() throws IOException {
        Solid pair = extrude(Plates.drawn("#.", ".#"), 1), hook = extrude(Plates.drawn("##.", "#.#", "###"), 1);

        assertEquals(4, pair.eulerCharacteristic(), "two spheres");
        assertEquals(2, pair.volume(), 1e-9);
        assertEquals(2, hook.eulerCharacteristic(), "a sphere");
        assertEquals(7, hook.volume(), 1e-9);
    }

    @Test
    void aGapTooNarrowForFloatsLeavesTheSurfaceClosed() throws IOException {
        SimplexMesh comb = Plates.drawn("#.#.", "#..#", "####");
        double[] squeezed = comb.coordinates().clone();
        for (int at = 0; at < squeezed.length; at += 2) {
            squeezed[at] -= squeezed[at] > 1.5 ? 1 - 1e-8 : 0;
        }

        assertEquals(7, extrude(comb.withCoordinates(squeezed), 1).volume(), 1e-6);
    }

    @Test
    void aTinyPartFarAwayIsMovedAndSaysSo() throws IOException {
        SimplexMesh chip =
                BoxMesher.mesh(new double[] {1000, -500}, new double[] {1000.00002, -499.99999}, new int[] {3, 3});
        Solid solid = extrude(chip, 1e-6);

        assertEquals(1, solid.volume() / 2e-16, 1e-6);
        assertEquals("Thalweg, measured from 1000.0 -500.0", solid.header());
    }

    @Test
    void aFlatPrismIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> extrude(Plates.square(1), 0));
    }

    @Property(tries = 150, seed = "31")
    void anyShapeIsWatertightAndHasItsVolume(@ForAll long seed) throws IOException {
        SimplexMesh shape = Plates.random(seed);
        double height = shape.bounds().diagonal() / 7;

        assertEquals(1, extrude(shape, height).volume() / (shape.measure() * height), 2e-5);
    }
}
