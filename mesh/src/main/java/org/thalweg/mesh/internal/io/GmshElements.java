package org.thalweg.mesh.internal.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Incidence;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.poly.FaceFinder;
import org.thalweg.mesh.internal.poly.PolyMesh;

/**
 * The elements of one dimension, on nodes numbered in the file's order. Each has {@code corners} entries, and one
 * with fewer nodes repeats its last.
 */
final class GmshElements {
    private final FileScanner in;
    private final GmshOrigins origins;
    final int dimension;
    final int corners;
    final List<GmshElementType> types;
    final long[] tags;
    private final int[] places;
    private final int[] originOf;
    final int[] nodes;
    /** The elements that are neither repetitions nor detached. */
    int[] kept;

    /** Elements as they are read. */
    static final class Log {
        private final List<GmshElementType> types = new ArrayList<>();
        private final LongStream.Builder tags = LongStream.builder();
        private final IntStream.Builder places = IntStream.builder();
        private final IntStream.Builder origins = IntStream.builder();
        private final LongStream.Builder nodeTags = LongStream.builder();

        void add(GmshElementType type, long tag, int place, int origin, long[] nodes) {
            types.add(type);
            tags.add(tag);
            places.add(place);
            origins.add(origin);
            for (long node : nodes) {
                nodeTags.add(node);
            }
        }
    }

    GmshElements(FileScanner in, GmshOrigins origins, int dimension, Log log, TupleIndex nodeIndex) {
        this.in = in;
        this.origins = origins;
        this.dimension = dimension;
        this.types = log.types;
        this.corners = types.stream().mapToInt(GmshElementType::nodeCount).max().orElse(dimension + 1);
        this.tags = log.tags.build().toArray();
        this.places = log.places.build().toArray();
        this.originOf = log.origins.build().toArray();
        long[] wanted = padded(log.nodeTags.build().iterator());
        this.nodes = new int[wanted.length];
        for (int at = 0; at < nodes.length; at++) {
            nodes[at] = nodeIndex.find(wanted, at);
            if (nodes[at] < 0) {
                throw error(at / corners, "uses node " + wanted[at] + ", which $Nodes lacks", FileScanner.EXPORT_AGAIN);
            }
        }
        this.kept = mergeRepetitions(wanted);
    }

    private long[] padded(PrimitiveIterator.OfLong listed) {
        long[] entries = new long[Math.multiplyExact(types.size(), corners)];
        for (int at = 0; at < entries.length; at++) {
            entries[at] = at % corners < types.get(at / corners).nodeCount() ? listed.nextLong() : entries[at - 1];
        }
        return entries;
    }

    boolean areSimplices() {
        return corners == dimension + 1;
    }

    int[] vertices(int element, int[] nodeToVertex) {
        int[] vertices = new int[types.get(element).nodeCount()];
        Arrays.setAll(vertices, k -> nodeToVertex[nodes[element * corners + k]]);
        return vertices;
    }

    /** MSH 2 lists an element once for each of its groups. */
    private int[] mergeRepetitions(long[] keys) {
        for (int at = 0; at < keys.length; at += corners) {
            Arrays.sort(keys, at, at + corners);
        }
        var index = new TupleIndex(keys, corners);
        for (int element = 0; element < tags.length; element++) {
            int first = index.firstEqual(element);
            if (originOf[first] != originOf[element]) {
                originOf[first] = origins.merged(originOf[first], originOf[element]);
            }
        }
        return IntStream.range(0, tags.length)
                .filter(element -> index.firstEqual(element) == element)
                .toArray();
    }

    /** Drops construction points and lines. A facet in a group is a boundary condition, and must not vanish. */
    void dropDetached(Adjacency nodeToCells, int dim) {
        IntStream.Builder attached = IntStream.builder();
        for (int element : kept) {
            if (Incidence.cellsWith(
                            nodeToCells,
                            nodes,
                            element * corners,
                            types.get(element).nodeCount())
                    .findAny()
                    .isPresent()) {
                attached.add(element);
            } else if (dimension == dim - 1) {
                refuseIfInGroup(element);
            }
        }
        kept = attached.build().toArray();
    }

    private void refuseIfInGroup(int facet) {
        if (origins.isInAGroup(originOf[facet])) {
            throw error(
                    facet,
                    "is in a physical group but is not a side of any cell",
                    "put the region next to it in a physical group too, embed it in its region,"
                            + " or merge duplicate nodes with Coherence");
        }
    }

    /** Hands the labels of these facets to the faces of a mesh. */
    int[] onFaces(PolyMesh mesh, int[] labels, int[] nodeToVertex) {
        int[] faceLabels = new int[mesh.faceCount()];
        var finder = new FaceFinder(mesh);
        for (int facet : kept) {
            int[] vertices = vertices(facet, nodeToVertex);
            int face = finder.faceWith(vertices, 0, vertices.length);
            if (face < 0) {
                refuseIfInGroup(facet);
            } else {
                faceLabels[face] = labels[facet];
            }
        }
        return faceLabels;
    }

    /** Returns each element's label, and adds the groups of those that are kept. */
    int[] labels(List<Group> groups) {
        int[] labelOf = origins.labels(Arrays.stream(kept).map(element -> originOf[element]), dimension, groups);
        return Arrays.stream(originOf).map(origin -> labelOf[origin]).toArray();
    }

    MeshException error(int element, String problem, String remedy) {
        return in.errorAt(places[element], "element " + tags[element] + " " + problem, remedy);
    }
}
