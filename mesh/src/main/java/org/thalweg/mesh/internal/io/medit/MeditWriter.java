package org.thalweg.mesh.internal.io.medit;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.io.element.Shape;
import org.thalweg.mesh.internal.io.element.ShapedElements;
import tools.jackson.core.io.NumberOutput;

/** Writes a Medit mesh in text. An element's reference is the number of its group, or 0, and names are in comments. */
public final class MeditWriter {
    /** The format also has prisms and pyramids, but Gmsh 4.8 drops those without a word. */
    private static final Set<Shape> SHAPES =
            EnumSet.of(Shape.TRIANGLE, Shape.QUADRANGLE, Shape.TETRAHEDRON, Shape.HEXAHEDRON);

    private final Mesh mesh;
    private final Writer out;

    private MeditWriter(Mesh mesh, Writer out) {
        this.mesh = mesh;
        this.out = out;
    }

    /** Splits the mesh into simplices unless {@link #holdsCellsOf} it, and leaves the stream open. */
    public static void write(Mesh mesh, OutputStream stream) throws IOException {
        var out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        Mesh written = holdsCellsOf(mesh) ? mesh : mesh.simplices();
        new MeditWriter(written, out).write(ShapedElements.of(written).orElseThrow());
        out.flush();
    }

    /** Whether every cell is written as it is. */
    public static boolean holdsCellsOf(Mesh mesh) {
        return mesh instanceof SimplexMesh
                || ShapedElements.of(mesh)
                        .map(byDimension -> byDimension.get(byDimension.size() - 1))
                        .filter(cells -> IntStream.range(0, cells.count())
                                .mapToObj(cells::shape)
                                .allMatch(SHAPES::contains))
                        .isPresent();
    }

    /** A clause on the first group that the file cannot hold whole. */
    public static Optional<String> lossOfGroups(Mesh mesh) {
        List<Map<Integer, Integer>> references = IntStream.rangeClosed(0, 3)
                .mapToObj(dimension -> references(mesh, dimension))
                .toList();
        return mesh.groups().stream()
                .filter(group -> group.dimension() == 0
                        || group.labels().stream()
                                .anyMatch(label ->
                                        references.get(group.dimension()).getOrDefault(label, 0) != group.tag()))
                .findFirst()
                .map(group -> "the group '" + (group.name().isEmpty() ? group.tag() : group.name())
                        + "' is not kept whole, since the format has one group for an element and none for points;"
                        + " .msh and .vtu keep it");
    }

    /** By label. Of groups that overlap, the one with the fewest labels says most. */
    private static Map<Integer, Integer> references(Mesh mesh, int dimension) {
        Map<Integer, Integer> references = new HashMap<>();
        mesh.groups().stream()
                .filter(group -> group.dimension() == dimension)
                .sorted(Comparator.comparingInt(group -> group.labels().size()))
                .forEach(group -> group.labels().forEach(label -> references.putIfAbsent(label, group.tag())));
        return references;
    }

    private void write(List<ShapedElements> byDimension) throws IOException {
        // Gmsh looks for the dimension on a line of its own.
        out.write("MeshVersionFormatted 2\n\nDimension\n" + mesh.dim() + "\n\n");
        for (Group group : mesh.groups()) {
            if (!group.name().isEmpty() && group.dimension() > 0) {
                String name = group.name().replaceAll("\\p{Cntrl}", " ");
                out.write("# Group " + group.dimension() + " " + group.tag() + " " + name + "\n");
            }
        }
        out.write("\nVertices\n" + mesh.vertexCount() + "\n");
        double[] coordinates = mesh.coordinates();
        for (int at = 0; at < coordinates.length; at++) {
            out.write(NumberOutput.toString(coordinates[at], /* useFastWriter= */ true));
            out.write((at + 1) % mesh.dim() == 0 ? " 0\n" : " ");
        }
        for (ShapedElements elements : byDimension) {
            for (MeditElement type : MeditElement.FIRST_ORDER) {
                writeSection(type, elements);
            }
        }
        out.write("\nEnd\n");
    }

    private void writeSection(MeditElement type, ShapedElements all) throws IOException {
        int[] elements = IntStream.range(0, all.count())
                .filter(element -> all.shape(element) == type.shape())
                .toArray();
        if (elements.length > 0) {
            out.write("\n" + type.keyword() + "\n" + elements.length + "\n");
        }
        Map<Integer, Integer> references = references(mesh, type.shape().dimension());
        for (int element : elements) {
            for (int corner : all.corners(element)) {
                out.write((corner + 1) + " ");
            }
            out.write(references.getOrDefault(all.label(element), 0) + "\n");
        }
    }
}
