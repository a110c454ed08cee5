package org.thalweg.fv.internal.grid;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.poly.Periodicity;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.field.ScalarField;

/**
 * A mesh with planar faces, numbered as the unknowns are: periodic faces and edges are joined, and the faces on the
 * boundary come last.
 *
 * <p>A <em>side</em> is a face as one of its cells sees it. Geometry that involves a cell is given by side and relative to
 * the cell's centroid, so no operator needs to know of periodicity.
 */
public final class Grid {
    private final PolyMesh mesh;
    private final Periodicity periodicity;
    private final int dim;
    private final int innerFaceCount;
    private final int edgeCount;
    private final int[] meshFaceToFace;
    private final int[] faceToMeshFace;
    private final int[] meshEdgeToEdge;
    private final Adjacency cellToFaces;
    private final int[] sideToCell;
    /** Layout: {@code [face * 2]} for the side that the normal leaves, then the other or -1. */
    private final int[] faceToSides;

    private final double[] areas;

    public Grid(PolyMesh mesh, Periodicity periodicity) {
        this.mesh = mesh;
        this.periodicity = periodicity;
        dim = mesh.dim();
        boolean[] inner = new boolean[mesh.faceCount()];
        for (int face = 0; face < inner.length; face++) {
            inner[periodicity.face(face)] |= mesh.neighbour(face) >= 0 || periodicity.face(face) != face;
        }
        meshFaceToFace = new int[inner.length];
        int[] representatives = new int[inner.length];
        innerFaceCount = number(inner, true, 0, representatives);
        faceToMeshFace = Arrays.copyOf(representatives, number(inner, false, innerFaceCount, representatives));
        Arrays.setAll(meshFaceToFace, face -> meshFaceToFace[periodicity.face(face)]);
        areas = Arrays.stream(faceToMeshFace)
                .mapToDouble(face -> mesh.faceAreas()[face])
                .toArray();

        meshEdgeToEdge = new int[mesh.edgeCount()];
        int edges = 0;
        for (int edge = 0; edge < meshEdgeToEdge.length; edge++) {
            meshEdgeToEdge[edge] = periodicity.edge(edge) == edge ? edges++ : -1;
        }
        edgeCount = edges;
        Arrays.setAll(meshEdgeToEdge, edge -> meshEdgeToEdge[periodicity.edge(edge)]);

        Adjacency sides = mesh.cellToFaces();
        cellToFaces = new Adjacency(
                sides.offsets(),
                Arrays.stream(sides.targets()).map(face -> meshFaceToFace[face]).toArray());
        sideToCell = new int[sides.targets().length];
        faceToSides = new int[2 * faceCount()];
        linkSides();
    }

    private int number(boolean[] inner, boolean wanted, int first, int[] representatives) {
        int next = first;
        for (int face = 0; face < inner.length; face++) {
            if (periodicity.face(face) == face && inner[face] == wanted) {
                meshFaceToFace[face] = next;
                representatives[next++] = face;
            }
        }
        return next;
    }

    private void linkSides() {
        Arrays.fill(faceToSides, -1);
        for (int cell = 0; cell < cellCount(); cell++) {
            for (int side = cellToFaces.start(cell); side < cellToFaces.end(cell); side++) {
                int face = face(side), own = meshFaceOfSide(side);
                boolean leaves = faceToMeshFace[face] == own && mesh.owner(own) == cell;
                sideToCell[side] = cell;
                faceToSides[2 * face + (leaves ? 0 : 1)] = side;
            }
        }
    }

    public PolyMesh mesh() {
        return mesh;
    }

    public Periodicity periodicity() {
        return periodicity;
    }

    public int dim() {
        return dim;
    }

    public int cellCount() {
        return cellToFaces.rowCount();
    }

    public int faceCount() {
        return faceToMeshFace.length;
    }

    /** The faces below this number have two sides, and the rest are the boundary. */
    public int innerFaceCount() {
        return innerFaceCount;
    }

    public int edgeCount() {
        return edgeCount;
    }

    /** Its positions are the sides. */
    public Adjacency cellToFaces() {
        return cellToFaces;
    }

    public int sideCount() {
        return sideToCell.length;
    }

    public int face(int side) {
        return cellToFaces.target(side);
    }

    public int cell(int side) {
        return sideToCell[side];
    }

    /** The side whose cell the face's normal leaves. */
    public int ownerSide(int face) {
        return faceToSides[2 * face];
    }

    /** The side whose cell the face's normal enters, or -1 on the boundary. */
    public int neighbourSide(int face) {
        return faceToSides[2 * face + 1];
    }

    /** The other side of the same face, or -1 on the boundary. */
    public int opposite(int side) {
        int face = face(side);
        return ownerSide(face) == side ? neighbourSide(face) : ownerSide(face);
    }

    /** +1 if the face's normal leaves the side's cell, else -1. */
    public int sign(int side) {
        return ownerSide(face(side)) == side ? 1 : -1;
    }

    /** From the centroid of the side's cell to that of its face. */
    public double arm(int side, int axis) {
        return mesh.faceCentroids()[meshFaceOfSide(side) * dim + axis]
                - mesh.cellCentroids()[sideToCell[side] * dim + axis];
    }

    public double volume(int cell) {
        return mesh.cellVolumes()[cell];
    }

    public double area(int face) {
        return areas[face];
    }

    public double normal(int face, int axis) {
        return mesh.faceNormals()[faceToMeshFace[face] * dim + axis];
    }

    /** A new array. */
    public double[] normalOf(int face) {
        return Arrays.copyOfRange(mesh.faceNormals(), faceToMeshFace[face] * dim, (faceToMeshFace[face] + 1) * dim);
    }

    /** Those round a face. */
    public int[] edgesOf(int face) {
        Adjacency rims = mesh.faceToEdges();
        return Arrays.stream(rims.targets(), rims.start(meshFace(face)), rims.end(meshFace(face)))
                .map(this::edgeOf)
                .toArray();
    }

    public void fillCellCentroid(int cell, double[] out) {
        System.arraycopy(mesh.cellCentroids(), cell * dim, out, 0, dim);
    }

    /** Overwrites a value for each cell. */
    public void fillAtCentroids(ScalarField field, double time, double[] out) {
        double[] centroid = new double[dim];
        for (int cell = 0; cell < out.length; cell++) {
            fillCellCentroid(cell, centroid);
            out[cell] = field.at(centroid, time);
        }
    }

    public void fillFaceCentroid(int face, double[] out) {
        System.arraycopy(mesh.faceCentroids(), faceToMeshFace[face] * dim, out, 0, dim);
    }

    /** The face of the mesh that stands for a face, and has its normal. */
    public int meshFace(int face) {
        return faceToMeshFace[face];
    }

    public int meshFaceOfSide(int side) {
        return mesh.cellToFaces().target(side);
    }

    public int faceOf(int meshFace) {
        return meshFaceToFace[meshFace];
    }

    public int edgeOf(int meshEdge) {
        return meshEdgeToEdge[meshEdge];
    }

    /** The connected piece of each cell, numbered from zero in the order of their first cells. */
    public int[] bodies() {
        int[] bodies = new int[cellCount()], stack = new int[cellCount()];
        Arrays.fill(bodies, -1);
        for (int seed = 0, count = 0; seed < bodies.length; seed++) {
            if (bodies[seed] >= 0) {
                continue;
            }
            bodies[seed] = count++;
            stack[0] = seed;
            for (int height = 1; height > 0; ) {
                int cell = stack[--height];
                for (int side = cellToFaces.start(cell); side < cellToFaces.end(cell); side++) {
                    int beyond = opposite(side);
                    if (beyond >= 0 && bodies[cell(beyond)] < 0) {
                        bodies[cell(beyond)] = bodies[seed];
                        stack[height++] = cell(beyond);
                    }
                }
            }
        }
        return bodies;
    }
}
