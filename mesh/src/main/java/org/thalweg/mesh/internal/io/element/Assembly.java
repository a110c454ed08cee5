package org.thalweg.mesh.internal.io.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Incidence;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.MeshChecks;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.poly.CellException;
import org.thalweg.mesh.internal.poly.FaceFinder;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.mesh.internal.poly.PolyMeshBuilder;

/** Makes a checked mesh of the elements of a file. */
final class Assembly {
    private final FileScanner in;
    private final Remedies remedies;
    private final Nodes nodes;
    private final List<Elements> byDimension;
    private final Set<String> notes;
    private final int dim;
    private final Elements cells;
    private final Elements facets;
    private final int[] vertexToNode;

    /** -1 for a node that is no corner of a cell. */
    private final int[] nodeToVertex;

    Assembly(FileScanner in, Remedies remedies, Nodes nodes, List<Elements> byDimension, Set<String> notes) {
        this.in = in;
        this.remedies = remedies;
        this.nodes = nodes;
        this.byDimension = byDimension;
        this.notes = notes;
        this.dim = byDimension.size() - 1;
        this.cells = byDimension.get(dim);
        this.facets = byDimension.get(dim - 1);
        int[] used = cells.uses(new int[nodes.count()]);
        this.vertexToNode =
                IntStream.range(0, used.length).filter(node -> used[node] > 0).toArray();
        this.nodeToVertex = new int[used.length];
        Arrays.fill(nodeToVertex, -1);
        for (int vertex = 0; vertex < vertexToNode.length; vertex++) {
            nodeToVertex[vertexToNode[vertex]] = vertex;
        }
    }

    /** Takes the obstacle that the parser found, or an empty text. */
    ImportedMesh result(String obstacle) {
        List<Inventory.GroupSize> groups = byDimension.stream()
                .flatMap(elements -> elements.groupSizes().stream())
                .toList();
        double[] coordinates = Vectors.gather(nodes.xyz(), 3, vertexToNode);
        if (dim == 2) {
            Optional<Plane> plane = Plane.through(coordinates);
            if (plane.isEmpty()) {
                var refusal = in.fileError("the file holds a surface in space, and no volume", remedies.surface());
                return result(null, String.valueOf(refusal.getMessage()), groups);
            }
            plane.get().note().ifPresent(notes::add);
            coordinates = plane.get().flatten(coordinates);
        }
        dropDetached();
        return result(
                cells.areSimplices() && facets.areSimplices() ? simplexMesh(coordinates) : generalMesh(coordinates),
                obstacle,
                groups);
    }

    private ImportedMesh result(@Nullable Mesh mesh, String obstacle, List<Inventory.GroupSize> groups) {
        double measure = mesh == null ? SurfaceArea.of(cells, nodes.xyz()) : mesh.measure();
        var inventory = new Inventory(dim, vertexToNode.length, cells.shapeCounts(), measure, groups);
        return new ImportedMesh(mesh, obstacle, inventory, List.copyOf(notes), nodes.count(), vertexToNode);
    }

    /** Drops construction points and lines. A facet in a group is a boundary condition, and must not vanish. */
    private void dropDetached() {
        int[] wanted = new int[nodes.count()];
        byDimension.subList(0, dim).forEach(elements -> elements.uses(wanted));
        Adjacency nodeToCells = cells.around(wanted);
        for (Elements elements : byDimension.subList(0, dim)) {
            elements.keepIf(element -> {
                int first = elements.start(element), count = elements.start(element + 1) - first;
                boolean attached = Incidence.cellsWith(nodeToCells, elements.nodes(), first, count)
                        .findAny()
                        .isPresent();
                if (!attached && elements.dimension == dim - 1) {
                    refuseIfInGroup(element);
                }
                return attached;
            });
        }
    }

    private void refuseIfInGroup(int facet) {
        if (facets.isInAGroup(facet)) {
            throw facets.error(facet, "is in a group but is not a side of any cell", remedies.looseFacet());
        }
    }

    private SimplexMesh simplexMesh(double[] coordinates) {
        List<Group> groups = new ArrayList<>();
        List<Simplices> simplices = new ArrayList<>();
        for (Elements elements : byDimension) {
            int corners = elements.dimension + 1;
            int[] kept = elements.kept(), listed = elements.nodes(), vertices = new int[kept.length * corners];
            for (int i = 0; i < kept.length; i++) {
                for (int k = 0; k < corners; k++) {
                    vertices[i * corners + k] = nodeToVertex[listed[kept[i] * corners + k]];
                }
            }
            simplices.add(new Simplices(elements.dimension, vertices, elements.labels(groups)));
        }
        SimplexMesh mesh = SimplexMesh.of(coordinates, simplices.get(dim), simplices.subList(0, dim), groups);
        MeshChecks.firstDefect(mesh).ifPresent(defect -> {
            throw cells.error(cells.kept()[defect.cell()], defect.description(), "mesh the geometry again");
        });
        var seams = new Seams(mesh);
        IntPredicate isInAGroup = facet -> facet < facets.kept().length && facets.isInAGroup(facets.kept()[facet]);
        seams.first(isInAGroup).ifPresent(defect -> {
            throw cells.error(cells.kept()[defect.cell()], defect.description(), seamRemedy());
        });
        if (seams.hasThinWall()) {
            noteThinWall();
        }
        return mesh;
    }

    private String seamRemedy() {
        return remedies.seam() + "; if a wall is meant there, put both its sides in a group";
    }

    private void noteThinWall() {
        notes.add("some boundaries lie back to back inside the mesh, and make a wall of no thickness;"
                + " if the fluid is to pass there, the seam is not merged: " + remedies.seam());
    }

    /** A face of a seam is meant as a wall if it is in a group. The facets are indexed only once there is a seam. */
    private Predicate<int[]> wallTest() {
        Map<Set<Integer>, Integer> byVertices = new HashMap<>();
        return face -> {
            if (byVertices.isEmpty()) {
                Arrays.stream(facets.kept())
                        .forEach(facet -> byVertices.put(setOf(facets.vertices(facet, nodeToVertex)), facet));
            }
            Integer facet = byVertices.get(setOf(face));
            boolean isWall = facet != null && facets.isInAGroup(facet);
            if (isWall) {
                noteThinWall();
            }
            return isWall;
        };
    }

    private static Set<Integer> setOf(int[] vertices) {
        return Arrays.stream(vertices).boxed().collect(Collectors.toSet());
    }

    /** Groups of points and ridges have no place in such a mesh, and are left out. */
    private PolyMesh generalMesh(double[] coordinates) {
        List<Group> groups = new ArrayList<>();
        int[] facetLabels = facets.labels(groups);
        var builder = new PolyMeshBuilder(dim);
        for (int at = 0; at < coordinates.length; at += dim) {
            builder.addVertex(Arrays.copyOfRange(coordinates, at, at + dim));
        }
        addCells(builder, cells.labels(groups));
        try {
            PolyMesh mesh = builder.build(wallTest());
            return mesh.withFaceLabels(onFaces(mesh, facetLabels)).withGroups(groups);
        } catch (CellException fault) {
            String description = fault.description(cell -> cells.name(cells.kept()[cell]));
            throw cells.error(
                    cells.kept()[fault.cell()],
                    description,
                    fault.isSeam() ? "the seam is not merged: " + seamRemedy() : fault.remedy());
        }
    }

    private void addCells(PolyMeshBuilder builder, int[] labels) {
        // Three faces meet at each corner of a solid, but for the apex of a pyramid.
        int listed = cells.start(cells.kept()[labels.length - 1] + 1), face = 0;
        builder.reserve(dim == 2 || cells.shape(0) == Shape.POLYHEDRON ? listed : 3 * listed);
        for (int i = 0; i < labels.length; i++) {
            int cell = cells.kept()[i];
            int[] vertices = cells.vertices(cell, nodeToVertex);
            if (dim == 2) {
                builder.addPolygon(labels[i], vertices);
            } else if (cells.shape(cell) == Shape.POLYHEDRON) {
                List<int[]> rings = new ArrayList<>();
                for (int at = 0; at < vertices.length; at += cells.faceLength(face++)) {
                    rings.add(Arrays.copyOfRange(vertices, at, at + cells.faceLength(face)));
                }
                builder.addPolyhedron(labels[i], rings.toArray(int[][]::new));
            } else {
                builder.addSolid(labels[i], vertices, cells.shape(cell).faces());
            }
        }
    }

    /** Hands the labels of the facets to the faces of the mesh. */
    private int[] onFaces(PolyMesh mesh, int[] labels) {
        int[] faceLabels = new int[mesh.faceCount()];
        var finder = new FaceFinder(mesh);
        for (int i = 0; i < labels.length; i++) {
            int[] vertices = facets.vertices(facets.kept()[i], nodeToVertex);
            int face = finder.faceWith(vertices, 0, vertices.length);
            if (face < 0) {
                refuseIfInGroup(facets.kept()[i]);
            } else {
                faceLabels[face] = labels[i];
            }
        }
        return faceLabels;
    }
}
