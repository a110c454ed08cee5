package org.thalweg.mesh.internal.io.element;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Limits;

/**
 * Collects what a parser finds in a file of any format, in any order, and makes a checked mesh of it. The elements of
 * the highest dimension are the cells. Storage grows with what was read, never with what the file declares. An error
 * about a node or an element names the place where the scanner stood when it was added.
 */
public final class ElementMeshBuilder {
    /** Memory is checked after this many nodes or elements. */
    private static final int CHECK_EVERY = 1 << 14;

    private static final int BYTES_PER_NODE = 70;
    private static final int BYTES_PER_ORIGIN = 200;

    private final FileScanner in;
    private final Remedies remedies;
    private final Origins origins;
    private final Nodes nodes;
    private final List<Elements> byDimension;
    private final Set<String> notes = new LinkedHashSet<>();
    private String obstacle = "";
    private int added;

    public ElementMeshBuilder(FileScanner in, Remedies remedies) {
        var tags = new Tags();
        this.in = in;
        this.remedies = remedies;
        this.origins = new Origins(in);
        this.nodes = new Nodes(in, tags);
        this.byDimension = IntStream.rangeClosed(0, 3)
                .mapToObj(dimension -> new Elements(in, tags, origins, dimension))
                .toList();
    }

    public Origins origins() {
        return origins;
    }

    /** For a format without node tags: what elements call the first node. The default is 1. */
    public void numberNodesFrom(int firstTag) {
        nodes.numberFrom(firstTag);
    }

    /** For a format with node tags. Tags and nodes pair up in the order in which they are added. */
    public void addNodeTag(long tag) {
        nodes.addTag(tag);
    }

    public void addNode(double x, double y, double z) {
        nodes.add(x, y, z);
        watchMemory();
    }

    /**
     * Adds an element of a fixed shape. Entries of {@code nodeTags} after its corners are ignored.
     *
     * @param tag what messages call the element
     * @param origin from {@link Origins#origin}
     */
    public void addElement(Shape shape, long tag, int origin, long[] nodeTags) {
        byDimension.get(shape.dimension()).addNodes(nodeTags, shape.corners());
        end(shape, tag, origin);
    }

    /** Adds a cell in 2D or a facet in 3D, with its corners in order round it. */
    public void addPolygon(long tag, int origin, long[] ring) {
        requireRing(tag, ring);
        byDimension.get(2).addNodes(ring, ring.length);
        end(Shape.polygon(ring.length), tag, origin);
    }

    /** Adds a cell with each face's corners in order round it, in either direction. */
    public void addPolyhedron(long tag, int origin, long[][] faces) {
        if (faces.length < 4) {
            throw in.error("element " + tag + " has only " + faces.length + " faces", FileScanner.EXPORT_AGAIN);
        }
        Limits.requireAtMost(in, faces.length, Limits.LIST, "faces of one cell");
        for (long[] ring : faces) {
            requireRing(tag, ring);
            byDimension.get(3).addFace(ring);
        }
        end(Shape.POLYHEDRON, tag, origin);
    }

    private void end(Shape shape, long tag, int origin) {
        byDimension.get(shape.dimension()).end(shape, tag, origin);
        watchMemory();
    }

    private void watchMemory() {
        if (++added % CHECK_EVERY == 0) {
            in.expectMemory((long) BYTES_PER_NODE * nodes.count()
                    + (long) BYTES_PER_ORIGIN * origins.count()
                    + byDimension.stream()
                            .mapToLong(Elements::leastMemory)
                            .max()
                            .orElse(0));
        }
    }

    private void requireRing(long tag, long[] ring) {
        Limits.requireAtMost(in, ring.length, Limits.LIST, "corners of one polygon");
        if (ring.length < 3) {
            throw in.error(
                    "element " + tag + " has a polygon of " + ring.length + " corners", FileScanner.EXPORT_AGAIN);
        }
    }

    /** Adds to {@link ImportedMesh#notes}, unless it is there already. */
    public void note(String clause) {
        notes.add(clause);
    }

    public void noteHigherOrder() {
        note(
                "the mesh has elements of higher order, of which only the corners are used, so curved sides become straight");
    }

    /** Says why no flow can be solved on the mesh, though it can be described and converted. */
    public void obstruct(String cause, String remedy) {
        obstacle = String.valueOf(in.fileError(cause, remedy).getMessage());
    }

    /** Can be called once. */
    public ImportedMesh build() {
        nodes.index();
        byDimension.forEach(elements -> elements.resolve(nodes));
        int dim = byDimension.get(3).kept().length > 0 ? 3 : 2;
        if (byDimension.get(dim).kept().length == 0) {
            throw in.fileError("the file holds no cells", remedies.noCells());
        }
        return new Assembly(in, remedies, nodes, byDimension.subList(0, dim + 1), notes).result(obstacle);
    }
}
