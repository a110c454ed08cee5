package org.thalweg.mesh.internal.family;

/** What vertices and cells are drawn on, in the coordinates of a {@link Lattice}. It keeps no array that it is given. */
interface Canvas {
    /** Returns the vertex's number; they count up from zero. */
    int addVertex(double[] point);

    /** Adds a polygon as one ring of vertices, or a polyhedron as one for each face, in any orientation. */
    void addCell(int[]... rings);
}
