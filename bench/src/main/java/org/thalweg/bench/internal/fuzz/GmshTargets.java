package org.thalweg.bench.internal.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.thalweg.mesh.internal.io.MeshFiles;

/** The readers of Gmsh's formats. In the samples, a prefix gives a number's type: i for int, s for size_t, d for double. */
final class GmshTargets {
    private static final String NAMES = """
            $PhysicalNames
            2
            1 1 "in let"
            2 2 "Lösung"
            $EndPhysicalNames
            """;

    /** A cube with a prism beside it, a pyramid on top and a tetrahedron on that. Its bottom serves for flat meshes. */
    private static final List<String> POINTS = List.of(
            "d0 d0 d0",
            "d1 d0 d0",
            "d1 d1 d0",
            "d0 d1 d0",
            "d0 d0 d1",
            "d1 d0 d1",
            "d1 d1 d1",
            "d0 d1 d1",
            "d2 d0 d0",
            "d2 d0 d1",
            "d0 d0 d2",
            "d-1 d0 d0");

    /** Each element is its dimension, its type and its nodes. */
    private static final List<List<String>> MESHES = List.of(
            List.of("0 15 1", "1 1 1 4", "2 2 1 2 3", "2 2 1 4 3", "2 2 2 9 3"),
            List.of("1 8 1 4 5", "2 3 1 2 3 4", "2 9 2 9 3 5 6 7"),
            List.of("2 2 1 2 7", "2 2 1 7 8"),
            List.of("1 1 1 2", "2 2 1 2 5", "3 4 1 2 4 5", "3 4 2 4 5 7", "3 4 1 4 5 12"),
            List.of("2 3 1 2 3 4", "3 5 1 2 3 4 5 6 7 8", "3 6 2 9 3 6 10 7", "3 7 5 6 7 8 11", "3 4 5 8 11 12"));

    private GmshTargets() {}

    static List<Target> all() {
        return List.of(
                target("msh1", mesh -> text(version1(mesh))),
                target("msh2", mesh -> text(version2(mesh, false))),
                target("msh2-binary", mesh -> binary(version2(mesh, true))),
                target("msh40", mesh -> text(version4(mesh, "4 0"))),
                target("msh40-binary", mesh -> binary(version4(mesh, "4 1"))),
                target("msh41", mesh -> text(version4(mesh, "4.1 0"))),
                target("msh41-binary", mesh -> binary(version4(mesh, "4.1 1"))),
                target("msh-gzip", mesh -> gzipped(text(version2(mesh, false)))));
    }

    private static Target target(String name, Function<List<String>, byte[]> file) {
        return new Target(
                name,
                () -> MESHES.stream()
                        .map(mesh -> Sample.of("mesh.msh", file.apply(mesh)))
                        .toList(),
                MeshFiles::read);
    }

    private static String version1(List<String> mesh) {
        String elements = lines(mesh.size(), k -> {
            String[] words = mesh.get(k).split(" ", 3);
            return (k + 1) + " " + words[1] + " " + words[0] + " 1 " + words[2].split(" ", -1).length + " " + words[2];
        });
        return "$NOD\n12\n" + taggedPoints("") + "$ENDNOD\n$ELM\n" + mesh.size() + "\n" + elements + "$ENDELM\n";
    }

    private static String version2(List<String> mesh, boolean binary) {
        String elements = lines(mesh.size(), k -> {
            String[] words = mesh.get(k).split(" ", 3);
            String tags = words[0] + " 1 1 " + (1 + k % 2) + " " + words[2];
            return typed(
                    "i", binary ? words[1] + " 1 4 " + (k + 1) + " " + tags : (k + 1) + " " + words[1] + " 4 " + tags);
        });
        String nodes = mesh.size() % 2 == 0
                ? section("ParametricNodes", "12\n" + taggedPoints(" i1 i1 d0"))
                : section("Nodes", "12\n" + taggedPoints(""));
        return header(binary ? "2.2 1" : "2.2 0") + nodes + section("Elements", mesh.size() + "\n" + elements);
    }

    /** Cells alternate between two partitions. */
    private static String version4(List<String> mesh, String format) {
        boolean old = format.startsWith("4 ");
        String tag = old ? "i" : "s", box = "d0 d0 d0 d2 d2 d2", point = old ? box : "d0 d0 d0";
        String entities =
                "s1 s1 s1 s1\ni1 " + point + " s0\n" + lines(3, k -> "i1 " + box + " s1 i" + (k + 1) + " s1 i-1");
        String partitioned = tag + "2 " + tag + "1 i9 i1\ns0 s0 s2 s2\n"
                + lines(
                        4,
                        k -> "i" + (2 + k % 2) + " i" + (2 + k / 2) + " i1 " + tag + "1 i" + (1 + k % 2) + " " + box
                                + " s1 i2 s0");
        String nodes = old
                ? "s1 s12\ni1 i1 i1 s12\n" + taggedPoints(" d0")
                : "s1 s12 s1 s12\ni1 i1 i1 s12\n" + lines(12, k -> "s" + (k + 1))
                        + lines(12, k -> POINTS.get(k) + " d0");
        String blocks = lines(mesh.size(), k -> {
            String[] words = mesh.get(k).split(" ", 3);
            int entity = Integer.parseInt(words[0]) < 2 ? 1 : 2 + k % 2;
            return typed("i", (old ? entity + " " + words[0] : words[0] + " " + entity) + " " + words[1]) + " s1\n"
                    + typed(tag, (k + 1) + " " + words[2]);
        });
        return header(format)
                + section("Entities", entities)
                + section("PartitionedEntities", partitioned)
                + section("Nodes", nodes)
                + section("Elements", typed("s", mesh.size() + " " + mesh.size() + (old ? "" : " 1 9")) + "\n" + blocks)
                + section("Periodic", "s0\n");
    }

    private static String header(String format) {
        return section("MeshFormat", format + (format.endsWith(" 1") ? " 8\ni1\n" : " 8\n")) + NAMES;
    }

    private static String section(String name, String body) {
        return "$" + name + "\n" + body + "$End" + name + "\n";
    }

    private static String taggedPoints(String suffix) {
        return lines(POINTS.size(), k -> "i" + (k + 1) + " " + POINTS.get(k) + suffix);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(k -> line.apply(k) + "\n").collect(Collectors.joining());
    }

    private static String typed(String prefix, String numbers) {
        return prefix + numbers.replace(" ", " " + prefix);
    }

    private static byte[] text(String template) {
        return template.replaceAll("\\b[isd](?=[-\\d])", "").getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] binary(String template) {
        byte[] bytes = new byte[8192];
        ByteBuffer out = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        String gap = "";
        for (String line : template.lines().toList()) {
            if (!line.matches("[isd]-?\\d.*")) {
                out.put((gap + line + "\n").getBytes(StandardCharsets.UTF_8));
                gap = "";
                continue;
            }
            for (String item : line.split(" ", -1)) {
                int value = Integer.parseInt(item.substring(1));
                switch (item.charAt(0)) {
                    case 'd' -> out.putDouble(value);
                    case 's' -> out.putLong(value);
                    default -> out.putInt(value);
                }
            }
            gap = "\n";
        }
        return Arrays.copyOf(bytes, out.position());
    }

    private static byte[] gzipped(byte[] content) {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
