package org.thalweg.bench.internal.fuzz;

import java.util.List;
import org.thalweg.mesh.internal.io.MeshFiles;

/** The readers of the FVCA formats. */
final class FvcaTargets {
    /** The first cell does not list the node that hangs on its right side. */
    private static final String POLYGONS = """
            Vertices
            9
            0 0
            2 0
            2 2
            0 2
            2 1
            3 0
            3 1
            3 2
            4 1
            cells
            4
            4 1 2 3 4
            4 2 6 7 5
            4 5 3 8 7
            4 6 9 8 7
            """;

    /** A cube with a warped top, and a pyramid on that. */
    private static final String POLYHEDRA = """
            Number of vertices
            9
            Vertices 9
            0 0 0
            1 0 0
            1 1 0
            0 1 0
            0 0 1
            1 0 1
            1 1 1.1
            0 1 1
            0.5 0.5 2
            Volumes->faces 2
            6 1 2 3 4 5 6
            5 2 7 8 9 10
            Faces->Vertices 10
            4 1 2 3 4
            4 5 6 7 8
            4 1 2 6 5
            4 2 3 7 6
            4 3 4 8 7
            4 4 1 5 8
            3 5 6 9
            3 6 7 9
            3 7 8 9
            3 8 5 9
            """;

    private FvcaTargets() {}

    static List<Target> all() {
        return List.of(
                new Target("typ2", () -> List.of(Sample.of("mesh.typ2", POLYGONS)), MeshFiles::read),
                new Target("typ3", () -> List.of(Sample.of("mesh.typ3", POLYHEDRA)), MeshFiles::read));
    }
}
