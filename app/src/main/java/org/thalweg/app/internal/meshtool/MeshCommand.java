package org.thalweg.app.internal.meshtool;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.io.MeshFiles;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The tools that work on a mesh file, without a case. */
@Command(
        name = "mesh",
        description = "Inspect, convert, generate or adapt a mesh file.",
        subcommands = {GenerateCommand.class, AdaptCommand.class})
public final class MeshCommand {
    static final String INPUT =
            "A mesh from Gmsh, Medit, VTK (.vtu), SU2 or FVCA, gzipped or not, or an OpenFOAM case.";
    static final String OUTPUT = "The file to write: .msh, .mesh, .vtu, .typ2 or .typ3.";

    @Spec
    @Nullable
    CommandSpec spec;

    @Command(name = "info", description = "Show a mesh's size, extent, groups and quality.")
    void info(
            @Parameters(paramLabel = "FILE", description = INPUT) Path file,
            @Option(names = "--json", description = "Print JSON.") boolean json) {
        var info = new MeshInfo(MeshFiles.importFrom(file));
        Objects.requireNonNull(spec).commandLine().getOut().println(json ? info.json() : info.text());
    }

    @Command(name = "convert", description = "Write a mesh in another format.")
    void convert(
            @Parameters(paramLabel = "IN", description = INPUT) Path in,
            @Parameters(paramLabel = "OUT", description = OUTPUT) Path out) {
        Consumer<Mesh> writer = MeshFiles.writerTo(out);
        ImportedMesh source = MeshFiles.importFrom(in);
        Mesh mesh = source.cellsAnyway().orElseGet(source::cells);
        writer.accept(mesh);
        noteReading(in, source, Objects.requireNonNull(spec));
        noteLoss(out, mesh, Objects.requireNonNull(spec));
    }

    /** Says how the mesh differs from its file, and why no flow can be solved on it, if so. */
    static void noteReading(Path file, ImportedMesh source, CommandSpec spec) {
        source.notes().forEach(note -> spec.commandLine().getErr().println("note: " + file + ": " + note));
        source.obstacle().ifPresent(cause -> spec.commandLine().getErr().println("warning: " + cause));
    }

    /** Says what the file's format could not hold, if anything. */
    static void noteLoss(Path file, Mesh mesh, CommandSpec spec) {
        MeshFiles.lossIn(file, mesh)
                .ifPresent(loss -> spec.commandLine().getErr().println("note: " + file + ": " + loss));
    }
}
