package org.thalweg.adapt.internal.remesh.tetrahedron;

import java.util.Arrays;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.Simplices;

/**
 * A changing set of segments, triangles or tetrahedra, each with a label and a number, and a list of those at each
 * vertex. It knows no geometry, and needs no manifold: callers check that an operation is valid.
 */
final class Elements {
    /** No element, or the vertex of a removed one. */
    static final int NONE = -1;

    private static final int[] EMPTY = {};

    private final int corners;
    private final IntList unused = new IntList();
    private final int[] scratch;
    private int[] vertices;
    private int[] labels;
    private double[] values;
    private int[][] vertexToElements = {};
    private int[] degrees = {};
    private int count;

    Elements(Simplices simplices, int vertexCount) {
        corners = simplices.dimension() + 1;
        scratch = new int[corners];
        labels = new int[simplices.count() + simplices.count() / 4 + 1];
        values = new double[labels.length];
        vertices = new int[corners * labels.length];
        makeRoomFor(vertexCount);
        for (int element = 0; element < simplices.count(); element++) {
            System.arraycopy(simplices.vertices(), element * corners, scratch, 0, corners);
            addScratch(simplices.labels()[element]);
        }
    }

    void makeRoomFor(int vertex) {
        int old = degrees.length;
        if (vertex >= old) {
            degrees = Arrays.copyOf(degrees, vertex + vertex / 2 + 1);
            vertexToElements = Arrays.copyOf(vertexToElements, degrees.length);
            Arrays.fill(vertexToElements, old, degrees.length, EMPTY);
        }
    }

    int corners() {
        return corners;
    }

    /** Counts removed elements too, whose numbers are used again. */
    int count() {
        return count;
    }

    boolean isInUse(int element) {
        return vertices[element * corners] != NONE;
    }

    int vertex(int element, int corner) {
        return vertices[element * corners + corner];
    }

    int label(int element) {
        return labels[element];
    }

    double value(int element) {
        return values[element];
    }

    void setValue(int element, double value) {
        values[element] = value;
    }

    /** The number of elements at a vertex. */
    int degree(int vertex) {
        return degrees[vertex];
    }

    int at(int vertex, int index) {
        return vertexToElements[vertex][index];
    }

    boolean has(int element, int vertex) {
        int first = element * corners, last = first + corners - 1;
        return vertices[first] == vertex
                || vertices[first + 1] == vertex
                || vertices[last - 1] == vertex
                || vertices[last] == vertex;
    }

    /** The vertex must be one of the element's. */
    int cornerOf(int element, int vertex) {
        int corner = 0;
        while (vertices[element * corners + corner] != vertex) {
            corner++;
        }
        return corner;
    }

    /** An element with both vertices, which may be the same, or {@link #NONE}. */
    int find(int a, int b) {
        return find(a, b, b, NONE);
    }

    /** An element with all three vertices, other than the given one, or {@link #NONE}. */
    int find(int a, int b, int c, int except) {
        int[] around = vertexToElements[a];
        for (int i = 0; i < degrees[a]; i++) {
            if (has(around[i], b) && has(around[i], c) && around[i] != except) {
                return around[i];
            }
        }
        return NONE;
    }

    /** Lists the elements with both vertices. */
    void findAll(int a, int b, IntList out) {
        out.clear();
        int[] around = vertexToElements[a];
        for (int i = 0; i < degrees[a]; i++) {
            if (has(around[i], b)) {
                out.add(around[i]);
            }
        }
    }

    /** Adds a tetrahedron. */
    int add(int a, int b, int c, int d, int label) {
        scratch[0] = a;
        scratch[1] = b;
        scratch[2] = c;
        scratch[3] = d;
        return addScratch(label);
    }

    void remove(int element) {
        for (int at = element * corners; at < (element + 1) * corners; at++) {
            unlink(vertices[at], element);
            vertices[at] = NONE;
        }
        unused.add(element);
    }

    void replace(int element, int vertex, int by) {
        vertices[element * corners + cornerOf(element, vertex)] = by;
        unlink(vertex, element);
        link(by, element);
    }

    /** Puts a new vertex on an edge. The halves of an element share its value. */
    void split(int a, int b, int middle) {
        makeRoomFor(middle);
        for (int i = 0; i < degrees[a]; i++) {
            int element = at(a, i);
            if (has(element, b)) {
                System.arraycopy(vertices, element * corners, scratch, 0, corners);
                scratch[cornerOf(element, a)] = middle;
                int added = addScratch(labels[element]);
                values[element] /= 2;
                values[added] = values[element];
                replace(element, b, middle);
            }
        }
    }

    /** Merges a vertex into another. */
    void collapse(int vertex, int target) {
        while (degrees[vertex] > 0) {
            int element = at(vertex, 0);
            if (has(element, target)) {
                remove(element);
            } else {
                replace(element, vertex, target);
            }
        }
        vertexToElements[vertex] = EMPTY;
    }

    private int addScratch(int label) {
        if (unused.size() == 0 && count == labels.length) {
            labels = Arrays.copyOf(labels, count + count / 2 + 1);
            values = Arrays.copyOf(values, labels.length);
            vertices = Arrays.copyOf(vertices, corners * labels.length);
        }
        int element = unused.size() > 0 ? unused.removeLast() : count++;
        labels[element] = label;
        for (int corner = 0; corner < corners; corner++) {
            vertices[element * corners + corner] = scratch[corner];
            link(scratch[corner], element);
        }
        return element;
    }

    private void link(int vertex, int element) {
        if (degrees[vertex] == vertexToElements[vertex].length) {
            vertexToElements[vertex] = Arrays.copyOf(vertexToElements[vertex], degrees[vertex] + (2 << corners));
        }
        vertexToElements[vertex][degrees[vertex]++] = element;
    }

    private void unlink(int vertex, int element) {
        int[] around = vertexToElements[vertex];
        int index = 0;
        while (around[index] != element) {
            index++;
        }
        around[index] = around[--degrees[vertex]];
    }
}
