package org.thalweg.physics.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.poly.Periodicity;

/**
 * Divides the outline of a mesh: one part for each of a problem's boundaries, in their order, and a last one, perhaps
 * empty, for the rest. Where groups overlap, ports come before walls, and then the earlier before the later.
 */
public final class BoundaryParts {
    private final List<Boundary> boundaries;
    private final List<Group> groups;
    private final int[] byPrecedence;

    public BoundaryParts(Mesh mesh, FlowProblem problem) {
        List<Boundary> named = problem.boundaries();
        groups = named.stream().map(boundary -> groupOf(mesh, boundary.name())).toList();
        byPrecedence = IntStream.range(0, named.size())
                .boxed()
                .sorted(Comparator.comparing(part -> !named.get(part).isPort()))
                .mapToInt(Integer::intValue)
                .toArray();
        List<Boundary> all = new ArrayList<>(named);
        var role = problem.elsewhere() instanceof Condition.Pressure ? Boundary.Role.OUTLET : Boundary.Role.WALL;
        all.add(new Boundary(Boundary.UNNAMED, role, problem.elsewhere()));
        boundaries = List.copyOf(all);
    }

    /** The boundary of each part. */
    public List<Boundary> boundaries() {
        return boundaries;
    }

    public int indexOf(String name) {
        return IntStream.range(0, groups.size())
                .filter(part -> boundaries.get(part).name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the problem has no boundary '" + name + "'"));
    }

    /** The facets of each part, ascending. */
    public List<int[]> facetsOf(SimplexMesh mesh) {
        return divide(mesh.facets().labels(), mesh::isBoundaryFacet);
    }

    /** The faces of each part, ascending, given the label of every face of the mesh. */
    public List<int[]> divide(int[] labels, IntPredicate isOnOutline) {
        int[] outline = IntStream.range(0, labels.length).filter(isOnOutline).toArray();
        int[] parts = IntStream.of(outline).map(face -> partOf(labels[face])).toArray();
        List<int[]> faces = new ArrayList<>();
        for (Boundary boundary : boundaries) {
            int part = faces.size();
            faces.add(IntStream.range(0, outline.length)
                    .filter(index -> parts[index] == part)
                    .map(index -> outline[index])
                    .toArray());
            if (faces.get(part).length == 0 && part < groups.size()) {
                throw new IllPosedException(boundary.description() + " has no facets of its own on the outline of the"
                        + " fluid; check that its group is not empty, inside the mesh or covered by another boundary");
            }
        }
        return faces;
    }

    /** Each pair of periodic boundaries, once. */
    public static List<Periodicity.Pair> periodicPairs(Mesh mesh, FlowProblem problem) {
        List<Periodicity.Pair> pairs = new ArrayList<>();
        Set<String> joined = new HashSet<>();
        for (Boundary boundary : problem.boundaries()) {
            if (boundary.condition() instanceof Condition.Periodic periodic && joined.add(boundary.name())) {
                joined.add(periodic.partner());
                pairs.add(new Periodicity.Pair(groupOf(mesh, boundary.name()), groupOf(mesh, periodic.partner())));
            }
        }
        return pairs;
    }

    /** The boundary group of that name, or else of that number. */
    public static Group groupOf(Mesh mesh, String name) {
        List<Group> groups = mesh.groups().stream()
                .filter(group -> group.dimension() == mesh.dim() - 1)
                .toList();
        return mesh.group(name, mesh.dim() - 1)
                .or(() -> groups.stream()
                        .filter(group -> Integer.toString(group.tag()).equals(name))
                        .findFirst())
                .orElseThrow(() -> new IllPosedException("the mesh has no boundary group '" + name
                        + "'; its boundary groups are "
                        + groups.stream()
                                .map(group -> group.name().isEmpty() ? Integer.toString(group.tag()) : group.name())
                                .collect(Collectors.joining(", ", "[", "]"))));
    }

    /** The part to which facets with this label belong, if they are on the outline. */
    public int partOf(int label) {
        for (int part : byPrecedence) {
            if (groups.get(part).contains(label)) {
                return part;
            }
        }
        return groups.size();
    }
}
