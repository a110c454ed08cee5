package org.thalweg.mesh.internal.io.medit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.gmsh.GmshSamples;

class MeditMetricTest {
    /** Five nodes, of which the second is in no cell. */
    private static final ImportedMesh MESH = GmshSamples.load(GmshSamples.utf8(GmshSamples.TEXT_22));

    @TempDir
    Path folder;

    @Test
    void sizesFollowTheNodesOfTheMeshFile() throws IOException {
        double[] expected = {1, 0, 1, 4, 0, 4, 16, 0, 16, 0.25, 0, 0.25};
        assertArrayEquals(expected, read(2, "5\n1 1\n1\n0\n0.5\n0.25\n2\nEnd\n"));
        assertArrayEquals(expected, read(3, "4\n1 1\n1 0.5 0.25 2"));
    }

    @Test
    void tensorsInSpaceAreCutDownToThePlane() throws IOException {
        double[] expected = {2, -1, 3, 2, -1, 3, 2, -1, 3, 2, -1, 3};
        assertArrayEquals(expected, read(2, "4\n1 3\n" + "2 -1 3\n".repeat(4)));
        assertArrayEquals(expected, read(3, "5\n1 3\n" + "2 -1 3 0 0 9\n".repeat(5)));
    }

    @Test
    void theMetricIsFoundAmongOtherFields() throws IOException {
        assertArrayEquals(
                read(2, "4\n1 3\n" + "2 -1 3\n".repeat(4)), read(2, "4\n3 1 3 2\n" + "7 2 -1 3 8 9\n".repeat(4)));
        assertArrayEquals(read(2, "4\n1 1\n1 2 3 4"), read(3, "4\n2 2 1\n0 0 0 1\n0 0 0 2\n0 0 0 3\n0 0 0 4"));
        assertRefused("4\n2 1 1\n", ":6: several fields could be the metric");
    }

    @Test
    void mistakesAreReportedWithTheirLine() {
        assertRefused("6\n1 1\n", ":5: the metric has 6 records but the mesh file has 5 nodes");
        assertRefused("4\n1 2\n", ":6: this is not a metric");
        assertRefused("4\n1 1\n1\n-1\n1\n1\n", ":8: record 2, [-1.0], is not a metric");
        assertRefused("4\n1 3\n1 2 1\n", ":7: record 1");
        assertRefused("4\n1 1\n1\n1\n", ":8: the file ends in the middle of SolAtVertices");
        assertRefused("4\n1 1\n1 1 1 1\n1\n", ":8: there are more numbers");
    }

    private double[] read(int dim, String body) throws IOException {
        String text = "MeshVersionFormatted 2\n# a comment\nDimension " + dim + "\nSolAtVertices\n" + body;
        return MeditMetric.read(Files.writeString(folder.resolve("m.sol"), text), MESH, m -> m[0] * m[2] > m[1] * m[1]);
    }

    private void assertRefused(String body, String expected) {
        String message = assertThrows(MeshException.class, () -> read(2, body)).getMessage();
        assertTrue(message.contains("m.sol" + expected), message);
    }
}
