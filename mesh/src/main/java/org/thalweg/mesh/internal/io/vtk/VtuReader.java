package org.thalweg.mesh.internal.io.vtk;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.thalweg.mesh.internal.io.element.ElementMeshBuilder;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.element.Remedies;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Limits;

/** Reads VTK's XML format for unstructured grids. Messages count cells and points from 0, as ParaView does. */
public final class VtuReader {
    private static final String LEGACY = "# vtk DataFile";
    private static final Remedies REMEDIES = new Remedies(
            Remedies.GENERAL.noCells(),
            Remedies.GENERAL.surface(),
            Remedies.GENERAL.looseFacet(),
            "merge the duplicate points, as with ParaView's Clean to Grid");

    private final FileScanner in;
    private final VtuDocument document;
    private final ElementMeshBuilder builder;
    private final VtuGroups groups;

    /** The first node at each position, among those that later ones may be merged with. */
    private final Map<Position, Integer> nodeAt = new HashMap<>();

    private int nodeCount;
    private long cellCount;

    /** Comparable, so that no choice of points makes the map slow. */
    private record Position(double x, double y, double z) implements Comparable<Position> {
        /** Adding zero makes -0 and 0 the same. */
        static Position of(double[] xyz, int point) {
            return new Position(xyz[3 * point] + 0.0, xyz[3 * point + 1] + 0.0, xyz[3 * point + 2] + 0.0);
        }

        @Override
        public int compareTo(Position other) {
            return Arrays.compare(new double[] {x, y, z}, new double[] {other.x, other.y, other.z});
        }
    }

    private VtuReader(FileScanner in) {
        this.in = in;
        this.document = new VtuDocument(in);
        this.builder = new ElementMeshBuilder(in, REMEDIES);
        this.groups = new VtuGroups(document, builder);
    }

    /** Also the files of VTK that are not read, so that they get a remedy. */
    public static boolean recognises(FileScanner in) {
        return in.peek(1).equals("<") || in.peek(LEGACY.length()).equalsIgnoreCase(LEGACY);
    }

    public static ImportedMesh read(FileScanner in) {
        if (in.peek(1).equals("#")) {
            throw in.fileError(
                    "this is VTK's legacy format, which is not read",
                    "save it as .vtu in ParaView, or with: meshio convert old.vtk new.vtu");
        }
        return new VtuReader(in).read();
    }

    private ImportedMesh read() {
        long points = 0, cells = 0;
        for (VtuDocument.Piece piece : document.pieces) {
            Limits.requireAtMost(in, points += piece.points(), Limits.NODES, "nodes");
            Limits.requireAtMost(in, cells += piece.cells(), Limits.ELEMENTS, "elements");
        }
        builder.numberNodesFrom(0);
        document.pieces.stream().filter(piece -> piece.cells() > 0).forEach(this::addPiece);
        return builder.build();
    }

    private void addPiece(VtuDocument.Piece piece) {
        var cells = new VtuCells(in, piece.arrays(), piece.cells(), builder);
        int[] pointToNode = addPoints(piece, cells);
        cells.add(pointToNode, groups.originsOf(piece), cellCount);
        cellCount += piece.cells();
        groups.addLowerElements(in, pointToNode, cellCount);
    }

    /**
     * Merges a point with one of an earlier piece at the same position. Within a piece, two such points may be the sides
     * of a thin wall, so they are merged only if every cell has its own points, as in the output of deal.II and MFEM.
     */
    private int[] addPoints(VtuDocument.Piece piece, VtuCells cells) {
        DataArray array = VtuCells.required(in, piece.arrays(), "Points");
        double[] xyz = spatial(array, piece.points());
        boolean areCellsApart = sharesNoPoint(cells.connectivity(), piece.points());
        boolean mayMerge = areCellsApart || document.pieces.size() > 1;
        int[] pointToNode = new int[piece.points()];
        int firstNode = nodeCount;
        for (int point = 0; point < pointToNode.length; point++, nodeCount++) {
            builder.addNode(xyz[3 * point], xyz[3 * point + 1], xyz[3 * point + 2]);
            Integer earlier = mayMerge ? nodeAt.putIfAbsent(Position.of(xyz, point), nodeCount) : null;
            pointToNode[point] = earlier != null && (areCellsApart || earlier < firstNode) ? earlier : nodeCount;
        }
        return pointToNode;
    }

    /** The format asks for three components, but some programs write two. */
    private static double[] spatial(DataArray array, int points) {
        if (array.heading().components() != 2) {
            return array.reals(3L * points);
        }
        double[] xy = array.reals(2L * points), xyz = new double[3 * points];
        Arrays.setAll(xyz, at -> at % 3 == 2 ? 0 : xy[at / 3 * 2 + at % 3]);
        return xyz;
    }

    private static boolean sharesNoPoint(int[] connectivity, int points) {
        var used = new BitSet();
        for (int point : connectivity) {
            if (point < 0 || point >= points || used.get(point)) {
                return false;
            }
            used.set(point);
        }
        return true;
    }
}
