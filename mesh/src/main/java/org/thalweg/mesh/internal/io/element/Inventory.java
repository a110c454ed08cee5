package org.thalweg.mesh.internal.io.element;

import java.util.List;
import java.util.Map;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.poly.PolyMesh;

/**
 * What a file holds, whether or not a flow can be solved on it. An element that is listed again counts once.
 *
 * @param dimension of the cells, which are the elements of the highest dimension
 * @param vertices the nodes that are corners of cells
 * @param shapes the number of cells of each shape
 * @param measure the cells' area or volume, from their corners alone; a warped quadrangle is bilinear
 * @param groups by dimension, then by tag
 */
public record Inventory(
        int dimension, int vertices, Map<Shape, Integer> shapes, double measure, List<GroupSize> groups) {
    public record GroupSize(String name, int tag, int dimension, int elements) {}

    public static Inventory of(Mesh mesh) {
        Shape general = mesh.dim() == 2 ? Shape.POLYGON : Shape.POLYHEDRON;
        return new Inventory(
                mesh.dim(),
                mesh.vertexCount(),
                Map.of(mesh instanceof SimplexMesh ? Shape.simplex(mesh.dim()) : general, mesh.cellCount()),
                mesh.measure(),
                mesh.groups().stream()
                        .map(group -> new GroupSize(group.name(), group.tag(), group.dimension(), size(mesh, group)))
                        .toList());
    }

    public int cells() {
        return shapes.values().stream().mapToInt(Integer::intValue).sum();
    }

    private static int size(Mesh mesh, Group group) {
        if (mesh instanceof PolyMesh general) {
            return general.facesIn(group).length + general.cellsIn(group).length;
        }
        return mesh.simplices().elements(group.dimension()).in(group).length;
    }
}
