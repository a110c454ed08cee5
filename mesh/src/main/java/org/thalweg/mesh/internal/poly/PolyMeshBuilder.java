package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * Collects vertices and cells, and makes one checked {@link PolyMesh} of them. Cells keep their numbers. So do vertices,
 * unless some are in no cell: those are dropped. A hanging node on an edge is added to the rings that do not list it.
 */
public final class PolyMeshBuilder {
    private final int dim;
    private final DoubleStream.Builder coordinates = DoubleStream.builder();
    private final IntList labels = new IntList();
    private final IntList firstRing = new IntList();
    private final IntList firstCorner = new IntList();
    private final IntList corners = new IntList();
    private final BitSet closed = new BitSet();
    private int vertexCount;
    private int[] kept = new int[0];

    public PolyMeshBuilder(int dim) {
        require(dim == 2 || dim == 3, "a mesh has two or three dimensions");
        this.dim = dim;
        firstRing.add(0);
        firstCorner.add(0);
    }

    /** Returns the vertex's number. */
    public int addVertex(double... position) {
        require(position.length == dim, "a vertex needs one coordinate for each dimension");
        for (double coordinate : position) {
            coordinates.add(coordinate);
        }
        return vertexCount++;
    }

    /** Takes the vertices in order round the cell, in either direction, and returns the cell's number. */
    public int addPolygon(int label, int... ring) {
        require(dim == 2, "a polygon needs a mesh in 2D");
        addRing(ring);
        return endCell(label);
    }

    /** Takes each face's vertices in order round it, in either direction, and returns the cell's number. */
    public int addPolyhedron(int label, int[]... faceRings) {
        require(dim == 3 && faceRings.length > 0, "a polyhedron needs faces and a mesh in 3D");
        for (int[] ring : faceRings) {
            addRing(ring);
        }
        return endCell(label);
    }

    /**
     * Adds a solid of a fixed shape, which is quicker. The rings of {@code faces} index its vertices, and must make one
     * closed surface on which they all run the same way round.
     */
    public int addSolid(int label, int[] vertices, int[][] faces) {
        require(dim == 3, "a solid needs a mesh in 3D");
        boolean distinct = true;
        for (int k = 1; k < vertices.length; k++) {
            for (int earlier = 0; earlier < k; earlier++) {
                distinct &= vertices[earlier] != vertices[k];
            }
        }
        closed.set(labels.size(), distinct);
        for (int[] face : faces) {
            for (int corner : face) {
                corners.add(vertices[corner]);
            }
            firstCorner.add(corners.size());
        }
        return endCell(label);
    }

    /** Makes room for so many more corners of rings, so that a large mesh is not copied as it grows. */
    public void reserve(int cornerCount) {
        corners.reserve(cornerCount);
    }

    private void addRing(int[] ring) {
        require(ring.length >= 3, "a ring needs at least three vertices");
        for (int vertex : ring) {
            corners.add(vertex);
        }
        firstCorner.add(corners.size());
    }

    private int endCell(int label) {
        labels.add(label);
        firstRing.add(firstCorner.size() - 1);
        return labels.size() - 1;
    }

    /**
     * Makes the mesh, without groups or face labels. Can be called once.
     *
     * @throws CellException for a cell that is tangled, warped, open, or not joined to one that it touches
     */
    public PolyMesh build() {
        return build(face -> false);
    }

    /** Like {@link #build()}. A face may touch another cell if {@code isWall} accepts its vertices in the built mesh. */
    public PolyMesh build(Predicate<int[]> isWall) {
        if (labels.size() == 0) {
            throw new MeshException("the mesh has no cells; give it at least one");
        }
        var rings = new Adjacency(firstCorner.drain(), corners.drain());
        double[] used = dropUnusedVertices(rings.targets());
        var shells = new Shells(dim, used, firstRing.drain(), rings);
        int[] cellLabels = labels.drain();
        try {
            return joinSeamlessly(shells, cellLabels, isWall);
        } catch (CellException fault) {
            // Mending is a guess from the geometry, which a sound mesh of very thin cells must be spared.
            Shells mended = fault.isGap() ? HangingNodes.mend(shells) : shells;
            if (mended.equals(shells)) {
                throw fault;
            }
            closed.clear();
            return joinSeamlessly(mended, cellLabels, isWall);
        }
    }

    /** For each vertex of the built mesh, the number that {@link #addVertex} gave it. */
    public int[] keptVertices() {
        return kept;
    }

    /** Renumbers the corners in place, and returns the coordinates that are left. */
    private double[] dropUnusedVertices(int[] cornerToVertex) {
        boolean[] used = new boolean[vertexCount];
        for (int vertex : cornerToVertex) {
            require(vertex >= 0 && vertex < vertexCount, "a cell uses a vertex that was not added");
            used[vertex] = true;
        }
        kept = IntStream.range(0, vertexCount).filter(v -> used[v]).toArray();
        if (kept.length < vertexCount) {
            Arrays.setAll(cornerToVertex, at -> Arrays.binarySearch(kept, cornerToVertex[at]));
        }
        return Vectors.gather(coordinates.build().toArray(), dim, kept);
    }

    private PolyMesh joinSeamlessly(Shells shells, int[] cellLabels, Predicate<int[]> isWall) {
        Orientation.turnOutward(shells, closed);
        PolyMesh mesh = join(shells, cellLabels);
        var checks = new CellChecks(mesh);
        checks.refuseBadShapes();
        checks.refuseInnerWalls(isWall);
        return mesh;
    }

    private static PolyMesh join(Shells shells, int[] cellLabels) {
        Topology topology = FaceMatching.join(shells);
        int[] faceLabels = new int[topology.faceToVertices.rowCount()];
        return new PolyMesh(topology, new Geometry(topology, shells.coordinates), cellLabels, faceLabels, List.of());
    }

    /** The simplices as general cells. They were checked where they were made, and may have walls of no thickness. */
    static PolyMesh from(SimplexMesh source) {
        int dim = source.dim(), ringsPerCell = dim == 2 ? 1 : 4;
        int[] corners = dim == 2 ? source.cellToVertices() : new int[12 * source.cellCount()];
        for (int side = 0; dim == 3 && side < 4 * source.cellCount(); side++) {
            source.fillSide(side / 4, side % 4, corners, 3 * side);
        }
        var rings = new Adjacency(multiples(3, corners.length / 3), corners);
        var shells = new Shells(dim, source.coordinates(), multiples(ringsPerCell, source.cellCount()), rings);
        PolyMesh mesh = join(shells, source.cells().labels());
        int[] labels = new int[mesh.faceCount()];
        var finder = new FaceFinder(mesh);
        for (int facet = 0; facet < source.facetCount(); facet++) {
            labels[finder.faceWith(source.facets().vertices(), facet * dim, dim)] =
                    source.facets().labels()[facet];
        }
        return mesh.withFaceLabels(labels).withGroups(source.groups());
    }

    private static int[] multiples(int step, int count) {
        return IntStream.rangeClosed(0, count).map(i -> i * step).toArray();
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}
