package org.thalweg.mesh.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.foam.FoamFolder;
import org.thalweg.mesh.internal.io.fvca.FvcaReader;
import org.thalweg.mesh.internal.io.fvca.FvcaWriter;
import org.thalweg.mesh.internal.io.gmsh.GmshReader;
import org.thalweg.mesh.internal.io.gmsh.GmshWriter;
import org.thalweg.mesh.internal.io.medit.MeditReader;
import org.thalweg.mesh.internal.io.medit.MeditWriter;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.su2.Su2Reader;
import org.thalweg.mesh.internal.io.vtk.VtuReader;
import org.thalweg.mesh.internal.io.vtk.VtuWriter;
import org.thalweg.mesh.internal.poly.PolyMesh;

/** Reads and writes mesh files. */
public final class MeshFiles {
    private static final String PACKED = ".gz";

    /** The first that recognises a file reads it. */
    private static final List<Reader> READERS = List.of(
            new Reader("Gmsh", List.of("msh"), GmshReader::recognises, GmshReader::read),
            new Reader("VTU", List.of("vtu"), VtuReader::recognises, VtuReader::read),
            new Reader("Medit", List.of("mesh", "meshb"), MeditReader::recognises, MeditReader::read),
            new Reader("SU2", List.of("su2"), Su2Reader::recognises, Su2Reader::read),
            new Reader("OpenFOAM", List.of("foam"), FoamFolder::isStrayFile, in -> {
                throw FoamFolder.refusalOfStrayFile(in);
            }),
            new Reader("FVCA", List.of("typ2", "typ3"), FvcaReader::recognises, FvcaReader::read));

    /** @param recognises looks at the start of the file without moving on */
    private record Reader(
            String name,
            List<String> extensions,
            Predicate<FileScanner> recognises,
            Function<FileScanner, ImportedMesh> read) {}

    private MeshFiles() {}

    /** The usual extensions of the files that can be read, without a dot. */
    public static List<String> extensions() {
        return READERS.stream().flatMap(reader -> reader.extensions().stream()).toList();
    }

    /**
     * Reads a file in any known format, gzipped or not. The content decides, since FVCA files too are often called {@code .msh}.
     *
     * @throws MeshException naming the file, the line or byte, the cause and a remedy
     */
    public static Mesh readAny(Path file) {
        return importFrom(file).cells();
    }

    /** Like {@link #readAny}, with other cells split into triangles or tetrahedra. */
    public static SimplexMesh read(Path file) {
        return importFrom(file).mesh();
    }

    /** Like {@link #readAny}, for callers that have data on the file's nodes. */
    public static ImportedMesh importFrom(Path file) {
        return FoamFolder.at(file).map(FoamFolder::read).orElseGet(() -> importFrom(FileScanner.open(file)));
    }

    /** The files that hold the mesh at a path: the path itself, except for OpenFOAM. Each of them names the mesh. */
    public static List<Path> partsOf(Path mesh) {
        return FoamFolder.at(mesh).map(FoamFolder::files).orElse(List.of(mesh));
    }

    public static ImportedMesh importFrom(FileScanner in) {
        for (Reader reader : READERS) {
            if (reader.recognises().test(in)) {
                try {
                    return reader.read().apply(in);
                } catch (OutOfMemoryError e) {
                    throw in.lackOfMemory();
                }
            }
        }
        throw in.fileError(
                "this is not a mesh in a format that can be read",
                "save it in one of these: " + READERS.stream().map(Reader::name).collect(Collectors.joining(", ")));
    }

    /**
     * Replaces the file in one step, in the format that its extension names: {@code .msh}, {@code .mesh}, {@code .vtu}, {@code .typ2}
     * or {@code .typ3}, the last two also with {@code .gz}.
     *
     * @throws MeshException for any other extension, or one for the other dimension
     * @throws java.io.UncheckedIOException if writing fails
     */
    public static void write(Mesh mesh, Path file) {
        writerTo(file).accept(mesh);
    }

    /** Checks the extension now, and writes later: for callers with long work to do in between. */
    public static Consumer<Mesh> writerTo(Path file) {
        Format format = Format.of(file);
        return mesh -> {
            if (format == (mesh.dim() == 2 ? Format.TYP3 : Format.TYP2)) {
                throw new MeshException(
                        file + ": the format cannot hold a " + mesh.dim() + "D mesh; use .typ" + mesh.dim());
            }
            AtomicFiles.write(file, out -> {
                if (lowerCase(file).endsWith(PACKED)) {
                    var packed = new GZIPOutputStream(out, 1 << 16);
                    format.write(mesh, packed);
                    packed.finish();
                } else {
                    format.write(mesh, out);
                }
            });
        };
    }

    /** What a user should know is different once the mesh is read back from this file, as a clause. */
    public static Optional<String> lossIn(Path file, Mesh mesh) {
        Format format = Format.of(file);
        boolean splits = format == Format.MSH
                ? !GmshWriter.holdsCellsOf(mesh)
                : format == Format.MEDIT && !MeditWriter.holdsCellsOf(mesh);
        if (splits && mesh.simplices().cellCount() != mesh.cellCount()) {
            return Optional.of("the " + mesh.cellCount() + " cells are written as "
                    + mesh.simplices().cellCount() + (mesh.dim() == 2 ? " triangles" : " tetrahedra") + "; .typ"
                    + mesh.dim() + " keeps them whole");
        }
        if ((format == Format.TYP2 || format == Format.TYP3) && !hasBoxSides(PolyMesh.of(mesh))) {
            return Optional.of(
                    "the format holds no groups; when it is read, its boundaries are named as the sides of a box");
        }
        return format == Format.MEDIT ? MeditWriter.lossOfGroups(mesh) : Optional.empty();
    }

    private static boolean hasBoxSides(PolyMesh mesh) {
        PolyMesh box = mesh.withBoxSides();
        return mesh.groups().stream()
                .allMatch(group -> box.group(group.name(), group.dimension())
                        .filter(side -> Arrays.equals(box.facesIn(side), mesh.facesIn(group))
                                && Arrays.equals(box.cellsIn(side), mesh.cellsIn(group)))
                        .isPresent());
    }

    private static String lowerCase(Path file) {
        return file.toString().toLowerCase(Locale.ROOT);
    }

    private enum Format {
        MSH(".msh"),
        MEDIT(".mesh"),
        VTU(".vtu"),
        TYP2(".typ2"),
        TYP3(".typ3");

        private final String extension;

        Format(String extension) {
            this.extension = extension;
        }

        static Format of(Path file) {
            String name = lowerCase(file);
            for (Format format : values()) {
                boolean mayBePacked = format == TYP2 || format == TYP3; // Gmsh and ParaView would not open theirs
                if (name.endsWith(format.extension) || (mayBePacked && name.endsWith(format.extension + PACKED))) {
                    return format;
                }
            }
            throw new MeshException(
                    file
                            + ": the extension names no format that can be written; use .msh, .mesh or .vtu, or FVCA's .typ2 or .typ3");
        }

        void write(Mesh mesh, OutputStream out) throws IOException {
            switch (this) {
                case MSH -> GmshWriter.write(mesh, out);
                case MEDIT -> MeditWriter.write(mesh, out);
                case VTU -> VtuWriter.writeWithGroups(mesh, out);
                case TYP2, TYP3 -> FvcaWriter.write(PolyMesh.of(mesh), out);
            }
        }
    }
}
