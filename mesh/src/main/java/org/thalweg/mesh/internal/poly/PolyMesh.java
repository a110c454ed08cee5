package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;

/**
 * An immutable mesh of polygons or polyhedra with oriented faces and edges, made by {@link PolyMeshBuilder}. Every cell
 * is star-shaped about its centroid. A hanging node is an ordinary vertex that splits a face or an edge.
 *
 * <p>In 2D a face is a segment, and edge {@code a} is vertex {@code a}: a stroke of length 1 along z. Vectors are laid
 * out as {@code [index * dim + axis]}. Cells and faces carry labels, and {@link Group groups} name sets of labels.
 */
public final class PolyMesh implements Mesh {
    private final Topology topology;
    private final Geometry geometry;
    private final int[] cellLabels;
    private final int[] faceLabels;
    private final List<Group> groups;
    private @Nullable PolyMesh planar;
    private @Nullable SimplexSplit split;

    PolyMesh(Topology topology, Geometry geometry, int[] cellLabels, int[] faceLabels, List<Group> groups) {
        this.topology = topology;
        this.geometry = geometry;
        this.cellLabels = cellLabels;
        this.faceLabels = faceLabels;
        this.groups = List.copyOf(groups);
    }

    /** A mesh that keeps its polygons or polyhedra in a more compact form. */
    public interface Source {
        /** The same cells, vertices and groups. */
        PolyMesh polyMesh();
    }

    /** The mesh itself, or its cells as general ones with the same vertex and cell numbers. */
    public static PolyMesh of(Mesh mesh) {
        if (mesh instanceof PolyMesh general) {
            return general;
        }
        if (mesh instanceof Source compact) {
            return compact.polyMesh();
        }
        PolyMesh general = PolyMeshBuilder.from(mesh.simplices());
        general.split = new SimplexSplit(
                mesh.simplices(), IntStream.range(0, mesh.cellCount()).toArray());
        return general;
    }

    @Override
    public int dim() {
        return topology.dim;
    }

    @Override
    public int cellCount() {
        return cellLabels.length;
    }

    public int faceCount() {
        return faceLabels.length;
    }

    public int edgeCount() {
        return topology.edgeCount;
    }

    @Override
    public double[] coordinates() {
        return geometry.coordinates;
    }

    /** In 2D the faces follow each other anticlockwise round the cell. */
    public Adjacency cellToFaces() {
        return topology.cellToFaces;
    }

    /** Rings that run anticlockwise round the normal. In 2D, two ends: the normal turned by +90° points to the second. */
    public Adjacency faceToVertices() {
        return topology.faceToVertices;
    }

    /** Laid out like {@link #faceToVertices()}: the edge from each vertex to the next, or in 2D the vertex itself. */
    public Adjacency faceToEdges() {
        return topology.faceToEdges;
    }

    /** +1 if the edge at this position in {@link #faceToEdges()} runs anticlockwise round its face's normal, else -1. */
    public int edgeSign(int index) {
        boolean anticlockwise = dim() == 2
                ? index % 2 == 1
                : topology.edgeToVertices[2 * faceToEdges().target(index)]
                        == faceToVertices().target(index);
        return anticlockwise ? 1 : -1;
    }

    /** Pairs, with the tangent running from the first to the second. Empty in 2D. */
    public int[] edgeToVertices() {
        return topology.edgeToVertices;
    }

    /** The cell that a face's normal leaves. */
    public int owner(int face) {
        return topology.faceToCells[2 * face];
    }

    /** The cell that a face's normal enters, or -1 on the boundary. */
    public int neighbour(int face) {
        return topology.faceToCells[2 * face + 1];
    }

    /** +1 if the normal of one of the cell's faces leaves it, else -1. */
    public int faceSign(int cell, int face) {
        return topology.faceSign(cell, face);
    }

    /** In 2D, each cell's vertices anticlockwise; in 3D, in no particular order. Built on each call. */
    public Adjacency cellToVertices() {
        return topology.cellToVertices(vertexCount());
    }

    public double[] cellVolumes() {
        return geometry.cellVolumes;
    }

    public double[] cellCentroids() {
        return geometry.cellCentroids;
    }

    /** Of a warped face, the area as seen along its normal. */
    public double[] faceAreas() {
        return geometry.faceAreas;
    }

    public double[] faceCentroids() {
        return geometry.faceCentroids;
    }

    /** Unit vectors, outward on the boundary. */
    public double[] faceNormals() {
        return geometry.faceNormals;
    }

    @Override
    public double measure() {
        return Arrays.stream(cellVolumes()).sum();
    }

    public int[] cellLabels() {
        return cellLabels;
    }

    /** {@link SimplexMesh#UNLABELLED} where nobody gave one. */
    public int[] faceLabels() {
        return faceLabels;
    }

    @Override
    public List<Group> groups() {
        return groups;
    }

    /** The ascending numbers of the faces in a group; none for a group of another dimension. */
    public int[] facesIn(Group group) {
        return members(group, dim() - 1, faceLabels);
    }

    /** The ascending numbers of the cells in a group; none for a group of another dimension. */
    public int[] cellsIn(Group group) {
        return members(group, dim(), cellLabels);
    }

    private static int[] members(Group group, int dimension, int[] labels) {
        return IntStream.range(0, group.dimension() == dimension ? labels.length : 0)
                .filter(element -> group.contains(labels[element]))
                .toArray();
    }

    /** Ascending. */
    public int[] boundaryFaces() {
        return IntStream.range(0, faceCount())
                .filter(face -> neighbour(face) < 0)
                .toArray();
    }

    /** The largest distance of a face's vertices from their mean plane, over the face's radius. */
    public double warp(int face) {
        return geometry.bulge(face) / geometry.radius(face);
    }

    /** The number of faces that {@link #withPlanarFaces()} cuts. */
    public int warpedFaceCount() {
        return FaceCutting.warpedFaces(this).cardinality();
    }

    /**
     * This mesh if its faces are planar, or else one with the warped faces cut into triangles. Vertices and cells keep
     * their numbers.
     *
     * @throws CellException if the cut leaves a cell that is not star-shaped
     */
    public synchronized PolyMesh withPlanarFaces() {
        if (planar == null) {
            planar = FaceCutting.cut(this);
        }
        return planar;
    }

    /** A conforming split of {@link #withPlanarFaces()}. Added vertices, the centroids of some polyhedra, come last. */
    @Override
    public SimplexMesh simplices() {
        return split().simplices();
    }

    /** For each of the {@link #simplices()}, the cell that it is part of; ascending. */
    public int[] cellOfSimplex() {
        return split().cellOfSimplex();
    }

    private synchronized SimplexSplit split() {
        if (split == null) {
            split = SimplexSplit.of(withPlanarFaces());
        }
        return split;
    }

    /**
     * {@inheritDoc}
     *
     * @throws CellException if the move tangles or warps a cell
     */
    @Override
    public PolyMesh withCoordinates(double[] moved) {
        if (moved.length != coordinates().length) {
            throw new IllegalArgumentException(moved.length + " coordinates for " + vertexCount() + " vertices");
        }
        var mesh = new PolyMesh(topology, new Geometry(topology, moved), cellLabels, faceLabels, groups);
        new CellChecks(mesh).refuseBadShapes();
        return mesh;
    }

    public PolyMesh withFaceLabels(int[] labelPerFace) {
        if (labelPerFace.length != faceCount()) {
            throw new IllegalArgumentException(labelPerFace.length + " labels for " + faceCount() + " faces");
        }
        return new PolyMesh(topology, geometry, cellLabels, labelPerFace, groups);
    }

    public PolyMesh withCellLabels(int[] labelPerCell) {
        if (labelPerCell.length != cellCount()) {
            throw new IllegalArgumentException(labelPerCell.length + " labels for " + cellCount() + " cells");
        }
        return new PolyMesh(topology, geometry, labelPerCell, faceLabels, groups);
    }

    @Override
    public PolyMesh withGroups(List<Group> newGroups) {
        return new PolyMesh(topology, geometry, cellLabels, faceLabels, newGroups);
    }

    /**
     * Replaces face labels and groups by those of {@link BoxMesher}: each boundary face joins the side that its normal
     * points to most nearly, and all cells are fluid.
     */
    public PolyMesh withBoxSides() {
        int dim = dim();
        int[] labels = new int[faceCount()];
        double[] normals = faceNormals();
        for (int face : boundaryFaces()) {
            int axis = 0;
            for (int other = 1; other < dim; other++) {
                axis = Math.abs(normals[face * dim + other]) > Math.abs(normals[face * dim + axis]) ? other : axis;
            }
            labels[face] = 2 * axis + (normals[face * dim + axis] < 0 ? 1 : 2);
        }
        Set<Integer> fluid = Arrays.stream(cellLabels).boxed().collect(Collectors.toSet());
        return withFaceLabels(labels).withGroups(BoxMesher.groups(dim, fluid));
    }

    Geometry geometry() {
        return geometry;
    }
}
