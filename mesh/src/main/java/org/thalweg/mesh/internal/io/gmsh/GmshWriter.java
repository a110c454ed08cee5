package org.thalweg.mesh.internal.io.gmsh;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.io.element.Shape;
import org.thalweg.mesh.internal.io.element.ShapedElements;
import tools.jackson.core.io.NumberOutput;

/**
 * Writes MSH 4.1 text: an entity for each label and a physical group for each group. Vertices keep their order, and
 * coordinates have the fewest digits that read back exactly.
 */
public final class GmshWriter {
    private final Mesh mesh;
    private final Writer out;
    private final List<Group> groups;
    private final List<Entity> entities = new ArrayList<>();

    private record Entity(int tag, ShapedElements all, Map<Shape, IntList> blocks, List<Integer> physicalTags) {
        int dimension() {
            return all.dimension();
        }

        IntStream elements() {
            return blocks.values().stream().flatMapToInt(block -> Arrays.stream(block.array(), 0, block.size()));
        }
    }

    private GmshWriter(Mesh mesh, List<ShapedElements> byDimension, Writer out) {
        this.mesh = mesh;
        this.out = out;
        this.groups = withValidTags(mesh.groups());
        byDimension.forEach(this::addEntities);
    }

    /** Writes the mesh and leaves the stream open. If MSH has no shape for some cell, all are split into simplices. */
    public static void write(Mesh mesh, OutputStream out) throws IOException {
        Optional<List<ShapedElements>> whole = ShapedElements.of(mesh);
        if (whole.isEmpty()) {
            write(mesh.simplices(), out);
            return;
        }
        var text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        var writer = new GmshWriter(mesh, whole.get(), text);
        text.write("$MeshFormat\n4.1 0 8\n$EndMeshFormat\n");
        writer.writeNames();
        writer.writeEntities();
        writer.writeNodes();
        writer.writeElements();
        text.flush();
    }

    /** Whether every cell is written as it is. */
    public static boolean holdsCellsOf(Mesh mesh) {
        return mesh instanceof SimplexMesh || ShapedElements.of(mesh).isPresent();
    }

    /** A physical tag is positive, and unique within its dimension; a group whose tag is not gets a new one. */
    private static List<Group> withValidTags(List<Group> groups) {
        int highest = Math.max(0, groups.stream().mapToInt(Group::tag).max().orElse(0));
        Set<List<Integer>> taken = new HashSet<>();
        List<Group> valid = new ArrayList<>();
        for (Group group : groups) {
            boolean keepsTag = group.tag() > 0 && taken.add(List.of(group.dimension(), group.tag()));
            valid.add(keepsTag ? group : new Group(group.name(), ++highest, group.dimension(), group.labels()));
        }
        return valid;
    }

    private void addEntities(ShapedElements all) {
        Map<Integer, Map<Shape, IntList>> blocksByLabel = new TreeMap<>();
        for (int element = 0; element < all.count(); element++) {
            blocksByLabel
                    .computeIfAbsent(all.label(element), unused -> new EnumMap<>(Shape.class))
                    .computeIfAbsent(all.shape(element), unused -> new IntList())
                    .add(element);
        }
        int before = entities.size();
        blocksByLabel.forEach((label, blocks) -> {
            List<Integer> physicalTags = groups.stream()
                    .filter(group -> group.dimension() == all.dimension() && group.contains(label))
                    .map(Group::tag)
                    .toList();
            entities.add(new Entity(entities.size() - before + 1, all, blocks, physicalTags));
        });
    }

    private void writeNames() throws IOException {
        List<Group> named = groups.stream().filter(g -> !g.name().isEmpty()).toList();
        if (!named.isEmpty()) {
            out.write("$PhysicalNames\n" + named.size() + "\n");
            for (Group group : named) {
                String name = group.name().replace('"', '\'').replaceAll("\\p{Cntrl}", " "); // MSH has no escapes
                out.write(group.dimension() + " " + group.tag() + " \"" + name + "\"\n");
            }
            out.write("$EndPhysicalNames\n");
        }
    }

    private void writeEntities() throws IOException {
        int[] counts = new int[4];
        entities.forEach(entity -> counts[entity.dimension()]++);
        out.write("$Entities\n");
        line(counts);
        // meshio needs a physical tag on all entities or on none. As in MSH 2, tag 0 stands for "in no group".
        boolean anyGrouped = entities.stream().anyMatch(e -> !e.physicalTags().isEmpty());
        for (Entity entity : entities) {
            int dim = mesh.dim();
            int[] vertices = entity.elements()
                    .flatMap(element -> Arrays.stream(entity.all().corners(element)))
                    .toArray();
            Bounds box = Bounds.around(Vectors.gather(mesh.coordinates(), dim, vertices), dim);
            out.write(entity.tag() + " ");
            point(IntStream.range(0, dim).mapToDouble(box::min).toArray(), 0);
            if (entity.dimension() > 0) {
                out.write(' ');
                point(IntStream.range(0, dim).mapToDouble(box::max).toArray(), 0);
            }
            List<Integer> tags = anyGrouped && entity.physicalTags().isEmpty() ? List.of(0) : entity.physicalTags();
            out.write(" " + tags.size());
            for (int tag : tags) {
                out.write(" " + tag);
            }
            out.write(entity.dimension() > 0 ? " 0\n" : "\n"); // no bounding entities
        }
        out.write("$EndEntities\n");
    }

    /** One block on the first entity of cells, since a block for each entity would reorder the vertices. */
    private void writeNodes() throws IOException {
        int count = mesh.vertexCount();
        out.write("$Nodes\n");
        line(1, count, 1, count);
        line(mesh.dim(), 1, 0, count);
        for (int vertex = 0; vertex < count; vertex++) {
            line(vertex + 1);
        }
        for (int vertex = 0; vertex < count; vertex++) {
            point(mesh.coordinates(), vertex * mesh.dim());
            out.write('\n');
        }
        out.write("$EndNodes\n");
    }

    private void writeElements() throws IOException {
        int total = (int) entities.stream().flatMapToInt(Entity::elements).count(), written = 0;
        out.write("$Elements\n");
        line(entities.stream().mapToInt(entity -> entity.blocks().size()).sum(), total, 1, total);
        for (Entity entity : entities) {
            for (Map.Entry<Shape, IntList> block : entity.blocks().entrySet()) {
                int[] elements = block.getValue().toArray();
                line(
                        entity.dimension(),
                        entity.tag(),
                        GmshElementType.straight(block.getKey()).code(),
                        elements.length);
                for (int element : elements) {
                    out.write(Integer.toString(++written));
                    for (int vertex : entity.all().corners(element)) {
                        out.write(" " + (vertex + 1));
                    }
                    out.write('\n');
                }
            }
        }
        out.write("$EndElements\n");
    }

    private void point(double[] coordinates, int at) throws IOException {
        out.write(shortest(coordinates[at]) + " " + shortest(coordinates[at + 1]) + " "
                + (mesh.dim() == 2 ? "0" : shortest(coordinates[at + 2])));
    }

    private static String shortest(double value) {
        String text = NumberOutput.toString(value, /* useFastWriter= */ true);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    private void line(int... numbers) throws IOException {
        for (int i = 0; i < numbers.length; i++) {
            out.write(Integer.toString(numbers[i]));
            out.write(i + 1 < numbers.length ? ' ' : '\n');
        }
    }
}
