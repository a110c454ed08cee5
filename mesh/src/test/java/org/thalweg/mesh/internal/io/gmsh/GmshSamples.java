package org.thalweg.mesh.internal.io.gmsh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.io.MeshFiles;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.scan.FileScanner;

/**
 * One mesh in every encoding: a 2 x 1 rectangle at z = 5 made of two triangles, one of them clockwise. Its node numbers
 * have gaps, node 77 is in no cell, and its left side is in two groups.
 */
public final class GmshSamples {
    private static final String NAMES = """
            $PhysicalNames
            3
            1 1 "in let"
            1 2 "walls"
            2 1 "Lösung"
            $EndPhysicalNames
            """;

    public static final String TEXT_22 = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n" + NAMES + """
            $Nodes
            5
            10 0 0 5
            77 9 9 0
            20 2 0 5
            900000 2 1.0e0 5
            40 0 1 5
            $EndNodes
            $Elements
            7
            1 15 2 0 9 77
            2 1 2 1 4 40 10
            3 1 2 2 4 40 10
            4 1 2 2 1 10 20
            5 1 4 0 2 1 1 20 900000
            6 2 2 1 1 10 20 900000
            7 2 2 1 1 10 40 900000
            $EndElements
            """;

    /** In these templates a number's prefix gives its type: i for int, s for size_t, d for double. */
    private static final String BINARY_22 = """
            $Nodes
            5
            i10 d0 d0 d5 i77 d9 d9 d0 i20 d2 d0 d5 i900000 d2 d1 d5 i40 d0 d1 d5
            $EndNodes
            $Elements
            7
            i15 i1 i2 i1 i0 i9 i77
            i1 i3 i2 i2 i1 i4 i40 i10 i3 i2 i4 i40 i10 i4 i2 i1 i10 i20
            i1 i1 i4 i5 i0 i2 i1 i1 i20 i900000
            i2 i2 i2 i6 i1 i1 i10 i20 i900000 i7 i1 i1 i10 i40 i900000
            $EndElements
            """;

    private static final String BODY_41 = """
            $Entities
            s1 s3 s1 s0
            i9 d9 d9 d0 s0
            i1 d0 d0 d5 d2 d0 d5 s1 i2 s0
            i2 d2 d0 d5 d2 d1 d5 s0 s0
            i4 d0 d0 d5 d0 d1 d5 s2 i1 i-2 s0
            i1 d0 d0 d5 d2 d1 d5 s1 i1 s3 i1 i2 i-4
            $EndEntities
            $Notes
            d1 s2 i3
            $EndNotes
            $Nodes
            s2 s5 s10 s900000
            i0 i9 i0 s2 s10 s77
            d0 d0 d5 d9 d9 d0
            i2 i1 i1 s3 s20 s900000 s40
            d2 d0 d5 d1 d0
            d2 d1 d5 d1 d1
            d0 d1 d5 d0 d1
            $EndNodes
            $Elements
            s5 s6 s1 s7
            i0 i9 i15 s1
            s1 s77
            i1 i4 i1 s1
            s2 s40 s10
            i1 i1 i1 s1
            s4 s10 s20
            i1 i2 i1 s1
            s5 s20 s900000
            i2 i1 i2 s2
            s6 s10 s20 s900000
            s7 s10 s40 s900000
            $EndElements
            """;

    private static final String BODY_40 = """
            $Entities
            s1 s3 s1 s0
            i9 d9 d9 d0 d9 d9 d0 s0
            i1 d0 d0 d5 d2 d0 d5 s1 i2 s0
            i2 d2 d0 d5 d2 d1 d5 s0 s0
            i4 d0 d0 d5 d0 d1 d5 s2 i1 i2 s0
            i1 d0 d0 d5 d2 d1 d5 s1 i1 s0
            $EndEntities
            $Nodes
            s2 s5
            i9 i0 i0 s2 i10 d0 d0 d5 i77 d9 d9 d0
            i1 i1 i1 s3 i20 d2 d0 d5 d1 i900000 d2 d1 d5 d1 i40 d0 d1 d5 d0
            $EndNodes
            $Elements
            s4 s5
            i4 i1 i1 s1 i2 i40 i10
            i1 i1 i1 s1 i4 i10 i20
            i2 i1 i1 s1 i5 i20 i900000
            i1 i2 i2 s2 i6 i10 i20 i900000 i7 i10 i40 i900000
            $EndElements
            """;

    static final String TEXT_1 = """
            $NOD
            3
            1 0 0 0
            2 2 0 0
            4 0 1 0
            $ENDNOD
            $ELM
            2
            1 1 7 3 2 1 2
            2 2 9 1 3 1 2 4
            $ENDELM
            """;

    public static final String TEXT_41 = "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n" + NAMES + untyped(BODY_41);

    private GmshSamples() {}

    public static List<byte[]> all() {
        List<byte[]> files = new ArrayList<>();
        files.add(utf8(TEXT_22));
        files.add(utf8(TEXT_41));
        files.add(utf8("$MeshFormat\n4 0 8\n$EndMeshFormat\n" + NAMES + untyped(BODY_40)));
        files.add(binary("4", BODY_40, ByteOrder.LITTLE_ENDIAN, 8));
        files.add(utf8("\uFEFF$Comments\n$Nodes\n$EndComments\n" + TEXT_22.replace("\n", " \r\n")));
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            files.add(binary("2.2", BINARY_22, order, 8));
            files.add(binary("4.1", BODY_41, order, 8));
            files.add(binary("4.1", BODY_41, order, 4));
        }
        return files;
    }

    public static byte[] binary41() {
        return binary("4.1", BODY_41, ByteOrder.LITTLE_ENDIAN, 8);
    }

    private static String untyped(String template) {
        return template.replaceAll("\\b[isd](?=[-\\d])", "");
    }

    private static byte[] binary(String version, String body, ByteOrder order, int sizeBytes) {
        byte[] bytes = new byte[4096];
        ByteBuffer out = ByteBuffer.wrap(bytes).order(order);
        String file = "$MeshFormat\n" + version + " 1 " + sizeBytes + "\ni1\n$EndMeshFormat\n" + NAMES + body;
        boolean afterData = false;
        for (String line : file.lines().toList()) {
            boolean isData = line.matches("[isd]\\d.*");
            if (isData) {
                for (String item : line.split(" ", -1)) {
                    long value = Long.parseLong(item.substring(1));
                    if (item.startsWith("d")) {
                        out.putDouble((double) value);
                    } else if (item.startsWith("s") && sizeBytes == 8) {
                        out.putLong(value);
                    } else {
                        out.putInt((int) value);
                    }
                }
            } else {
                out.put(utf8((afterData ? "\n" : "") + line + "\n"));
            }
            afterData = isData;
        }
        return Arrays.copyOf(bytes, out.position());
    }

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static ImportedMesh load(byte[] bytes) {
        return MeshFiles.importFrom(new FileScanner("part.msh", bytes));
    }

    /** Each group as {@code dimension:tag:name=elements}. */
    public static List<String> groupsOf(SimplexMesh mesh) {
        return mesh.groups().stream()
                .map(group -> group.dimension() + ":" + group.tag() + ":" + group.name() + "="
                        + mesh.elements(group.dimension()).in(group).length)
                .toList();
    }
}
