package org.thalweg.mesh.internal.io.medit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.mesh.internal.io.element.ElementMeshBuilder;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.element.Remedies;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Limits;

/** Reads a Medit mesh, in text or in binary. Each reference of its elements becomes a group with that number. */
public final class MeditReader {
    /** The comment in which {@link MeditWriter} keeps a group's dimension, reference and name. */
    private static final Pattern GROUP = Pattern.compile("# Group ([0-3]) (-?\\d{1,9}) (.+)");

    private final FileScanner in;
    private final MeditInput file;
    private final ElementMeshBuilder builder;
    private final Map<Integer, Integer> origins = new HashMap<>();
    private int dim;
    private boolean hasVertices;

    private MeditReader(FileScanner in) {
        this.in = in;
        this.builder = new ElementMeshBuilder(in, Remedies.GENERAL);
        this.file = new MeditInput(in, this::readComment);
    }

    public static boolean recognises(FileScanner in) {
        return MeditInput.recognises(in);
    }

    public static ImportedMesh read(FileScanner in) {
        return new MeditReader(in).read();
    }

    private ImportedMesh read() {
        String keyword = file.keyword();
        for (; !keyword.isEmpty() && !keyword.equalsIgnoreCase(MeditInput.END); keyword = file.keyword()) {
            readSection(keyword);
        }
        if (!hasVertices) {
            throw in.fileError(
                    "this Medit file has no Vertices",
                    "name the .mesh file; a .sol file goes with mesh adapt --metric");
        }
        if (keyword.isEmpty()) {
            builder.note("the file lacks its last word, End, so it may be cut off");
        }
        return builder.build();
    }

    private void readSection(String keyword) {
        switch (keyword) {
            case "Dimension" -> {
                dim = in.int32();
                if (dim != 2 && dim != 3) {
                    throw in.error("the mesh has " + dim + " dimensions", "give one with Dimension 2 or 3");
                }
            }
            case "Vertices" -> readVertices();
            case "Polygons", "Polyhedra" ->
                throw in.error("Medit's " + keyword + " are not read", "save the mesh as .vtu");
            default -> MeditElement.named(keyword).ifPresentOrElse(this::readElements, file::skipSection);
        }
    }

    private void readComment(String comment) {
        Matcher group = GROUP.matcher(comment);
        if (group.matches()) {
            builder.origins()
                    .nameGroup(Integer.parseInt(group.group(1)), Integer.parseInt(group.group(2)), group.group(3));
        }
    }

    private void readVertices() {
        if (dim == 0 || hasVertices) {
            throw in.error(
                    hasVertices ? "Vertices are given again" : "Dimension is missing before Vertices",
                    FileScanner.EXPORT_AGAIN);
        }
        hasVertices = true;
        long count = file.count();
        Limits.requireAtMost(in, count, Limits.NODES, "nodes");
        for (long vertex = 0; vertex < count; vertex++) {
            file.beginRecord();
            builder.addNode(file.real(), file.real(), dim == 3 ? file.real() : 0);
            file.integer();
        }
    }

    private void readElements(MeditElement type) {
        long count = file.count();
        Limits.requireAtMost(in, count, Limits.ELEMENTS, "elements");
        if (count > 0 && type.nodes() > type.shape().corners()) {
            builder.noteHigherOrder();
        }
        long[] nodes = new long[type.nodes()];
        for (long element = 1; element <= count; element++) {
            file.beginRecord();
            for (int k = 0; k < nodes.length; k++) {
                nodes[k] = file.integer();
            }
            builder.addElement(type.shape(), element, originOf(file.integer()), nodes);
        }
    }

    private int originOf(long reference) {
        if (reference != (int) reference) {
            throw in.error("the reference " + reference + " is too large", "number the references from 1");
        }
        return origins.computeIfAbsent((int) reference, tag -> builder.origins().origin(tag, List.of(tag)));
    }
}
