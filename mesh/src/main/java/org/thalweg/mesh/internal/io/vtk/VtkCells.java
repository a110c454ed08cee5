package org.thalweg.mesh.internal.io.vtk;

import static org.thalweg.mesh.internal.io.vtk.VtkType.HEXAHEDRON;
import static org.thalweg.mesh.internal.io.vtk.VtkType.LINE;
import static org.thalweg.mesh.internal.io.vtk.VtkType.POLYGON;
import static org.thalweg.mesh.internal.io.vtk.VtkType.POLYHEDRON;
import static org.thalweg.mesh.internal.io.vtk.VtkType.PYRAMID;
import static org.thalweg.mesh.internal.io.vtk.VtkType.QUAD;
import static org.thalweg.mesh.internal.io.vtk.VtkType.TETRA;
import static org.thalweg.mesh.internal.io.vtk.VtkType.TRIANGLE;
import static org.thalweg.mesh.internal.io.vtk.VtkType.VERTEX;
import static org.thalweg.mesh.internal.io.vtk.VtkType.WEDGE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.io.element.Solids;
import org.thalweg.mesh.internal.poly.PolyMesh;

/**
 * A mesh's cells in the arrays of VTK's unstructured grids. VTK's own shapes are preferred, since it measures and cuts
 * a general polyhedron by a Delaunay split that fails on skewed cells. If one solid is none of those shapes, all are
 * written as polyhedra, because meshio reads no mixture, and sorted by their number of vertices, because it assumes so
 * when it hands out cell data.
 */
final class VtkCells {
    final int[] connectivity;
    /** Where each cell ends in {@link #connectivity}. */
    final int[] offsets;

    final byte[] types;
    final int[] labels;
    /** For each polyhedron its number of faces, then each face's length and ring; empty if there are none. */
    int[] faces = {};

    int[] faceOffsets = {};
    /** For each polyhedron, its cell in the mesh; empty where cells keep their order. */
    int[] order = {};

    private VtkCells(int[] connectivity, int[] offsets, int[] labels) {
        this.connectivity = connectivity;
        this.offsets = offsets;
        this.labels = labels;
        this.types = new byte[labels.length];
    }

    static VtkCells of(Mesh mesh) {
        return mesh instanceof SimplexMesh simplices ? ofSimplices(simplices) : ofGeneral(PolyMesh.of(mesh));
    }

    /** The facets, ridges and points that have a label. */
    static VtkCells below(Mesh mesh) {
        IntStream.Builder corners = IntStream.builder(), lengths = IntStream.builder(), labels = IntStream.builder();
        if (mesh instanceof SimplexMesh simplices) {
            for (int dimension = 0; dimension < mesh.dim(); dimension++) {
                Simplices elements = simplices.elements(dimension);
                for (int element = 0, length = dimension + 1; element < elements.count(); element++) {
                    if (elements.labels()[element] != SimplexMesh.UNLABELLED) {
                        Arrays.stream(elements.vertices(), element * length, (element + 1) * length)
                                .forEach(corners);
                        lengths.add(length);
                        labels.add(elements.labels()[element]);
                    }
                }
            }
        } else {
            PolyMesh general = PolyMesh.of(mesh);
            Adjacency rings = general.faceToVertices();
            for (int face = 0; face < general.faceCount(); face++) {
                if (general.faceLabels()[face] != SimplexMesh.UNLABELLED) {
                    Arrays.stream(rings.targets(), rings.start(face), rings.end(face))
                            .forEach(corners);
                    lengths.add(rings.end(face) - rings.start(face));
                    labels.add(general.faceLabels()[face]);
                }
            }
        }
        var lower = new VtkCells(
                corners.build().toArray(),
                lengths.build().toArray(),
                labels.build().toArray());
        for (int element = 0; element < lower.count(); element++) {
            lower.types[element] = flatType(lower.offsets[element]);
            lower.offsets[element] += element == 0 ? 0 : lower.offsets[element - 1];
        }
        return lower;
    }

    private static byte flatType(int corners) {
        return switch (corners) {
            case 1 -> VERTEX;
            case 2 -> LINE;
            case 3 -> TRIANGLE;
            case 4 -> QUAD;
            default -> POLYGON;
        };
    }

    int count() {
        return types.length;
    }

    private static VtkCells ofSimplices(SimplexMesh mesh) {
        int[] ends = new int[mesh.cellCount()];
        Arrays.setAll(ends, cell -> (cell + 1) * (mesh.dim() + 1));
        var cells = new VtkCells(mesh.cellToVertices(), ends, mesh.cells().labels());
        Arrays.fill(cells.types, mesh.dim() == 2 ? TRIANGLE : TETRA);
        return cells;
    }

    private static VtkCells ofGeneral(PolyMesh mesh) {
        Adjacency corners = mesh.cellToVertices();
        int[] ends = Arrays.copyOfRange(corners.offsets(), 1, mesh.cellCount() + 1);
        var cells = new VtkCells(corners.targets().clone(), ends, mesh.cellLabels());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int count = corners.end(cell) - corners.start(cell);
            if (mesh.dim() == 2) {
                cells.types[cell] = flatType(count);
            } else if (!cells.arrangeSolid(mesh, cell, corners.start(cell), count)) {
                return ofPolyhedra(mesh, corners);
            }
        }
        return cells;
    }

    private static VtkCells ofPolyhedra(PolyMesh mesh, Adjacency corners) {
        int[] sizes = new int[mesh.cellCount()], ends = new int[sizes.length];
        Arrays.setAll(sizes, cell -> corners.end(cell) - corners.start(cell));
        int[] order = Adjacency.inverting(sizes, 1, Arrays.stream(sizes).max().orElse(0) + 1)
                .targets();
        int[] connectivity = new int[corners.targets().length];
        for (int rank = 0, at = 0; rank < order.length; at = ends[rank++]) {
            System.arraycopy(corners.targets(), corners.start(order[rank]), connectivity, at, sizes[order[rank]]);
            ends[rank] = at + sizes[order[rank]];
        }
        var cells = new VtkCells(
                connectivity,
                ends,
                Arrays.stream(order).map(cell -> mesh.cellLabels()[cell]).toArray());
        cells.order = order;
        cells.listFaces(mesh);
        return cells;
    }

    /** A field on the mesh's cells, in the order in which they are written. */
    PointData arranged(PointData field) {
        return order.length == 0
                ? field
                : new PointData(
                        field.name(), field.components(), Vectors.gather(field.values(), field.components(), order));
    }

    /** False for a cell that is none of VTK's solids. */
    private boolean arrangeSolid(PolyMesh mesh, int cell, int at, int count) {
        types[cell] = switch (Solids.arrange(mesh, cell, connectivity, at, count)) {
            case TETRAHEDRON -> TETRA;
            case PYRAMID -> PYRAMID;
            case PRISM -> WEDGE;
            case HEXAHEDRON -> HEXAHEDRON;
            default -> POLYHEDRON;
        };
        if (types[cell] == WEDGE) { // only a wedge's base looks outward
            for (int second = at + 1; second < at + count; second += 3) {
                int vertex = connectivity[second];
                connectivity[second] = connectivity[second + 1];
                connectivity[second + 1] = vertex;
            }
        }
        return types[cell] != POLYHEDRON;
    }

    /** Rings look outward, and start at the same vertex in both their cells, so that both fan a warped face alike. */
    private void listFaces(PolyMesh mesh) {
        Arrays.fill(types, POLYHEDRON);
        Adjacency sides = mesh.cellToFaces(), rings = mesh.faceToVertices();
        IntStream.Builder stream = IntStream.builder();
        faceOffsets = new int[mesh.cellCount()];
        for (int rank = 0, length = 0; rank < order.length; rank++) {
            int cell = order[rank];
            stream.add(sides.end(cell) - sides.start(cell));
            length++;
            for (int index = sides.start(cell); index < sides.end(cell); index++) {
                int face = sides.target(index), count = rings.end(face) - rings.start(face);
                stream.add(count);
                for (int k = 0; k < count; k++) {
                    stream.add(Solids.corner(rings, face, mesh.faceSign(cell, face) * k));
                }
                length += count + 1;
            }
            faceOffsets[rank] = length;
        }
        faces = stream.build().toArray();
    }
}
