package org.thalweg.mesh.internal.io.element;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Limits;

/** The entities and physical groups that the elements of a Gmsh file come from, and the labels that they become. */
public final class Origins {
    private final FileScanner in;
    private final List<Origin> origins = new ArrayList<>();
    private final Map<Origin, Integer> originNumbers = new HashMap<>();
    private final Map<List<Integer>, Integer> merges = new HashMap<>();
    private final Map<List<Integer>, String> groupNames = new HashMap<>();

    /** A part of the geometry, with the tags of its groups, ascending. */
    private record Origin(int entity, List<Integer> groupTags) {}

    Origins(FileScanner in) {
        this.in = in;
    }

    public void nameGroup(int dimension, int tag, String name) {
        Limits.requireAtMost(in, name.length(), Limits.NAME, "characters in a name");
        Limits.requireAtMost(in, groupNames.size() + 1L, Limits.GROUPS, "groups");
        groupNames.put(List.of(dimension, tag), name);
    }

    /** The number by which elements refer to an entity and its groups. Cells and facets get a label for each origin. */
    public int origin(int entity, List<Integer> groupTags) {
        List<Integer> tags = groupTags.stream().distinct().sorted().toList();
        return originNumbers.computeIfAbsent(new Origin(entity, tags), origin -> {
            Limits.requireAtMost(in, tags.size(), Limits.OVERLAP, "groups of one element");
            Limits.requireAtMost(in, origins.size() + 1L, Limits.GROUPS, "entities");
            origins.add(origin);
            return origins.size() - 1;
        });
    }

    /** The first origin's entity, in the groups of both. */
    int merged(int origin, int other) {
        return merges.computeIfAbsent(List.of(origin, other), unused -> {
            List<Integer> union = new ArrayList<>(origins.get(origin).groupTags());
            union.addAll(origins.get(other).groupTags());
            return origin(origins.get(origin).entity(), union);
        });
    }

    boolean isInAGroup(int origin) {
        return !origins.get(origin).groupTags().isEmpty();
    }

    /** Gives each origin in use a label, counted from 1, and adds their groups. */
    int[] labels(IntStream inUse, int dimension, List<Group> groups) {
        boolean[] used = new boolean[origins.size()];
        inUse.forEach(origin -> used[origin] = true);
        List<Integer> byEntity = IntStream.range(0, used.length)
                .filter(origin -> used[origin])
                .boxed()
                .sorted(Comparator.comparingInt(origin -> origins.get(origin).entity()))
                .toList();
        int[] labelOf = new int[used.length];
        Map<Integer, Set<Integer>> labelsByTag = new TreeMap<>();
        int label = 0;
        for (int origin : byEntity) {
            labelOf[origin] = ++label;
            for (int tag : origins.get(origin).groupTags()) {
                labelsByTag.computeIfAbsent(tag, unused -> new HashSet<>()).add(label);
            }
        }
        labelsByTag.forEach((tag, labels) -> groups.add(new Group(nameOf(dimension, tag), tag, dimension, labels)));
        return labelOf;
    }

    /** The groups that have elements, given how many each origin has. */
    List<Inventory.GroupSize> sizes(int dimension, int[] elementsOfOrigin) {
        Map<Integer, Integer> sizes = new TreeMap<>();
        for (int origin = 0; origin < elementsOfOrigin.length; origin++) {
            if (elementsOfOrigin[origin] > 0) {
                for (int tag : origins.get(origin).groupTags()) {
                    sizes.merge(tag, elementsOfOrigin[origin], Integer::sum);
                }
            }
        }
        return sizes.entrySet().stream()
                .map(size -> new Inventory.GroupSize(
                        nameOf(dimension, size.getKey()), size.getKey(), dimension, size.getValue()))
                .toList();
    }

    int count() {
        return origins.size();
    }

    private String nameOf(int dimension, int tag) {
        return groupNames.getOrDefault(List.of(dimension, tag), "");
    }
}
