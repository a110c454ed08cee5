package org.thalweg.mesh.internal.generate.cuboid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.generate.PolygonMesher;

/** Gives the finished tetrahedra their labels and groups. Owners are numbered: the box, the regions, then the leads. */
final class Labelling {
    static final int BOX = 0;

    /** Faces of an owner, besides the six sides of the box around it. */
    private static final int ROUND = -1, MOUTH = 6, PORT = 7;

    private final Brick box;
    private final Set<Integer> mirrors;
    private final List<Primitive> regions;
    private final List<Mouth> mouths;
    private final Glazing glazing;
    private final Map<Surface, Integer> labels = new HashMap<>();

    /** One smooth piece. */
    private record Surface(int owner, int face) {}

    Labelling(Brick box, Set<Integer> mirrors, List<Primitive> regions, List<Mouth> mouths, Glazing glazing) {
        this.box = box;
        this.mirrors = mirrors;
        this.regions = regions;
        this.mouths = mouths;
        this.glazing = glazing;
    }

    int ownerOf(Primitive region) {
        return 1 + regions.indexOf(region);
    }

    int ownerOf(Mouth mouth) {
        return 1 + regions.size() + mouths.indexOf(mouth);
    }

    private boolean isLead(int owner) {
        return owner > regions.size();
    }

    private String groupOf(int owner) {
        if (owner == BOX) {
            return PolygonMesher.DOMAIN;
        }
        return isLead(owner) ? PolygonMesher.LEADS : regions.get(owner - 1).group();
    }

    SimplexMesh finish(Tetrahedra built) {
        SimplexMesh owned = SimplexMesh.of(built.coordinates(), built.simplices(), List.of(), List.of());
        int[] owners = owned.cells().labels(), neighbours = owned.cellNeighbours(), corners = new int[3];
        IntList facetToVertices = new IntList(), facetLabels = new IntList();
        for (int side = 0; side < neighbours.length; side++) {
            int owner = owners[side / 4], beyond = neighbours[side] < 0 ? -1 : owners[neighbours[side]];
            if (beyond < 0 || (owner > beyond && !groupOf(owner).equals(groupOf(beyond)))) {
                owned.fillSide(side / 4, side % 4, corners, 0);
                List<Point> triangle =
                        built.pointsOf(Arrays.stream(corners).boxed().toList());
                Surface surface = beyond < 0 ? outer(owner, triangle) : inner(owner, triangle);
                Arrays.stream(corners).forEach(facetToVertices::add);
                facetLabels.add(labels.computeIfAbsent(surface, added -> labels.size() + 1));
            }
        }
        List<String> cellGroups = new ArrayList<>(List.of(PolygonMesher.DOMAIN, PolygonMesher.LEADS));
        regions.stream().map(Primitive::group).distinct().forEach(cellGroups::add);
        int[] cellLabels = Arrays.stream(owners)
                .map(owner -> cellGroups.indexOf(groupOf(owner)) + 1)
                .toArray();
        return SimplexMesh.of(
                owned.coordinates(),
                new Simplices(3, owned.cellToVertices(), cellLabels),
                List.of(new Simplices(2, facetToVertices.toArray(), facetLabels.toArray())),
                groups(cellGroups, cellLabels));
    }

    /** A border belongs to the later of the two owners. */
    private Surface inner(int owner, List<Point> triangle) {
        if (isLead(owner)) {
            return new Surface(owner, MOUTH);
        }
        Primitive region = regions.get(owner - 1);
        int side = region.bounds().sideThrough(triangle);
        return new Surface(owner, side < 0 || region.isRoundAlong(side / 2) ? ROUND : side);
    }

    private Surface outer(int owner, List<Point> triangle) {
        int side = box.sideThrough(triangle);
        if (!isLead(owner)) {
            return glazing.mouthAt(side / 2, Point.meanOf(triangle))
                    .map(mouth -> new Surface(ownerOf(mouth), PORT))
                    .orElse(new Surface(BOX, side));
        }
        Mouth mouth = mouths.get(owner - 1 - regions.size());
        if (triangle.stream().map(point -> point.at(mouth.axis())).distinct().count() == 1) {
            return new Surface(owner, PORT);
        }
        return side >= 0 && mirrors.contains(side)
                ? new Surface(BOX, side)
                : new Surface(
                        owner, mouth.port().isRound() ? ROUND : mouth.bounds().sideThrough(triangle));
    }

    private List<Group> groups(List<String> cellGroups, int[] cellLabels) {
        Map<String, Surface> named = new LinkedHashMap<>();
        mouths.forEach(mouth -> named.put(mouth.port().name(), new Surface(ownerOf(mouth), PORT)));
        for (int side = 0; side < 6; side++) {
            named.putIfAbsent(BoxMesher.SIDES.get(side), new Surface(BOX, side));
        }
        List<Group> groups = new ArrayList<>();
        named.forEach((name, surface) -> {
            Integer label = labels.get(surface);
            if (label != null) {
                groups.add(new Group(name, groups.size() + 1, 2, Set.of(label)));
            }
        });
        Set<Integer> used = new HashSet<>();
        Arrays.stream(cellLabels).forEach(used::add);
        for (int label = 1; label <= cellGroups.size(); label++) {
            if (used.contains(label)) {
                groups.add(new Group(cellGroups.get(label - 1), groups.size() + 1, 3, Set.of(label)));
            }
        }
        return groups;
    }
}
