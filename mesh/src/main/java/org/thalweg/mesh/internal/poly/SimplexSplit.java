package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;

/**
 * A mesh with planar faces, split into simplices. A polygon needs no added vertex. A polyhedron is the cone over its
 * triangulated faces: from one of its own vertices if that gives no thin tetrahedron, and else from its centroid.
 */
final class SimplexSplit {
    /** An apex must lie behind each triangle by this share of the centroid's depth. */
    private static final double LEAST_DEPTH = 0.4;

    private final SimplexMesh simplices;
    private final int[] cellOfSimplex;

    SimplexSplit(SimplexMesh simplices, int[] cellOfSimplex) {
        this.simplices = simplices;
        this.cellOfSimplex = cellOfSimplex;
    }

    SimplexMesh simplices() {
        return simplices;
    }

    int[] cellOfSimplex() {
        return cellOfSimplex;
    }

    static SimplexSplit of(PolyMesh mesh) {
        int dim = mesh.dim();
        Adjacency triangles = RingTriangulation.of(mesh);
        int[] apexes = dim == 2 ? new int[0] : apexes(mesh, triangles);
        Adjacency pieces = dim == 2 ? triangles : cones(mesh, triangles, apexes);
        int[] cells = new int[pieces.targets().length / (dim + 1)];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Arrays.fill(cells, pieces.start(cell) / (dim + 1), pieces.end(cell) / (dim + 1), cell);
        }
        int[] labels = Arrays.stream(cells).map(cell -> mesh.cellLabels()[cell]).toArray();
        SimplexMesh simplices = SimplexMesh.of(
                withCentroids(mesh, apexes),
                new Simplices(dim, pieces.targets(), labels),
                List.of(labelledFacets(mesh, dim == 2 ? mesh.faceToVertices() : triangles)),
                mesh.groups());
        return new SimplexSplit(simplices, cells);
    }

    /** For each cell, its best vertex, or the number of a new one. */
    private static int[] apexes(PolyMesh mesh, Adjacency triangles) {
        Adjacency corners = mesh.cellToVertices();
        int[] apexes = new int[mesh.cellCount()];
        for (int cell = 0, added = mesh.vertexCount(); cell < apexes.length; cell++) {
            int apex = -1;
            double best = LEAST_DEPTH;
            for (int at = corners.start(cell); at < corners.end(cell); at++) {
                double depth = leastDepth(mesh, triangles, cell, corners.target(at));
                if (depth > best) {
                    best = depth;
                    apex = corners.target(at);
                }
            }
            apexes[cell] = apex >= 0 ? apex : added++;
        }
        return apexes;
    }

    /** The least depth of a vertex behind the cell's triangles that lack it, in units of the centroid's depth. */
    private static double leastDepth(PolyMesh mesh, Adjacency triangles, int cell, int vertex) {
        Adjacency faces = mesh.cellToFaces();
        Geometry geometry = mesh.geometry();
        double least = Double.POSITIVE_INFINITY;
        for (int index = faces.start(cell); index < faces.end(cell); index++) {
            int face = faces.target(index);
            boolean lacked = false;
            for (int at = triangles.start(face); at < triangles.end(face); at += 3) {
                lacked |= lacks(triangles, at, vertex);
            }
            if (lacked) {
                double height = geometry.heightOver(face, mesh.coordinates(), vertex);
                least = Math.min(least, height / geometry.heightOver(face, mesh.cellCentroids(), cell));
            }
        }
        return least;
    }

    private static boolean lacks(Adjacency triangles, int at, int vertex) {
        return triangles.target(at) != vertex
                && triangles.target(at + 1) != vertex
                && triangles.target(at + 2) != vertex;
    }

    /** Four vertices for each tetrahedron of each cell, in either orientation. */
    private static Adjacency cones(PolyMesh mesh, Adjacency triangles, int[] apexes) {
        Adjacency faces = mesh.cellToFaces();
        int[] offsets = new int[mesh.cellCount() + 1];
        IntStream.Builder vertices = IntStream.builder();
        for (int cell = 0, count = 0; cell < mesh.cellCount(); cell++) {
            for (int index = faces.start(cell); index < faces.end(cell); index++) {
                int face = faces.target(index);
                for (int at = triangles.start(face); at < triangles.end(face); at += 3) {
                    if (lacks(triangles, at, apexes[cell])) {
                        vertices.add(apexes[cell]).add(triangles.target(at));
                        vertices.add(triangles.target(at + 1)).add(triangles.target(at + 2));
                        count += 4;
                    }
                }
            }
            offsets[cell + 1] = count;
        }
        return new Adjacency(offsets, vertices.build().toArray());
    }

    private static double[] withCentroids(PolyMesh mesh, int[] apexes) {
        int[] centred = IntStream.range(0, apexes.length)
                .filter(cell -> apexes[cell] >= mesh.vertexCount())
                .toArray();
        double[] own = mesh.coordinates(), added = Vectors.gather(mesh.cellCentroids(), mesh.dim(), centred);
        double[] all = Arrays.copyOf(own, own.length + added.length);
        System.arraycopy(added, 0, all, own.length, added.length);
        return all;
    }

    private static Simplices labelledFacets(PolyMesh mesh, Adjacency faceToFacets) {
        IntStream.Builder vertices = IntStream.builder(), labels = IntStream.builder();
        for (int face = 0; face < mesh.faceCount(); face++) {
            int label = mesh.faceLabels()[face];
            if (label == SimplexMesh.UNLABELLED) {
                continue;
            }
            for (int at = faceToFacets.start(face); at < faceToFacets.end(face); at++) {
                vertices.add(faceToFacets.target(at));
                if (at % mesh.dim() == 0) {
                    labels.add(label);
                }
            }
        }
        return new Simplices(
                mesh.dim() - 1, vertices.build().toArray(), labels.build().toArray());
    }
}
