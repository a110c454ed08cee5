package org.thalweg.fem.internal.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.poly.Periodicity;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.FlowProblem;

/**
 * Where periodic boundaries join a mesh to itself. Of the vertices that are one, the lowest is the <i>original</i> and
 * the others are its <i>images</i>. Fields keep an entry for every vertex, so cells are assembled as if nothing were
 * joined; an image's equations are then added to its original's, and it copies the original's values.
 */
public final class Seams {
    /** Empty if nothing is joined. */
    private final int[] originals;

    private final int[] images;
    private final BitSet joinedSides = new BitSet();
    private final Adjacency pattern;

    private Seams(SimplexMesh mesh, List<Periodicity.Pair> pairs) {
        originals = new int[pairs.isEmpty() ? 0 : mesh.vertexCount()];
        if (!pairs.isEmpty()) {
            Arrays.setAll(originals, Periodicity.of(PolyMesh.of(mesh), pairs)::vertex);
        }
        images = IntStream.range(0, originals.length).filter(this::isImage).toArray();
        for (Periodicity.Pair pair : pairs) {
            Arrays.stream(mesh.facets().in(pair.side())).forEach(facet -> markSide(mesh, facet));
            Arrays.stream(mesh.facets().in(pair.partner())).forEach(facet -> markSide(mesh, facet));
        }
        pattern = exist() ? joined(mesh.vertexToVertices()) : mesh.vertexToVertices();
    }

    public static Seams of(SimplexMesh mesh, FlowProblem problem) {
        return new Seams(mesh, BoundaryParts.periodicPairs(mesh, problem));
    }

    public static Seams none(SimplexMesh mesh) {
        return new Seams(mesh, List.of());
    }

    public boolean exist() {
        return images.length > 0;
    }

    public int original(int vertex) {
        return originals.length == 0 ? vertex : originals[vertex];
    }

    public boolean isImage(int vertex) {
        return original(vertex) != vertex;
    }

    /** Ascending; not to be changed. */
    public int[] images() {
        return images;
    }

    /** Whether a side, numbered as in {@link SimplexMesh#cellNeighbours()}, lies on a seam. */
    public boolean joins(int side) {
        return joinedSides.get(side);
    }

    /** The mesh's neighbourhoods, and those of the originals across the seams. */
    public Adjacency pattern() {
        return pattern;
    }

    /** Adds each image's entries of a field, {@code [vertex * width + component]}, to its original's. */
    public void gather(double[] field, int width) {
        for (int image : images) {
            for (int k = 0; k < width; k++) {
                field[originals[image] * width + k] += field[image * width + k];
            }
        }
    }

    /** Gives each image its original's entries. */
    public void spread(double[] field, int width) {
        for (int image : images) {
            System.arraycopy(field, originals[image] * width, field, image * width, width);
        }
    }

    /** Adds the rows and columns of each image to its original's, in a matrix on the {@link #pattern()}. */
    public void gather(BlockMatrix matrix) {
        int area = matrix.blockSize() * matrix.blockSize();
        double[] values = matrix.values();
        for (int row = 0; row < originals.length; row++) {
            for (int block = pattern.start(row); block < pattern.end(row); block++) {
                int column = pattern.target(block);
                if (isImage(row) || isImage(column)) {
                    int to = matrix.blockIndex(originals[row], originals[column]);
                    for (int k = 0; k < area; k++) {
                        values[to * area + k] += values[block * area + k];
                    }
                }
            }
        }
    }

    private void markSide(SimplexMesh mesh, int facet) {
        int dim = mesh.dim(), first = mesh.cellOfFacet(facet) * (dim + 1);
        for (int side = first; side <= first + dim; side++) {
            int opposite = mesh.cellToVertices()[side];
            if (Arrays.stream(mesh.facets().vertices(), facet * dim, (facet + 1) * dim)
                    .noneMatch(vertex -> vertex == opposite)) {
                joinedSides.set(side);
            }
        }
    }

    private Adjacency joined(Adjacency own) {
        Adjacency copies = Adjacency.inverting(originals, 1, originals.length);
        int[] offsets = new int[originals.length + 1];
        IntStream.Builder targets = IntStream.builder();
        for (int vertex = 0; vertex < originals.length; vertex++) {
            IntStream across =
                    row(copies, vertex).flatMap(copy -> row(own, copy)).map(this::original);
            int[] all = IntStream.concat(row(own, vertex), across)
                    .sorted()
                    .distinct()
                    .toArray();
            Arrays.stream(all).forEach(targets);
            offsets[vertex + 1] = offsets[vertex] + all.length;
        }
        return new Adjacency(offsets, targets.build().toArray());
    }

    private static IntStream row(Adjacency lists, int row) {
        return Arrays.stream(lists.targets(), lists.start(row), lists.end(row));
    }
}
