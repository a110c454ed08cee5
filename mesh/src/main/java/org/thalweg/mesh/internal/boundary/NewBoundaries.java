package org.thalweg.mesh.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.generate.Port;
import org.thalweg.mesh.internal.poly.FaceFinder;
import org.thalweg.mesh.internal.poly.PolyMesh;

/** Adds groups of boundary faces to a mesh. Its own groups keep their faces. */
public final class NewBoundaries {
    /** A vertex lies on a side of the bounding box within this share of the box's extent across that side. */
    private static final double ON_SIDE = 1e-6;

    private final Mesh original;

    /** The mesh so far, as general cells. */
    private PolyMesh mesh;

    public NewBoundaries(Mesh original) {
        this.original = original;
        this.mesh = PolyMesh.of(original);
    }

    /** Whether {@link #addSide} takes this name, in any letter case. */
    public static boolean isSide(String name, int dim) {
        return BoxMesher.SIDES.subList(0, 2 * dim).contains(name.toLowerCase(Locale.ROOT));
    }

    /** Names the faces that lie on a side of the bounding box. Returns false, and adds nothing, if there are none. */
    public boolean addSide(String name) {
        int side = BoxMesher.SIDES.indexOf(name.toLowerCase(Locale.ROOT)), axis = side / 2, dim = mesh.dim();
        Bounds box = mesh.bounds();
        double level = side % 2 == 0 ? box.min(axis) : box.max(axis);
        double tolerance = ON_SIDE * box.extent(axis) + 32 * Math.ulp(level);
        Adjacency rings = mesh.faceToVertices();
        int[] faces = Arrays.stream(mesh.boundaryFaces())
                .filter(face -> Arrays.stream(rings.targets(), rings.start(face), rings.end(face))
                        .allMatch(vertex -> Math.abs(mesh.coordinates()[vertex * dim + axis] - level) <= tolerance))
                .toArray();
        if (faces.length > 0) {
            add(name, faces);
        }
        return faces.length > 0;
    }

    /**
     * Names the edges that a port takes up on the outline of a 2D mesh, and returns their length. That is the port's
     * width unless an end falls between two vertices of which the nearer cannot slide to it.
     *
     * @throws MeshException if the port does not fit
     */
    public double addPort(Port port) {
        var mouth = new Mouth(mesh, port);
        mesh = mouth.fittedMesh();
        add(port.name(), mouth.faces());
        return Arrays.stream(mouth.faces())
                .mapToDouble(face -> mesh.faceAreas()[face])
                .sum();
    }

    /** Each label among the faces gets a twin, which is in the label's groups and in the new one. */
    private void add(String name, int[] faces) {
        int[] labels = mesh.faceLabels().clone();
        int highest = IntStream.concat(
                        Arrays.stream(labels),
                        mesh.groups().stream()
                                .flatMap(group -> group.labels().stream())
                                .mapToInt(Integer::intValue))
                .max()
                .orElse(0);
        Map<Integer, Integer> twins = new HashMap<>();
        for (int face : faces) {
            labels[face] = twins.computeIfAbsent(labels[face], unused -> highest + 1 + twins.size());
        }
        List<Group> groups = new ArrayList<>();
        for (Group group : mesh.groups()) {
            Set<Integer> members = new HashSet<>(group.labels());
            if (group.dimension() == mesh.dim() - 1) {
                group.labels().stream()
                        .filter(twins::containsKey)
                        .map(twins::get)
                        .forEach(members::add);
            }
            groups.add(new Group(group.name(), group.tag(), group.dimension(), members));
        }
        int tag = groups.stream().mapToInt(Group::tag).max().orElse(0) + 1;
        groups.add(new Group(name, tag, mesh.dim() - 1, Set.copyOf(twins.values())));
        mesh = mesh.withFaceLabels(labels).withGroups(groups);
    }

    /** Of the same kind as the original. */
    public Mesh mesh() {
        if (!(original instanceof SimplexMesh simplices)) {
            return mesh;
        }
        int dim = mesh.dim();
        var finder = new FaceFinder(mesh);
        int[] labels = new int[simplices.facetCount()];
        Arrays.setAll(
                labels,
                facet -> mesh.faceLabels()[finder.faceWith(simplices.facets().vertices(), facet * dim, dim)]);
        return simplices
                .withCoordinates(mesh.coordinates())
                .withLabels(dim - 1, labels)
                .withGroups(mesh.groups());
    }
}
