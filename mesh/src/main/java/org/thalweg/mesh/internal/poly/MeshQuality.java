package org.thalweg.mesh.internal.poly;

import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;

/**
 * How far a mesh is from a grid of squares or cubes. Each figure is the worst in the mesh, unless it says otherwise.
 * The first three follow Jasak, PhD thesis, Imperial College, 1996, and look at inner faces only.
 *
 * @param nonOrthogonality the angle in degrees between a face's normal and the line that joins its cells' centroids
 * @param meanNonOrthogonality the mean of that angle over the faces
 * @param skewness the distance from a face's centroid to where that line meets its plane, over the line's length
 * @param aspectRatio the distance from a cell's centroid to its farthest face centroid, over that to its nearest face
 *     plane: 1 for a regular cell, and the ratio of the sides for a box
 * @param warp see {@link PolyMesh#warp}
 * @param warpedFaces see {@link PolyMesh#warpedFaceCount}
 */
public record MeshQuality(
        double nonOrthogonality,
        double meanNonOrthogonality,
        double skewness,
        double aspectRatio,
        double warp,
        int warpedFaces,
        int fewestFaces,
        int mostFaces) {

    public static MeshQuality of(PolyMesh mesh) {
        double angle = 0, angleSum = 0, skewness = 0, warp = 0, aspectRatio = 0;
        int innerFaces = 0, fewest = Integer.MAX_VALUE, most = 0;
        for (int face = 0; face < mesh.faceCount(); face++) {
            warp = Math.max(warp, mesh.warp(face));
            if (mesh.neighbour(face) >= 0) {
                double degrees = nonOrthogonality(mesh, face);
                angle = Math.max(angle, degrees);
                angleSum += degrees;
                skewness = Math.max(skewness, skewness(mesh, face));
                innerFaces++;
            }
        }
        Adjacency faces = mesh.cellToFaces();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            aspectRatio = Math.max(aspectRatio, aspectRatio(mesh, cell));
            fewest = Math.min(fewest, faces.end(cell) - faces.start(cell));
            most = Math.max(most, faces.end(cell) - faces.start(cell));
        }
        double meanAngle = angleSum / Math.max(innerFaces, 1);
        return new MeshQuality(angle, meanAngle, skewness, aspectRatio, warp, mesh.warpedFaceCount(), fewest, most);
    }

    private static double nonOrthogonality(PolyMesh mesh, int face) {
        int dim = mesh.dim(), owner = mesh.owner(face), neighbour = mesh.neighbour(face);
        double[] centroids = mesh.cellCentroids();
        double along = mesh.geometry().depth(owner, face) + mesh.geometry().depth(neighbour, face), acrossSquared = 0;
        for (int axis = 0; axis < dim; axis++) {
            double step = centroids[neighbour * dim + axis] - centroids[owner * dim + axis];
            double across = step - along * mesh.faceNormals()[face * dim + axis];
            acrossSquared += across * across;
        }
        return Math.toDegrees(Math.atan2(Math.sqrt(acrossSquared), along));
    }

    private static double skewness(PolyMesh mesh, int face) {
        int dim = mesh.dim(), owner = mesh.owner(face), neighbour = mesh.neighbour(face);
        double[] centroids = mesh.cellCentroids();
        double behind = mesh.geometry().depth(owner, face), missSquared = 0;
        double share = behind / (behind + mesh.geometry().depth(neighbour, face));
        for (int axis = 0; axis < dim; axis++) {
            double from = centroids[owner * dim + axis], step = centroids[neighbour * dim + axis] - from;
            double miss = from - mesh.faceCentroids()[face * dim + axis] + share * step;
            missSquared += miss * miss;
        }
        return Math.sqrt(missSquared) / Vectors.distance(centroids, owner * dim, centroids, neighbour * dim, dim);
    }

    private static double aspectRatio(PolyMesh mesh, int cell) {
        int dim = mesh.dim();
        Adjacency faces = mesh.cellToFaces();
        double farthest = 0, nearest = Double.POSITIVE_INFINITY;
        for (int index = faces.start(cell); index < faces.end(cell); index++) {
            int face = faces.target(index);
            double distance = Vectors.distance(mesh.faceCentroids(), face * dim, mesh.cellCentroids(), cell * dim, dim);
            farthest = Math.max(farthest, distance);
            nearest = Math.min(nearest, mesh.geometry().depth(cell, face));
        }
        return farthest / nearest;
    }
}
