package org.thalweg.mesh.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.junit.jupiter.api.function.Executable;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.element.Inventory;
import org.thalweg.mesh.internal.io.scan.FileScanner;

/** Shared by the tests of readers. A file is a text with one character for each byte. */
public final class Readings {
    private Readings() {}

    public static ImportedMesh load(String file) {
        return MeshFiles.importFrom(new FileScanner("part", bytes(file)));
    }

    public static byte[] bytes(String file) {
        return file.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Takes a type as VTK names it. */
    public static String binary(String type, ByteOrder order, double... values) {
        ByteBuffer out = ByteBuffer.allocate(Long.BYTES * values.length).order(order);
        for (double value : values) {
            switch (type.replace("U", "")) {
                case "Int8" -> out.put((byte) value);
                case "Int16" -> out.putShort((short) value);
                case "Int32" -> out.putInt((int) value);
                case "Int64" -> out.putLong((long) value);
                case "Float32" -> out.putFloat((float) value);
                default -> out.putDouble(value);
            }
        }
        return new String(out.array(), 0, out.position(), StandardCharsets.ISO_8859_1);
    }

    /** Each as {@code dimension:tag:name=elements}. */
    public static String groupsOf(Mesh mesh) {
        return Inventory.of(mesh).groups().stream()
                .map(group -> group.dimension() + ":" + group.tag() + ":" + group.name() + "=" + group.elements())
                .sorted()
                .collect(Collectors.joining(" "));
    }

    public static void assertMesh(int cells, double measure, String groups, Mesh mesh) {
        assertEquals(cells, mesh.cellCount());
        assertEquals(measure, mesh.measure(), 1e-12 * measure);
        assertEquals(groups, groupsOf(mesh));
    }

    public static void assertRefused(String expected, String file) {
        assertRefusal(expected, () -> load(file).cells());
    }

    public static void assertRefusal(String expected, Executable reading) {
        String message = assertThrows(MeshException.class, reading).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
