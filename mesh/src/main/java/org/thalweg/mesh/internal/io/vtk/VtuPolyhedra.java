package org.thalweg.mesh.internal.io.vtk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.io.scan.FileScanner;

/** The faces of the polyhedra in one piece of a VTU file, in the layout before VTK 9.4 or in that since. */
final class VtuPolyhedra {
    private final IntFunction<List<int[]>> faces;

    VtuPolyhedra(FileScanner in, Map<String, DataArray> arrays, int[] types) {
        if (Arrays.stream(types).noneMatch(type -> type == VtkType.POLYHEDRON)) {
            faces = cell -> List.of();
        } else if (arrays.containsKey("polyhedron_to_faces")) {
            faces = numbered(in, arrays, types.length);
        } else {
            faces = streamed(in, arrays, types);
        }
    }

    /** The points round each face. */
    List<int[]> facesOf(int cell) {
        return faces.apply(cell);
    }

    /** Each cell lists the numbers of its faces, and the complement of one that it takes the other way round. */
    private static IntFunction<List<int[]>> numbered(FileScanner in, Map<String, DataArray> arrays, int cells) {
        DataArray faceEnds = VtuCells.required(in, arrays, "face_offsets");
        DataArray cellEnds = VtuCells.required(in, arrays, "polyhedron_offsets");
        DataArray numbers = VtuCells.required(in, arrays, "polyhedron_to_faces");
        Adjacency rings =
                VtuCells.rows(faceEnds, faceEnds.integers(), VtuCells.required(in, arrays, "face_connectivity"));
        Adjacency sides = VtuCells.rows(cellEnds, cellEnds.integers(cells), numbers);
        int[] uses = new int[rings.rowCount()];
        return cell -> {
            List<int[]> faces = new ArrayList<>();
            for (int at = sides.start(cell); at < sides.end(cell); at++) {
                int face = Math.max(sides.target(at), ~sides.target(at));
                if (face >= uses.length || ++uses[face] > 2) {
                    throw numbers.damaged("names face " + face + ", which is missing or already in two cells");
                }
                faces.add(Arrays.copyOfRange(rings.targets(), rings.start(face), rings.end(face)));
            }
            return faces;
        };
    }

    /** Each polyhedron has its number of faces, then each face's length and points. Other cells have no end, or -1. */
    private static IntFunction<List<int[]>> streamed(FileScanner in, Map<String, DataArray> arrays, int[] types) {
        DataArray listed = VtuCells.required(in, arrays, "faceoffsets"),
                entries = VtuCells.required(in, arrays, "faces");
        int[] ends = listed.integers(types.length);
        for (int cell = 0; cell < ends.length; cell++) {
            if (types[cell] != VtkType.POLYHEDRON) {
                ends[cell] = cell == 0 ? 0 : ends[cell - 1];
            }
        }
        Adjacency streams = VtuCells.rows(listed, ends, entries);
        return cell -> {
            List<int[]> faces = new ArrayList<>();
            int at = streams.start(cell) + 1, end = streams.end(cell);
            for (; at < end && streams.target(at) >= 0 && streams.target(at) < end - at; at += streams.target(at) + 1) {
                faces.add(Arrays.copyOfRange(streams.targets(), at + 1, at + 1 + streams.target(at)));
            }
            if (at != end || faces.size() != streams.target(streams.start(cell))) {
                throw entries.damaged("does not match its own counts for cell " + cell);
            }
            return faces;
        };
    }
}
