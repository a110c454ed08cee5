package org.thalweg.mesh.internal.io.foam;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.io.element.ElementMeshBuilder;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.element.Remedies;
import org.thalweg.mesh.internal.io.element.Shape;
import org.thalweg.mesh.internal.io.foam.FoamFolder.Patch;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.poly.PolyMesh;

/** Makes cells of OpenFOAM's faces. The inner faces come first, and then those of each patch in turn. */
final class FoamReader {
    private static final String CHECK = "run OpenFOAM's checkMesh, and make or copy the mesh again";
    private static final Remedies REMEDIES =
            new Remedies(CHECK, "make the empty patches plane", CHECK, "join the two sides with stitchMesh");

    private final FoamFolder folder;
    private final ElementMeshBuilder builder;
    private final double[] xyz;
    private final Adjacency faceToPoints;
    private final int[] owners;
    private final List<Patch> patches;
    private final int innerFaces;

    /** An entry beyond the number of faces is that much more than a face of which the cell is the neighbour. */
    private final Adjacency cellToFaces;

    FoamReader(FoamFolder folder, FileScanner faceFile) {
        this.folder = folder;
        xyz = new FoamFile(folder.member("points")).points();
        faceToPoints = new FoamFile(faceFile).faces();
        int faces = faceToPoints.rowCount();
        owners = new FoamFile(folder.member("owner")).labels(faces);
        // Old versions give each boundary face the neighbour -1.
        int[] neighbours = new FoamFile(folder.member("neighbour")).labels(faces);
        innerFaces =
                (int) Arrays.stream(neighbours).takeWhile(cell -> cell >= 0).count();
        patches = folder.patches();
        if (owners.length != faces || innerFaces > faces) {
            throw error("there are " + faces + " faces, but " + owners.length + " owners and " + innerFaces
                    + " neighbours");
        }
        int[] cells = Arrays.copyOf(owners, faces + innerFaces);
        System.arraycopy(neighbours, 0, cells, faces, innerFaces);
        requireBelow(cells, faces, "owner or neighbour names cell ");
        requireBelow(faceToPoints.targets(), xyz.length / 3, "a face has point ");
        requirePatchesInTurn();
        cellToFaces = Adjacency.inverting(cells, 1, Arrays.stream(cells).max().orElse(-1) + 1);
        builder = new ElementMeshBuilder(faceFile, REMEDIES);
        builder.numberNodesFrom(0);
        for (int at = 0; at < xyz.length; at += 3) {
            builder.addNode(xyz[at], xyz[at + 1], xyz[at + 2]);
        }
    }

    private void requireBelow(int[] labels, int count, String fault) {
        for (int label : labels) {
            if (label < 0 || label >= count) {
                throw error(fault + label + ", which the mesh lacks");
            }
        }
    }

    private void requirePatchesInTurn() {
        long next = innerFaces;
        for (Patch patch : patches) {
            if (patch.start() != next && patch.count() > 0) {
                throw error("the patch '" + FileScanner.quotable(patch.name()) + "' starts at face " + patch.start()
                        + ", not " + next);
            }
            next += patch.count();
        }
        if (next != owners.length) {
            throw error("the patches end at face " + next + ", but there are " + owners.length + " faces");
        }
    }

    ImportedMesh solids() {
        int[] origins = cellOrigins(3);
        for (int cell = 0; cell < origins.length; cell++) {
            long[][] faces = new long[cellToFaces.end(cell) - cellToFaces.start(cell)][];
            for (int k = 0; k < faces.length; k++) {
                faces[k] = ring(cellToFaces.target(cellToFaces.start(cell) + k) % owners.length);
            }
            long[] corners = faces.length == 4 ? cornersOf(faces) : new long[0];
            if (corners.length == 4) {
                builder.addElement(Shape.TETRAHEDRON, cell, origins[cell], corners);
            } else {
                builder.addPolyhedron(cell, origins[cell], faces);
            }
        }
        for (int tag = 1; tag <= patches.size(); tag++) {
            int origin = patchOrigin(2, tag);
            facesOf(patches.get(tag - 1)).forEach(face -> builder.addPolygon(face, origin, ring(face)));
        }
        return built(owners.length - innerFaces);
    }

    private static long[] cornersOf(long[][] faces) {
        long[] corners = new long[5];
        int count = 0;
        for (long[] ring : faces) {
            for (long point : ring) {
                int at = 0;
                while (at < count && corners[at] != point) {
                    at++;
                }
                if (at == count && count < corners.length) {
                    corners[count++] = point;
                }
            }
        }
        return Arrays.copyOf(corners, count);
    }

    ImportedMesh polygons() {
        int[] origins = cellOrigins(2);
        int[] emptyFaces = patches.stream()
                .filter(Patch::isEmpty)
                .flatMapToInt(FoamReader::facesOf)
                .toArray();
        Adjacency caps = Adjacency.inverting(
                Arrays.stream(emptyFaces).map(face -> owners[face]).toArray(), 1, origins.length);
        boolean[] isInPlane = new boolean[xyz.length / 3];
        double[] up = {};
        for (int cell = 0; cell < origins.length; cell++) {
            if (caps.end(cell) - caps.start(cell) != 2) {
                throw notOneLayer(
                        "cell " + cell + " has " + (caps.end(cell) - caps.start(cell)) + " empty faces, not 2");
            }
            int first = emptyFaces[caps.target(caps.start(cell))],
                    second = emptyFaces[caps.target(caps.start(cell) + 1)];
            double[] across = between(first, second);
            up = cell == 0 ? across : up;
            long[] ring = ring(across[0] * up[0] + across[1] * up[1] + across[2] * up[2] > 0 ? first : second);
            Arrays.stream(ring).forEach(point -> isInPlane[(int) point] = true);
            builder.addPolygon(cell, origins[cell], ring);
        }
        for (int tag = 1; tag <= patches.size(); tag++) {
            int origin = patchOrigin(1, tag);
            for (int face : patches.get(tag - 1).isEmpty()
                    ? new int[0]
                    : facesOf(patches.get(tag - 1)).toArray()) {
                long[] ends = Arrays.stream(ring(face))
                        .filter(point -> isInPlane[(int) point])
                        .toArray();
                if (ends.length != 2) {
                    throw notOneLayer("face " + face + " does not stand on an edge of an empty patch");
                }
                builder.addElement(Shape.LINE, face, origin, ends);
            }
        }
        return built(owners.length - innerFaces - emptyFaces.length);
    }

    /** From the mean of one face's points to that of another's. */
    private double[] between(int from, int to) {
        double[] step = new double[3];
        for (int face : new int[] {from, to}) {
            long[] ring = ring(face);
            for (int at = 0; at < 3 * ring.length; at++) {
                step[at % 3] += (face == to ? 1 : -1) * xyz[3 * (int) ring[at / 3] + at % 3] / ring.length;
            }
        }
        return step;
    }

    /** The builder joins cells wherever they share a face's points, which would open a baffle. */
    private ImportedMesh built(int boundaryFaces) {
        ImportedMesh imported = builder.build();
        Mesh mesh = imported.cellsAnyway().orElseGet(imported::cells);
        long found = mesh instanceof SimplexMesh simplices
                ? Arrays.stream(simplices.cellNeighbours())
                        .filter(cell -> cell < 0)
                        .count()
                : PolyMesh.of(mesh).boundaryFaces().length;
        if (found < boundaryFaces) {
            throw new MeshException(
                    folder.path() + ": the mesh has baffles whose two sides share their points; part them"
                            + " with OpenFOAM's mergeOrSplitBaffles -split, or splitBaffles");
        }
        return imported;
    }

    private int patchOrigin(int dimension, int tag) {
        builder.origins().nameGroup(dimension, tag, patches.get(tag - 1).name());
        return builder.origins().origin(tag, List.of(tag));
    }

    private int[] cellOrigins(int dimension) {
        return FoamZones.origins(folder.member("cellZones"), cellToFaces.rowCount(), dimension, builder.origins());
    }

    private static IntStream facesOf(Patch patch) {
        return IntStream.range(patch.start(), patch.start() + patch.count());
    }

    private long[] ring(int face) {
        long[] ring = new long[faceToPoints.end(face) - faceToPoints.start(face)];
        for (int k = 0; k < ring.length; k++) {
            ring[k] = faceToPoints.target(faceToPoints.start(face) + k);
        }
        return ring;
    }

    private MeshException notOneLayer(String fault) {
        return new MeshException(folder.path() + ": the mesh is not one layer of cells between its empty patches: "
                + fault + "; to solve it in 3D, give the case a boundary for each of them, such as type = \"slip\"");
    }

    private MeshException error(String fault) {
        return new MeshException(folder.path() + ": " + fault + "; " + CHECK);
    }
}
