package org.thalweg.mesh.internal.poly;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;

/** Cuts warped faces into triangles, for schemes that are consistent only on planar faces. */
final class FaceCutting {
    /** How far eight significant digits can put a vertex from its face's plane, as a share of the largest coordinate. */
    private static final double EIGHT_DIGITS = 2e-7;

    /** Bulge times area over volume is about the relative error that a face causes in a cell's mean velocity. */
    private static final double HARMLESS = 1e-4;

    private static final double ROUND_OFF_ULPS = 16;

    private FaceCutting() {}

    /**
     * The faces to cut. None, if rounding in a file explains every bulge and none matters to its cells; otherwise all
     * that bulge by more than round-off, so that the result is exact and opposite sides of a box still match.
     */
    static BitSet warpedFaces(PolyMesh mesh) {
        var bulging = new BitSet();
        boolean matters = false;
        for (int face = 0; face < mesh.faceCount(); face++) {
            double bulge = mesh.geometry().bulge(face);
            if (bulge > ROUND_OFF_ULPS * Math.ulp(mesh.geometry().reach)) {
                bulging.set(face);
                matters |= matters(mesh, face, bulge);
            }
        }
        return matters ? bulging : new BitSet();
    }

    private static boolean matters(PolyMesh mesh, int face, double bulge) {
        double[] volumes = mesh.cellVolumes();
        int owner = mesh.owner(face), other = mesh.neighbour(face) < 0 ? owner : mesh.neighbour(face);
        return bulge > EIGHT_DIGITS * mesh.geometry().reach
                || bulge * mesh.faceAreas()[face] > HARMLESS * Math.min(volumes[owner], volumes[other]);
    }

    static PolyMesh cut(PolyMesh mesh) {
        BitSet warpedFaces = warpedFaces(mesh);
        if (warpedFaces.isEmpty()) {
            return mesh;
        }
        Adjacency triangles = RingTriangulation.of(mesh);
        int[] firstPiece = new int[mesh.faceCount() + 1];
        IntStream.Builder offsets = IntStream.builder().add(0), vertices = IntStream.builder();
        IntStream.Builder cells = IntStream.builder(), labels = IntStream.builder();
        for (int face = 0, pieces = 0, corners = 0; face < mesh.faceCount(); face++) {
            boolean warped = warpedFaces.get(face);
            Adjacency source = warped ? triangles : mesh.faceToVertices();
            int size = warped ? 3 : source.end(face) - source.start(face);
            for (int at = source.start(face); at < source.end(face); at += size, pieces++) {
                for (int k = 0; k < size; k++) {
                    vertices.add(source.target(at + k));
                }
                corners += size;
                offsets.add(corners);
                cells.add(mesh.owner(face)).add(mesh.neighbour(face));
                labels.add(mesh.faceLabels()[face]);
            }
            firstPiece[face + 1] = pieces;
        }
        var topology = new Topology(
                mesh.dim(),
                mesh.vertexCount(),
                piecesOfCells(mesh.cellToFaces(), firstPiece),
                new Adjacency(offsets.build().toArray(), vertices.build().toArray()),
                cells.build().toArray());
        var geometry = new Geometry(topology, mesh.coordinates());
        var planar = new PolyMesh(
                topology, geometry, mesh.cellLabels(), labels.build().toArray(), mesh.groups());
        try {
            new CellChecks(planar).refuseBadShapes();
        } catch (CellException fault) {
            throw new CellChecks(mesh)
                    .fault(
                            fault.cell(),
                            "is warped: with its faces cut into triangles it is no longer star-shaped",
                            "move the vertices of its faces towards their planes, or make the cell thicker");
        }
        return planar;
    }

    private static Adjacency piecesOfCells(Adjacency cellToFaces, int[] firstPiece) {
        int[] offsets = new int[cellToFaces.rowCount() + 1];
        IntStream.Builder pieces = IntStream.builder();
        for (int cell = 0, count = 0; cell < cellToFaces.rowCount(); cell++) {
            for (int index = cellToFaces.start(cell); index < cellToFaces.end(cell); index++) {
                int face = cellToFaces.target(index);
                for (int piece = firstPiece[face]; piece < firstPiece[face + 1]; piece++, count++) {
                    pieces.add(piece);
                }
            }
            offsets[cell + 1] = count;
        }
        return new Adjacency(offsets, pieces.build().toArray());
    }
}
