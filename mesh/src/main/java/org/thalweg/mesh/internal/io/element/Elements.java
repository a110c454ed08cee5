package org.thalweg.mesh.internal.io.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Limits;

/** The elements of one dimension, numbered in the file's order. Their nodes are tags at first, and later numbers. */
final class Elements {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** The memory that reading takes for each corner of a cell. */
    private static final int BYTES_IN_SIMPLEX = 22;

    private static final int BYTES_IN_GENERAL_CELL = 50;

    final int dimension;
    private final FileScanner in;
    private final Tags tags;
    private final Origins origins;
    private final List<Shape> shapes = new ArrayList<>();
    private final IntList codes = new IntList();
    private final IntList places = new IntList();
    private final IntList originOf = new IntList();
    private final IntList starts = new IntList();
    private final IntList nodes = new IntList();

    /** A polyhedron lists the nodes of one face after the other. These are the faces' lengths, for all polyhedra. */
    private final IntList faceLengths = new IntList();

    private boolean simplices = true;

    /** The elements that are neither repetitions nor detached, ascending. */
    private int[] kept = {};

    Elements(FileScanner in, Tags tags, Origins origins, int dimension) {
        this.in = in;
        this.tags = tags;
        this.origins = origins;
        this.dimension = dimension;
        starts.add(0);
    }

    /** Adds to the element that {@link #end} will complete. */
    void addNodes(long[] nodeTags, int count) {
        Limits.requireAtMost(in, (long) nodes.size() + count, Limits.CORNERS, "corners of elements");
        for (int k = 0; k < count; k++) {
            nodes.add(tags.code(nodeTags[k]));
        }
    }

    void addFace(long[] nodeTags) {
        addNodes(nodeTags, nodeTags.length);
        faceLengths.add(nodeTags.length);
    }

    void end(Shape shape, long tag, int origin) {
        Limits.requireAtMost(in, codes.size() + 1L, Limits.ELEMENTS, "elements");
        simplices &= shape.corners() == dimension + 1;
        shapes.add(shape);
        codes.add(tags.code(tag));
        places.add(in.place());
        originOf.add(origin);
        starts.add(nodes.size());
    }

    /** In bytes, if these are the cells. */
    long leastMemory() {
        return (long) nodes.size() * (simplices ? BYTES_IN_SIMPLEX : BYTES_IN_GENERAL_CELL);
    }

    /** Turns node tags into numbers, and merges repetitions: MSH 2 lists an element once for each of its groups. */
    void resolve(Nodes known) {
        int count = codes.size();
        for (int element = 0; element < count; element++) {
            for (int at = start(element); at < start(element + 1); at++) {
                int node = known.find(nodes.get(at));
                if (node < 0) {
                    throw error(
                            element,
                            "uses node " + tags.tag(nodes.get(at)) + ", which the file lacks",
                            FileScanner.EXPORT_AGAIN);
                }
                nodes.set(at, node);
            }
        }
        int[] hashes = new int[count], slots = new int[4 * Integer.highestOneBit(count + 1)];
        Arrays.setAll(hashes, this::hash);
        kept = IntStream.range(0, count).toArray();
        keepIf(element -> shape(element) == Shape.POLYHEDRON || isFirst(element, hashes, slots));
    }

    /** The same for any order of the nodes. */
    private int hash(int element) {
        long sum = 0;
        for (int at = start(element); at < start(element + 1); at++) {
            long mixed = (nodes.get(at) + 1L) * GOLDEN_RATIO;
            sum += (mixed ^ (mixed >>> 29)) * GOLDEN_RATIO;
        }
        return (int) (sum >>> 32);
    }

    /** Enters the element in the hash table, or gives its groups to the equal one that is there. */
    private boolean isFirst(int element, int[] hashes, int[] slots) {
        int mask = slots.length - 1, slot = hashes[element] & mask;
        for (; slots[slot] != 0; slot = (slot + 1) & mask) {
            int first = slots[slot] - 1;
            if (hashes[first] == hashes[element] && Arrays.equals(sortedNodes(first), sortedNodes(element))) {
                originOf.set(first, origins.merged(originOf.get(first), originOf.get(element)));
                return false;
            }
        }
        slots[slot] = element + 1;
        return true;
    }

    private int[] sortedNodes(int element) {
        int[] sorted = Arrays.copyOfRange(nodes.array(), start(element), start(element + 1));
        Arrays.sort(sorted);
        return sorted;
    }

    void keepIf(IntPredicate test) {
        int count = 0;
        for (int element : kept) {
            if (test.test(element)) {
                kept[count++] = element;
            }
        }
        kept = count == kept.length ? kept : Arrays.copyOf(kept, count);
    }

    int[] kept() {
        return kept;
    }

    boolean areSimplices() {
        return simplices;
    }

    Shape shape(int element) {
        return shapes.get(element);
    }

    /** Where the element's nodes start in {@link #nodes}; they end where the next one's start. */
    int start(int element) {
        return starts.get(element);
    }

    int[] nodes() {
        return nodes.array();
    }

    int faceLength(int face) {
        return faceLengths.get(face);
    }

    int[] vertices(int element, int[] nodeToVertex) {
        int first = start(element);
        int[] vertices = new int[start(element + 1) - first];
        for (int k = 0; k < vertices.length; k++) {
            vertices[k] = nodeToVertex[nodes.get(first + k)];
        }
        return vertices;
    }

    /** Adds to each node the number of these elements that have it, and returns the counts. */
    int[] uses(int[] counts) {
        for (int element : kept) {
            for (int at = start(element); at < start(element + 1); at++) {
                if (++counts[nodes.get(at)] > Limits.LIST) {
                    throw error(
                            element,
                            "has a node in more than the limit of " + Limits.LIST + " elements",
                            "mesh the region again");
                }
            }
        }
        return counts;
    }

    /** For each node with a count above zero, the elements that have it, ascending. */
    Adjacency around(int[] wanted) {
        int[] offsets = new int[wanted.length + 1];
        for (int at = 0; at < nodes.size(); at++) {
            offsets[nodes.get(at) + 1] += wanted[nodes.get(at)] > 0 ? 1 : 0;
        }
        for (int node = 0; node < wanted.length; node++) {
            offsets[node + 1] += offsets[node];
        }
        int[] next = offsets.clone(), elements = new int[offsets[wanted.length]];
        for (int element = 0; element < codes.size(); element++) {
            for (int at = start(element); at < start(element + 1); at++) {
                if (wanted[nodes.get(at)] > 0) {
                    elements[next[nodes.get(at)]++] = element;
                }
            }
        }
        return new Adjacency(offsets, elements);
    }

    Map<Shape, Integer> shapeCounts() {
        Map<Shape, Integer> counts = new EnumMap<>(Shape.class);
        for (int from = 0, to = 0; from < kept.length; from = to) {
            while (to < kept.length && shape(kept[to]) == shape(kept[from])) {
                to++;
            }
            counts.merge(shape(kept[from]), to - from, Integer::sum);
        }
        return counts;
    }

    boolean isInAGroup(int element) {
        return origins.isInAGroup(originOf.get(element));
    }

    /** Returns the label of each element that is kept, and adds their groups. */
    int[] labels(List<Group> groups) {
        int[] labelOf = origins.labels(Arrays.stream(kept).map(originOf::get), dimension, groups);
        int[] labels = new int[kept.length];
        Arrays.setAll(labels, i -> labelOf[originOf.get(kept[i])]);
        return labels;
    }

    List<Inventory.GroupSize> groupSizes() {
        int[] elementsOfOrigin = new int[origins.count()];
        for (int element : kept) {
            elementsOfOrigin[originOf.get(element)]++;
        }
        return origins.sizes(dimension, elementsOfOrigin);
    }

    String name(int element) {
        return "element " + tags.tag(codes.get(element));
    }

    MeshException error(int element, String problem, String remedy) {
        return in.errorAt(places.get(element), name(element) + " " + problem, remedy);
    }
}
