package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;

/**
 * Joins outward-looking shells along the sides that they share. Faces are numbered as they are first met, and looked up
 * in a short chain that hangs on their lowest vertex.
 */
final class FaceMatching {
    private final Shells shells;
    /** The sides of all cells: segments in 2D, rings in 3D. */
    private final Adjacency sides;

    private final int[] firstSide;
    private final int[] lastFace;
    private final int[] earlierFace;
    private final int[] faceToSide;
    private final int[] faceToCells;
    private final int[] sideToFace;
    /** For each cell, the number of neighbours that lie on its own side of the common face, and one of them. */
    private final int[] folds;

    private final int[] foldedOver;
    private int faceCount;

    private FaceMatching(Shells shells) {
        this.shells = shells;
        this.sides = shells.dim == 2 ? segments(shells.rings) : shells.rings;
        this.firstSide = shells.dim == 2 ? shells.rings.offsets() : shells.firstRing;
        this.lastFace = new int[shells.vertexCount()];
        this.earlierFace = new int[sides.rowCount()];
        this.faceToSide = new int[sides.rowCount()];
        this.faceToCells = new int[2 * sides.rowCount()];
        this.sideToFace = new int[sides.rowCount()];
        this.folds = new int[shells.cellCount()];
        this.foldedOver = new int[shells.cellCount()];
        Arrays.fill(lastFace, -1);
    }

    static Topology join(Shells shells) {
        var matching = new FaceMatching(shells);
        for (int cell = 0; cell < shells.cellCount(); cell++) {
            for (int side = matching.firstSide[cell]; side < matching.firstSide[cell + 1]; side++) {
                matching.sideToFace[side] = matching.faceOf(cell, side);
            }
        }
        matching.refuseFolds();
        return matching.topology();
    }

    /** The edge that leaves each corner of some rings. */
    private static Adjacency segments(Adjacency rings) {
        int[] offsets = new int[rings.targets().length + 1], ends = new int[2 * rings.targets().length];
        Arrays.setAll(offsets, side -> 2 * side);
        for (int ring = 0; ring < rings.rowCount(); ring++) {
            for (int at = rings.start(ring); at < rings.end(ring); at++) {
                ends[2 * at] = rings.target(at);
                ends[2 * at + 1] = rings.target(Shells.next(rings, ring, at));
            }
        }
        return new Adjacency(offsets, ends);
    }

    private int faceOf(int cell, int side) {
        int lowest = Integer.MAX_VALUE;
        for (int at = sides.start(side); at < sides.end(side); at++) {
            lowest = Math.min(lowest, sides.target(at));
        }
        for (int face = lastFace[lowest]; face >= 0; face = earlierFace[face]) {
            int sense = compare(side, faceToSide[face]);
            if (sense != 0) {
                share(face, cell, sense);
                return face;
            }
        }
        earlierFace[faceCount] = lastFace[lowest];
        lastFace[lowest] = faceCount;
        faceToSide[faceCount] = side;
        faceToCells[2 * faceCount] = cell;
        faceToCells[2 * faceCount + 1] = -1;
        return faceCount++;
    }

    private void share(int face, int cell, int sense) {
        int owner = faceToCells[2 * face], neighbour = faceToCells[2 * face + 1];
        if (owner == cell) {
            throw shells.fault(cell, "has the same face twice", "list each face once");
        }
        if (neighbour >= 0) {
            throw shells.fault(
                            cell,
                            "is tangled: it has a face that " + CellException.OTHER + " already shares with another",
                            "remove the cell that is there twice, or mesh the region again")
                    .against(neighbour);
        }
        faceToCells[2 * face + 1] = cell;
        if (sense > 0) {
            folds[cell]++;
            folds[owner]++;
            foldedOver[cell] = owner;
            foldedOver[owner] = cell;
        }
    }

    /** +1 if two sides are the same ring, -1 if one is the other reversed, else 0. */
    private int compare(int side, int other) {
        int start = sides.start(side), count = sides.end(side) - start, otherStart = sides.start(other);
        int otherEnd = sides.end(other), match = sides.indexOf(other, sides.target(start));
        if (otherEnd - otherStart != count || match < 0) {
            return 0;
        }
        boolean same = true, reversed = true;
        for (int k = 1, ahead = match, behind = match; k < count && (same || reversed); k++) {
            ahead = ahead + 1 == otherEnd ? otherStart : ahead + 1;
            behind = (behind == otherStart ? otherEnd : behind) - 1;
            same &= sides.target(start + k) == sides.target(ahead);
            reversed &= sides.target(start + k) == sides.target(behind);
        }
        if (count == 2 && same) { // read as a ring, a segment equals its reverse
            return match == otherStart ? 1 : -1;
        }
        return same ? 1 : reversed ? -1 : 0;
    }

    /** A cell that is inside out disagrees with all its neighbours, and each of them with it alone. */
    private void refuseFolds() {
        int worst = 0;
        for (int cell = 1; cell < folds.length; cell++) {
            worst = folds[cell] > folds[worst] ? cell : worst;
        }
        if (folds[worst] > 0) {
            throw shells.fault(
                            worst,
                            "is tangled: it is folded over its neighbour, " + CellException.OTHER,
                            CellException.UNTANGLE)
                    .against(foldedOver[worst]);
        }
    }

    private Topology topology() {
        int[] offsets = new int[faceCount + 1];
        for (int face = 0; face < faceCount; face++) {
            offsets[face + 1] = offsets[face] + sides.end(faceToSide[face]) - sides.start(faceToSide[face]);
        }
        int[] vertices = new int[offsets[faceCount]];
        for (int face = 0; face < faceCount; face++) {
            int count = offsets[face + 1] - offsets[face];
            System.arraycopy(sides.targets(), sides.start(faceToSide[face]), vertices, offsets[face], count);
        }
        return new Topology(
                shells.dim,
                shells.vertexCount(),
                new Adjacency(firstSide, sideToFace),
                new Adjacency(offsets, vertices),
                Arrays.copyOf(faceToCells, 2 * faceCount));
    }
}
