package org.thalweg.adapt.internal.remesh.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thalweg.mesh.internal.IntList;

/** The connected parts into which some edges cut a skin, each with its triangles turned the same way. */
final class Regions {
    private final Skin skin;
    private final BitSet cuts;
    private final int[] triangleToRegion;
    private final BitSet reversed = new BitSet();
    private final List<int[]> members = new ArrayList<>();
    private int @Nullable [] fans;

    /** The cuts include every edge that has not exactly two triangles. */
    Regions(Skin skin, BitSet cuts) {
        this.skin = skin;
        this.cuts = cuts;
        triangleToRegion = new int[skin.triangleCount()];
        Arrays.fill(triangleToRegion, -1);
        for (int seed = 0; seed < triangleToRegion.length; seed++) {
            if (triangleToRegion[seed] < 0) {
                members.add(flood(seed));
            }
        }
    }

    private int[] flood(int seed) {
        var found = new IntList();
        found.add(seed);
        triangleToRegion[seed] = count();
        for (int head = 0; head < found.size(); head++) {
            int triangle = found.get(head);
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int edge = skin.edge(side);
                int twin = cuts.get(edge) ? side : skin.side(edge, 0) + skin.side(edge, 1) - side;
                if (triangleToRegion[twin / 3] < 0) {
                    triangleToRegion[twin / 3] = count();
                    reversed.set(twin / 3, reversed.get(triangle) != (skin.vertex(side) == skin.vertex(twin)));
                    found.add(twin / 3);
                }
            }
        }
        return found.toArray();
    }

    int count() {
        return members.size();
    }

    int of(int triangle) {
        return triangleToRegion[triangle];
    }

    /** The region on side 0 or 1 of an edge. */
    int beside(int edge, int index) {
        return of(skin.side(edge, index) / 3);
    }

    /** The region of each triangle at an edge, ascending. */
    List<Integer> around(int edge) {
        return skin.trianglesAt(edge).map(this::of).sorted().boxed().toList();
    }

    int[] triangles(int region) {
        return members.get(region);
    }

    /** The skin's number for a triangle's k-th corner, counted in the sense of its region. */
    int corner(int triangle, int k) {
        return 3 * triangle + (reversed.get(triangle) ? 2 - k : k);
    }

    /** The smooth surface through a region. A vertex on a cut within it counts once for each side. */
    Patch patch(int region) {
        if (fans == null) {
            fans = skin.fans(cuts);
        }
        int[] triangles = triangles(region), cornerToNode = new int[3 * triangles.length];
        Map<Integer, Integer> fanToNode = new HashMap<>();
        List<Vec> nodes = new ArrayList<>();
        for (int i = 0; i < cornerToNode.length; i++) {
            cornerToNode[i] = fanToNode.computeIfAbsent(fans[corner(triangles[i / 3], i % 3)], fan -> {
                nodes.add(skin.corner(fan));
                return nodes.size() - 1;
            });
        }
        return new Patch(nodes, cornerToNode);
    }
}
