package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.search.PointTree;

/**
 * Refuses cells that no solver can use. A cell must be star-shaped about its centroid, and so must a face: only then
 * are the dual cells on which discrete Hodge matrices rest all positive.
 */
final class CellChecks {
    /** The largest distance of a face's vertices from its plane, as a share of its radius. */
    static final double MAX_WARP = 0.3;

    /** A length counts as zero within this many rounding errors of the coordinates. */
    private static final double ZERO_ULPS = 4;

    /** Faces touch if their gap is below this share of their width and of their cell's depth. */
    private static final double TOUCHING = 1e-3;

    private static final String SPLIT = "move its vertices, or split it into convex cells";

    private final PolyMesh mesh;
    private final Geometry geometry;
    private final int dim;
    private final Adjacency faces;
    private final Adjacency rings;

    CellChecks(PolyMesh mesh) {
        this.mesh = mesh;
        this.geometry = mesh.geometry();
        this.dim = mesh.dim();
        this.faces = mesh.cellToFaces();
        this.rings = mesh.faceToVertices();
    }

    /** Checks each face and each cell on its own. */
    void refuseBadShapes() {
        for (int face = 0; face < mesh.faceCount(); face++) {
            checkFace(face);
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            checkCell(cell);
        }
    }

    private void checkFace(int face) {
        int cell = mesh.owner(face);
        if (!(mesh.faceAreas()[face] > 0)) {
            throw fault(
                    cell,
                    "is tangled: " + name(face) + (dim == 2 ? " has no length" : " has no area"),
                    "merge vertices that coincide, and check their order");
        }
        if (rings.end(face) - rings.start(face) <= 3) {
            return;
        }
        // A face lies within the circle of its radius, so its area rules out most warps without that costly figure.
        double bulge = geometry.bulge(face);
        if (Math.PI * bulge * bulge > MAX_WARP * MAX_WARP * mesh.faceAreas()[face] && mesh.warp(face) > MAX_WARP) {
            throw fault(
                    cell,
                    String.format(
                            Locale.ROOT,
                            "is warped: %s leaves its plane by %.2f of its radius, and the limit is %.1f",
                            name(face),
                            mesh.warp(face),
                            MAX_WARP),
                    "move its vertices towards one plane, or list the face as triangles");
        }
        if (!circlesItsCentroidOnce(face)) {
            throw fault(
                    cell,
                    "is tangled: " + name(face) + " crosses itself or is not star-shaped about its centroid",
                    CellException.UNTANGLE);
        }
    }

    /** Looks at the face along its normal. */
    private boolean circlesItsCentroidOnce(int face) {
        double[] x = mesh.coordinates(), centre = mesh.faceCentroids(), n = mesh.faceNormals();
        int f = 3 * face, crossings = 0;
        boolean mayWindTwice = rings.end(face) - rings.start(face) > 4; // each edge turns by less than half a circle
        // Heights along this axis, taken within the plane, vary over the face since the axis is far from the normal.
        int axis = Math.abs(n[f]) < 0.7 ? 0 : 1;
        for (int at = rings.start(face); at < rings.end(face); at++) {
            int from = rings.target(at), to = rings.target(Shells.next(rings, face, at)), a = 3 * from, b = 3 * to;
            double ax = x[a] - centre[f], ay = x[a + 1] - centre[f + 1], az = x[a + 2] - centre[f + 2];
            double ex = x[b] - x[a], ey = x[b + 1] - x[a + 1], ez = x[b + 2] - x[a + 2];
            if (!(n[f] * (ay * ez - az * ey) + n[f + 1] * (az * ex - ax * ez) + n[f + 2] * (ax * ey - ay * ex) > 0)) {
                return false;
            }
            if (mayWindTwice) {
                double before = x[a + axis] - centre[f + axis] - n[f + axis] * geometry.heightOver(face, x, from);
                double after = x[b + axis] - centre[f + axis] - n[f + axis] * geometry.heightOver(face, x, to);
                crossings += before < 0 && after >= 0 ? 1 : 0;
            }
        }
        return !mayWindTwice || crossings == 1;
    }

    private void checkCell(int cell) {
        double volume = mesh.cellVolumes()[cell], zero = ZERO_ULPS * Math.ulp(geometry.reach), surface = 0;
        for (int index = faces.start(cell); index < faces.end(cell); index++) {
            surface += mesh.faceAreas()[faces.target(index)];
        }
        if (!(volume > zero * surface)) {
            String problem = volume < -zero * surface ? "is inside out" : dim == 2 ? "has no area" : "has no volume";
            throw fault(cell, "is tangled: it " + problem, CellException.UNTANGLE);
        }
        int crossings = 0;
        for (int index = faces.start(cell); index < faces.end(cell); index++) {
            int face = faces.target(index);
            if (!(geometry.depth(cell, face) > zero)) {
                throw fault(
                        cell,
                        "is tangled: it crosses itself or is not star-shaped, for its centroid does not see "
                                + name(face) + " from inside",
                        SPLIT);
            }
            crossings += dim == 2 && isBelowCentroid(cell, 2 * face) != isBelowCentroid(cell, 2 * face + 1) ? 1 : 0;
        }
        if (crossings > 2) {
            throw fault(cell, "is tangled: it winds round its centroid more than once", CellException.UNTANGLE);
        }
    }

    private boolean isBelowCentroid(int cell, int corner) {
        return mesh.coordinates()[2 * rings.target(corner) + 1] < mesh.cellCentroids()[2 * cell + 1];
    }

    /**
     * Refuses a face without a neighbour whose centroid lies on or in another cell. Such a face would be a wall inside
     * the fluid: the cells do not list the same pieces, have twin vertices, or overlap. Only {@code isWall} can excuse it.
     */
    void refuseInnerWalls(Predicate<int[]> isWall) {
        int[] boundary = mesh.boundaryFaces();
        var tree = new PointTree(mesh.faceCentroids(), dim, boundary);
        double[] low = new double[dim], high = new double[dim];
        int[] lastCell = new int[mesh.vertexCount()];
        Arrays.fill(lastCell, -1);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            fillBox(cell, lastCell, low, high);
            for (int found = tree.search(low, high); found > 0; found--) {
                int face = tree.found(found - 1);
                if (mesh.owner(face) != cell) {
                    refuseContact(cell, face, isWall);
                }
            }
        }
    }

    private void refuseContact(int cell, int face, Predicate<int[]> isWall) {
        int owner = mesh.owner(face);
        double width = mesh.faceAreas()[face] / (dim == 2 ? 1 : geometry.radius(face));
        double gap = TOUCHING * Math.min(width, geometry.depth(owner, face)), outside = Double.NEGATIVE_INFINITY;
        for (int index = faces.start(cell); index < faces.end(cell); index++) {
            int side = faces.target(index);
            double height = geometry.heightOver(side, mesh.faceCentroids(), face);
            outside = Math.max(outside, mesh.faceSign(cell, side) * height);
        }
        if (outside < -gap) {
            throw fault(owner, "is tangled: it overlaps " + CellException.OTHER, CellException.UNTANGLE)
                    .against(cell);
        }
        if (outside <= gap && !isWall.test(verticesOf(face).toArray())) {
            throw fault(
                            owner,
                            "is not joined to " + CellException.OTHER + ", which touches " + name(face)
                                    + " without sharing it",
                            CellException.JOIN)
                    .against(cell);
        }
    }

    private void fillBox(int cell, int[] lastCell, double[] low, double[] high) {
        double[] x = mesh.coordinates();
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        for (int index = faces.start(cell); index < faces.end(cell); index++) {
            int face = faces.target(index);
            for (int at = rings.start(face); at < rings.end(face); at++) {
                int vertex = rings.target(at);
                if (lastCell[vertex] != cell) {
                    lastCell[vertex] = cell;
                    Bounds.widen(low, high, x, vertex * dim);
                }
            }
        }
        Bounds.pad(low, high, TOUCHING);
    }

    private IntStream verticesOf(int face) {
        return Arrays.stream(rings.targets(), rings.start(face), rings.end(face));
    }

    private String name(int face) {
        return (dim == 2 ? "its side at " : "its face at ") + Places.amid(mesh.coordinates(), dim, verticesOf(face));
    }

    CellException fault(int cell, String problem, String remedy) {
        IntStream corners = Arrays.stream(faces.targets(), faces.start(cell), faces.end(cell))
                .flatMap(this::verticesOf);
        return new CellException(cell, Places.amid(mesh.coordinates(), dim, corners), problem, remedy);
    }
}
