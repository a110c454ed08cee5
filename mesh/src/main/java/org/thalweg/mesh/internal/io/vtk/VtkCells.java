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

    /** Each of VTK's solids is a base, then an apex or the vertex above each of the base's. False for other cells. */
    private boolean arrangeSolid(PolyMesh mesh, int cell, int at, int count) {
        Adjacency sides = mesh.cellToFaces(), rings = mesh.faceToVertices();
        int triangles = 0, quadrangles = 0, baseLength = count == 4 || count == 6 ? 3 : 4, base = -1;
        for (int index = sides.start(cell); index < sides.end(cell); index++) {
            int face = sides.target(index), length = rings.end(face) - rings.start(face);
            triangles += length == 3 ? 1 : 0;
            quadrangles += length == 4 ? 1 : 0;
            base = length == baseLength ? face : base;
        }
        byte type = triangles + quadrangles < sides.end(cell) - sides.start(cell)
                ? POLYHEDRON
                : typeWith(count, triangles, quadrangles);
        if (type == POLYHEDRON) {
            return false;
        }
        types[cell] = type;
        int turn = (type == WEDGE ? 1 : -1) * mesh.faceSign(cell, base); // only a wedge's base looks outward
        for (int k = 0; k < baseLength; k++) {
            connectivity[at + k] = corner(rings, base, turn * k);
        }
        for (int k = baseLength; k < count; k++) {
            int above = above(mesh, cell, base, connectivity[at + k - baseLength]);
            for (int earlier = baseLength; earlier < k; earlier++) {
                above = connectivity[at + earlier] == above ? -1 : above;
            }
            if (above < 0) {
                return false;
            }
            connectivity[at + k] = above;
        }
        return true;
    }

    private static byte typeWith(int vertices, int triangles, int quadrangles) {
        return switch (vertices) {
            case 4 -> triangles == 4 ? TETRA : POLYHEDRON;
            case 5 -> triangles == 4 && quadrangles == 1 ? PYRAMID : POLYHEDRON;
            case 6 -> triangles == 2 && quadrangles == 3 ? WEDGE : POLYHEDRON;
            case 8 -> triangles == 0 && quadrangles == 6 ? HEXAHEDRON : POLYHEDRON;
            default -> POLYHEDRON;
        };
    }

    /** The far end of an edge of the cell that leaves the base at a vertex, or -1. */
    private static int above(PolyMesh mesh, int cell, int base, int vertex) {
        Adjacency sides = mesh.cellToFaces(), rings = mesh.faceToVertices();
        for (int index = sides.start(cell); index < sides.end(cell); index++) {
            int face = sides.target(index), at = rings.indexOf(face, vertex);
            int next = at < 0 ? vertex : corner(rings, face, at - rings.start(face) + mesh.faceSign(cell, face));
            if (rings.indexOf(base, next) < 0) {
                return next;
            }
        }
        return -1;
    }

    private static int corner(Adjacency rings, int face, int steps) {
        return rings.target(rings.start(face) + Math.floorMod(steps, rings.end(face) - rings.start(face)));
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
                    stream.add(corner(rings, face, mesh.faceSign(cell, face) * k));
                }
                length += count + 1;
            }
            faceOffsets[rank] = length;
        }
        faces = stream.build().toArray();
    }
}
