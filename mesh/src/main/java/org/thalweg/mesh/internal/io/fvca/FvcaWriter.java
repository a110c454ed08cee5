package org.thalweg.mesh.internal.io.fvca;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.poly.PolyMesh;
import tools.jackson.core.io.NumberOutput;

/** Writes polygons as typ2 and polyhedra as typ3, with all sections and with coordinates that read back exactly. */
public final class FvcaWriter {
    private final PolyMesh mesh;
    private final Writer out;

    private FvcaWriter(PolyMesh mesh, Writer out) {
        this.mesh = mesh;
        this.out = out;
    }

    /** Leaves the stream open. */
    public static void write(PolyMesh mesh, OutputStream stream) throws IOException {
        var writer =
                new FvcaWriter(mesh, new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII)));
        if (mesh.dim() == 2) {
            writer.writePolygons();
        } else {
            writer.writePolyhedra();
        }
        writer.out.flush();
    }

    private void writePolygons() throws IOException {
        vertices("Vertices\n");
        lists("cells\n", mesh.cellToVertices());
    }

    private void writePolyhedra() throws IOException {
        // Other programs skip exactly these 16 lines.
        out.write("Mesh written by Thalweg\n\n\nVersion\n1\nMesh name\nmesh\nInformation on the mesh\n");
        out.write("Number of vertices\n" + mesh.vertexCount() + "\nNumber of control volume\n" + mesh.cellCount());
        out.write("\nNumber of faces\n" + mesh.faceCount() + "\nNumber of edges\n" + mesh.edgeCount() + "\n");
        vertices("Vertices ");
        lists("Volumes->faces ", mesh.cellToFaces());
        lists("Volumes->Vertices ", mesh.cellToVertices());
        lists("Faces->Edges ", mesh.faceToEdges());
        lists("Faces->Vertices ", mesh.faceToVertices());
        out.write("Faces->Control volumes " + mesh.faceCount() + "\n");
        for (int face = 0; face < mesh.faceCount(); face++) {
            int neighbour = mesh.neighbour(face);
            out.write((mesh.owner(face) + 1) + " " + (neighbour < 0 ? -1 : neighbour + 1) + "\n");
        }
        out.write("Edges " + mesh.edgeCount() + "\n");
        int[] ends = mesh.edgeToVertices();
        for (int at = 0; at < ends.length; at += 2) {
            out.write((ends[at] + 1) + " " + (ends[at + 1] + 1) + "\n");
        }
    }

    private void vertices(String heading) throws IOException {
        out.write(heading + mesh.vertexCount() + "\n");
        double[] coordinates = mesh.coordinates();
        for (int at = 0; at < coordinates.length; at++) {
            out.write(NumberOutput.toString(coordinates[at], /* useFastWriter= */ true));
            out.write((at + 1) % mesh.dim() == 0 ? '\n' : ' ');
        }
    }

    private void lists(String heading, Adjacency lists) throws IOException {
        out.write(heading + lists.rowCount() + "\n");
        for (int row = 0; row < lists.rowCount(); row++) {
            out.write(Integer.toString(lists.end(row) - lists.start(row)));
            for (int at = lists.start(row); at < lists.end(row); at++) {
                out.write(" " + (lists.target(at) + 1));
            }
            out.write('\n');
        }
    }
}
