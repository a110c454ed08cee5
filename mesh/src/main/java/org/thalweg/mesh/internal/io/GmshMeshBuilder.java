package org.thalweg.mesh.internal.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.MeshChecks;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.poly.CellException;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.mesh.internal.poly.PolyMeshBuilder;

/**
 * Collects what a parser finds in a Gmsh file of any version, and makes a checked mesh of it. Storage grows with what
 * was read, never with what the file declares.
 */
final class GmshMeshBuilder {
    /** The spread of z, relative to the mesh's size, up to which 2D cells count as flat. */
    private static final double FLATNESS = 1e-9;

    private final FileScanner in;
    private final LongStream.Builder nodeTags = LongStream.builder();
    private final IntStream.Builder nodePlaces = IntStream.builder();
    private final DoubleStream.Builder positions = DoubleStream.builder();
    private final List<GmshElements.Log> logs =
            Stream.generate(GmshElements.Log::new).limit(4).toList();
    private final GmshOrigins origins = new GmshOrigins();

    GmshMeshBuilder(FileScanner in) {
        this.in = in;
    }

    GmshOrigins origins() {
        return origins;
    }

    /** Tags and positions pair up in the order in which they are added. */
    void addNodeTag(long tag) {
        nodeTags.add(tag);
        nodePlaces.add(in.place());
    }

    void addNodePosition(double x, double y, double z) {
        positions.add(x).add(y).add(z);
    }

    void addElement(GmshElementType type, long tag, int origin, long[] nodes) {
        logs.get(type.dimension()).add(type, tag, in.place(), origin, nodes);
    }

    ImportedMesh build() {
        double[] xyz = positions.build().toArray();
        TupleIndex nodes = indexNodes();
        List<GmshElements> all = IntStream.range(0, logs.size())
                .mapToObj(dimension -> new GmshElements(in, origins, dimension, logs.get(dimension), nodes))
                .toList();
        int dim = all.get(3).kept.length > 0 ? 3 : 2, nodeCount = xyz.length / 3;
        GmshElements cells = all.get(dim);
        if (cells.kept.length == 0) {
            throw in.fileError(
                    "the file holds no cells",
                    "check that it is whole, and that it was meshed with a Physical Surface or Volume:"
                            + " where there are physical groups, Gmsh saves nothing else");
        }
        Adjacency nodeToCells = Adjacency.inverting(cells.nodes, cells.corners, nodeCount);
        int[] vertexToNode = IntStream.range(0, nodeCount)
                .filter(node -> nodeToCells.end(node) > nodeToCells.start(node))
                .toArray();
        int[] nodeToVertex = new int[nodeCount];
        for (int vertex = 0; vertex < vertexToNode.length; vertex++) {
            nodeToVertex[vertexToNode[vertex]] = vertex;
        }
        double[] used = Vectors.gather(xyz, 3, vertexToNode);
        all.subList(0, dim).forEach(elements -> elements.dropDetached(nodeToCells, dim));
        double[] coordinates = dim == 2 ? flattened(used) : used;
        Mesh mesh = cells.areSimplices() && all.get(dim - 1).areSimplices()
                ? simplexMesh(coordinates, all.subList(0, dim + 1), nodeToVertex)
                : generalMesh(coordinates, all.get(dim - 1), cells, nodeToVertex);
        return new ImportedMesh(mesh, nodeCount, vertexToNode);
    }

    private static SimplexMesh simplexMesh(double[] coordinates, List<GmshElements> byDimension, int[] nodeToVertex) {
        int dim = byDimension.size() - 1;
        List<Group> groups = new ArrayList<>();
        List<Simplices> simplices = new ArrayList<>();
        for (GmshElements elements : byDimension) {
            simplices.add(new Simplices(elements.dimension, elements.nodes, elements.labels(groups))
                    .select(elements.kept, nodeToVertex));
        }
        SimplexMesh mesh = SimplexMesh.of(coordinates, simplices.get(dim), simplices.subList(0, dim), groups);
        GmshElements cells = byDimension.get(dim);
        MeshChecks.firstDefect(mesh).ifPresent(defect -> {
            throw cells.error(cells.kept[defect.cell()], defect.description(), "mesh the geometry again");
        });
        return mesh;
    }

    /** Groups of points and ridges have no place in such a mesh, and are left out. */
    private static PolyMesh generalMesh(
            double[] coordinates, GmshElements facets, GmshElements cells, int[] nodeToVertex) {
        int dim = cells.dimension;
        List<Group> groups = new ArrayList<>();
        int[] facetLabels = facets.labels(groups), cellLabels = cells.labels(groups);
        var builder = new PolyMeshBuilder(dim);
        for (int at = 0; at < coordinates.length; at += dim) {
            builder.addVertex(Arrays.copyOfRange(coordinates, at, at + dim));
        }
        for (int cell : cells.kept) {
            int[] vertices = cells.vertices(cell, nodeToVertex);
            if (dim == 2) {
                builder.addPolygon(cellLabels[cell], vertices);
            } else {
                int[][] rings = cells.types.get(cell).faces();
                for (int[] ring : rings) {
                    Arrays.setAll(ring, k -> vertices[ring[k]]);
                }
                builder.addPolyhedron(cellLabels[cell], rings);
            }
        }
        try {
            PolyMesh mesh = builder.build();
            mesh = mesh.withFaceLabels(facets.onFaces(mesh, facetLabels, nodeToVertex))
                    .withGroups(groups);
            mesh.withPlanarFaces(); // so that a cell that cannot be cut is refused with its line
            return mesh;
        } catch (CellException fault) {
            String description = fault.description(cell -> "element " + cells.tags[cells.kept[cell]]);
            throw cells.error(cells.kept[fault.cell()], description, fault.remedy());
        }
    }

    private TupleIndex indexNodes() {
        long[] tags = nodeTags.build().toArray();
        var index = new TupleIndex(tags, 1);
        for (int node = 0; node < tags.length; node++) {
            if (index.firstEqual(node) != node) {
                throw in.errorAt(
                        nodePlaces.build().toArray()[node],
                        "node " + tags[node] + " is defined twice",
                        FileScanner.EXPORT_AGAIN);
            }
        }
        return index;
    }

    private double[] flattened(double[] xyz) {
        Bounds box = Bounds.around(xyz, 3);
        if (box.extent(2) > FLATNESS * box.diagonal() + 8 * Math.ulp(box.max(2))) {
            throw in.fileError(
                    "the file holds a surface in space, with z from " + box.min(2) + " to " + box.max(2),
                    "draw a 2D domain in the x-y plane, or give a 3D one a Physical Volume and mesh it with gmsh -3");
        }
        double[] xy = new double[xyz.length / 3 * 2];
        Arrays.setAll(xy, i -> xyz[i / 2 * 3 + i % 2]);
        return xy;
    }
}
