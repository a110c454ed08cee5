package org.thalweg.app.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An STL file as a reader finds it. */
record Solid(String header, int facets, double volume, int eulerCharacteristic) {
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

    /** Reads the file back, and fails unless it is a closed, oriented surface whose normals agree with its corners. */
    static Solid of(Stl stl) throws IOException {
        var out = new ByteArrayOutputStream();
        stl.write(out);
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
}
