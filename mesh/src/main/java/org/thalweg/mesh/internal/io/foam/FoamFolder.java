package org.thalweg.mesh.internal.io.foam;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.scan.FileScanner;

/** The {@code polyMesh} folder of an OpenFOAM case. */
public record FoamFolder(Path path) {
    private static final List<String> MEMBERS =
            List.of("faces", "points", "owner", "neighbour", "boundary", "cellZones");
    private static final Pattern HEADER = Pattern.compile("\\bFoamFile\\s*+\\{");
    private static final int HEAD_BYTES = 4096;
    private static final String MAKE_IT =
            "name the folder of an OpenFOAM case, after blockMesh or reconstructParMesh has made its constant/polyMesh";

    /** The faces from {@code start} on. */
    public record Patch(String name, String type, int start, int count) {
        /** The front or back of a mesh that stands for a plane one. */
        public boolean isEmpty() {
            return type.equals("empty") && count > 0;
        }
    }

    /**
     * The mesh that a path stands for: its case, its folder, one of its files, or the {@code .foam} file that ParaView
     * opens. Empty for any other file.
     *
     * @throws MeshException for a folder or a {@code .foam} file without a mesh
     */
    public static Optional<FoamFolder> at(Path path) {
        String name = String.valueOf(path.getFileName());
        Path beside = path.resolveSibling("");
        if (Files.isDirectory(path) || (name.matches("(?i).*\\.(open)?foam") && Files.exists(path))) {
            Path root = Files.isDirectory(path) ? path : beside;
            return Optional.of(Stream.of("", "polyMesh", "constant/polyMesh")
                    .map(within -> new FoamFolder(root.resolve(within)))
                    .filter(FoamFolder::exists)
                    .findFirst()
                    .orElseThrow(() ->
                            new MeshException(path + ": the folder holds no mesh; name a mesh file, or " + MAKE_IT)));
        }
        return Optional.of(new FoamFolder(beside))
                .filter(folder ->
                        MEMBERS.contains(name.replaceFirst("\\.gz$", "")) && Files.exists(path) && folder.exists());
    }

    /** A file of OpenFOAM's that {@link #at} does not know, such as a blockMeshDict. */
    public static boolean isStrayFile(FileScanner in) {
        return HEADER.matcher(in.peek(HEAD_BYTES)).find();
    }

    public static MeshException refusalOfStrayFile(FileScanner in) {
        return in.fileError("this file of OpenFOAM's is not part of a whole polyMesh", MAKE_IT);
    }

    private boolean exists() {
        return Files.isRegularFile(member("faces"));
    }

    /** The files that make the mesh, of which there is at least one. */
    public List<Path> files() {
        return MEMBERS.stream().map(this::member).filter(Files::isRegularFile).toList();
    }

    /** Like OpenFOAM, prefers a file to its gzipped copy. */
    Path member(String name) {
        Path plain = path.resolve(name), packed = path.resolve(name + ".gz");
        return !Files.exists(plain) && Files.exists(packed) ? packed : plain;
    }

    public List<Patch> patches() {
        var file = new FoamFile(member("boundary"));
        List<Patch> patches = new ArrayList<>();
        file.namedList(name -> {
            Map<String, String> entries = file.dictionary("", () -> {});
            String start = entries.getOrDefault("startFace", ""), count = entries.getOrDefault("nFaces", "");
            if (!start.matches("\\d{1,9}") || !count.matches("\\d{1,9}")) {
                throw file.error(
                        "the patch '" + FileScanner.quotable(name) + "' lacks a number for startFace or nFaces");
            }
            patches.add(new Patch(
                    name, entries.getOrDefault("type", ""), Integer.parseInt(start), Integer.parseInt(count)));
        });
        return patches;
    }

    /** The cells as they are, with patches and cell zones as groups, each numbered from 1. */
    public ImportedMesh read() {
        return read(FoamReader::solids);
    }

    /** One layer of cells as the polygons that they have in an {@link Patch#isEmpty empty} patch. */
    public ImportedMesh readPlane() {
        return read(FoamReader::polygons);
    }

    private ImportedMesh read(Function<FoamReader, ImportedMesh> making) {
        FileScanner faces = FileScanner.open(member("faces"));
        try {
            return making.apply(new FoamReader(this, faces));
        } catch (OutOfMemoryError e) {
            throw faces.lackOfMemory();
        }
    }
}
