package org.thalweg.app.internal.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.thalweg.app.internal.report.view.Camera;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.poly.PolyMesh;

/** A 3D mesh seen from the front, the right and above, with y upright and the cells of the nearest corner taken out. */
final class Cutaway {
    private static final int TO_VIEWER = 2;
    private static final double[] TO_LIGHT = {0.15, 0.83, 0.54};

    /** Red, green and blue in the shade, then in full light. */
    private static final int[] OUTSIDE = {0x86, 0xb0, 0xd2, 0xea, 0xf4, 0xfc};

    private static final int[] INSIDE = {0xd6, 0xa5, 0x66, 0xfd, 0xf1, 0xdb};

    private final PolyMesh mesh;
    private final Adjacency cellToFaces;
    private final BitSet shown = new BitSet();

    private Cutaway(PolyMesh mesh, int[] cells) {
        this.mesh = mesh;
        this.cellToFaces = mesh.cellToFaces();
        Bounds centres = Bounds.around(Vectors.gather(mesh.cellCentroids(), 3, cells), 3);
        for (int axis = 0; axis < 3; axis++) {
            // Just past the middle, where round-off would decide on a whole layer of cells.
            double cut = centres.min(axis) + 0.51 * centres.extent(axis) + 1e-6 * centres.diagonal();
            for (int cell : cells) {
                if (mesh.cellCentroids()[3 * cell + axis] <= cut) {
                    shown.set(cell);
                }
            }
        }
    }

    /** Where points are seen, {@code [point * 2 + axis]}. */
    static double[] project(double[] points) {
        double[] seen = new double[points.length / 3 * 2];
        Arrays.setAll(seen, at -> Camera.along(at % 2, points, at / 2 * 3));
        return seen;
    }

    /** Blue on the boundary and amber where the mesh is cut open, lit from above. */
    static String colour(PolyMesh mesh, int face) {
        double lit = Vectors.dot(mesh.faceNormals(), 3 * face, TO_LIGHT, 0, 3) * Math.signum(facing(mesh, face));
        int[] tones = mesh.neighbour(face) < 0 ? OUTSIDE : INSIDE;
        int colour = 0;
        for (int k = 0; k < 3; k++) {
            colour = colour << 8 | (int) (tones[k] + Math.max(0, lit) * (tones[k + 3] - tones[k]));
        }
        return String.format(Locale.ROOT, "#%06x", colour);
    }

    /** The faces of some cells that are turned to the viewer and lie open, each after all that it hides. */
    static int[] facesFromBackToFront(PolyMesh mesh, int[] cells) {
        return new Cutaway(mesh, cells).facesInOrder();
    }

    /**
     * Sorting by depth alone goes wrong on skewed cells, so each cell waits for the neighbours behind it (Williams,
     * Visibility-ordering meshed polyhedra, ACM Trans. Graph. 11, 1992).
     */
    private int[] facesInOrder() {
        int[] starts = shown.stream()
                .filter(cell -> Arrays.stream(cellToFaces.targets(), cellToFaces.start(cell), cellToFaces.end(cell))
                        .anyMatch(face -> isSeen(cell, face)))
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> Camera.along(TO_VIEWER, mesh.cellCentroids(), 3 * cell)))
                .mapToInt(Integer::intValue)
                .toArray();
        IntStream.Builder faces = IntStream.builder();
        var reached = new BitSet();
        int[] stack = new int[mesh.cellCount()];
        for (int start : starts) {
            int depth = reached.get(start) ? 0 : 1;
            stack[0] = start;
            while (depth > 0) {
                int cell = stack[depth - 1];
                reached.set(cell);
                int behind = nextBehind(cell, reached);
                if (behind >= 0) {
                    stack[depth++] = behind;
                } else {
                    addSeenFaces(stack[--depth], faces);
                }
            }
        }
        return faces.build().toArray();
    }

    /** A neighbour behind the cell that has not been reached, or -1. */
    private int nextBehind(int cell, BitSet reached) {
        for (int at = cellToFaces.start(cell); at < cellToFaces.end(cell); at++) {
            int face = cellToFaces.target(at), other = across(cell, face);
            if (other >= 0 && !reached.get(other) && !isFront(cell, face)) {
                return other;
            }
        }
        return -1;
    }

    private void addSeenFaces(int cell, IntStream.Builder faces) {
        for (int at = cellToFaces.start(cell); at < cellToFaces.end(cell); at++) {
            if (isSeen(cell, cellToFaces.target(at))) {
                faces.add(cellToFaces.target(at));
            }
        }
    }

    private boolean isSeen(int cell, int face) {
        int other = across(cell, face);
        return shown.get(cell) && (other < 0 || !shown.get(other)) && isFront(cell, face);
    }

    private boolean isFront(int cell, int face) {
        return mesh.faceSign(cell, face) * facing(mesh, face) > 0;
    }

    private int across(int cell, int face) {
        return mesh.owner(face) == cell ? mesh.neighbour(face) : mesh.owner(face);
    }

    private static double facing(PolyMesh mesh, int face) {
        return Camera.along(TO_VIEWER, mesh.faceNormals(), 3 * face);
    }
}
