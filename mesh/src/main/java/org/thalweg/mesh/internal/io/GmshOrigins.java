package org.thalweg.mesh.internal.io;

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

/** The entities and physical groups that the elements of a Gmsh file come from, and the labels that they become. */
final class GmshOrigins {
    private final List<Origin> origins = new ArrayList<>();
    private final Map<Origin, Integer> originNumbers = new HashMap<>();
    private final Map<List<Integer>, String> groupNames = new HashMap<>();

    /** An elementary entity with its physical tags, ascending. */
    private record Origin(int entity, List<Integer> physicalTags) {}

    void nameGroup(int dimension, int tag, String name) {
        groupNames.put(List.of(dimension, tag), name);
    }

    /** The number by which elements refer to an entity and its groups. Tag 0 is no group; a sign is an orientation. */
    int origin(int entity, List<Integer> physicalTags) {
        List<Integer> tags = physicalTags.stream()
                .map(Math::abs)
                .filter(tag -> tag > 0)
                .distinct()
                .sorted()
                .toList();
        return originNumbers.computeIfAbsent(new Origin(entity, tags), origin -> {
            origins.add(origin);
            return origins.size() - 1;
        });
    }

    /** The first origin's entity, in the groups of both. */
    int merged(int origin, int other) {
        List<Integer> union = new ArrayList<>(origins.get(origin).physicalTags());
        union.addAll(origins.get(other).physicalTags());
        return origin(origins.get(origin).entity(), union);
    }

    boolean isInAGroup(int origin) {
        return !origins.get(origin).physicalTags().isEmpty();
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
            for (int tag : origins.get(origin).physicalTags()) {
                labelsByTag.computeIfAbsent(tag, unused -> new HashSet<>()).add(label);
            }
        }
        labelsByTag.forEach((tag, labels) ->
                groups.add(new Group(groupNames.getOrDefault(List.of(dimension, tag), ""), tag, dimension, labels)));
        return labelOf;
    }
}
