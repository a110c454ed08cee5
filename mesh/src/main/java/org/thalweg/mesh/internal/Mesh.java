package org.thalweg.mesh.internal;

import java.util.List;
import java.util.Optional;

/** An immutable mesh, whatever the shape of its cells. Its arrays are shared with callers and never changed. */
public interface Mesh {
    int dim();

    int cellCount();

    /** Layout: {@code [vertex * dim + axis]}. */
    double[] coordinates();

    /** The total area or volume. */
    double measure();

    List<Group> groups();

    Mesh withGroups(List<Group> groups);

    /** The same cells on moved vertices. */
    Mesh withCoordinates(double[] moved);

    /** The same region in triangles or tetrahedra, with the same groups. Vertices keep their numbers. */
    SimplexMesh simplices();

    default int vertexCount() {
        return coordinates().length / dim();
    }

    default Bounds bounds() {
        return Bounds.around(coordinates(), dim());
    }

    default Optional<Group> group(String name, int dimension) {
        return groups().stream()
                .filter(group -> group.dimension() == dimension && group.name().equals(name))
                .findFirst();
    }
}
