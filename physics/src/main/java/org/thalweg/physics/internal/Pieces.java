package org.thalweg.physics.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Divides a boundary into its connected pieces. */
public final class Pieces {
    private Pieces() {}

    /** Faces that share a joint, such as a vertex or an edge, are of one piece. Their order is kept. */
    public static <F> List<List<F>> of(List<F> faces, Function<F, int[]> joints) {
        int[] parents = IntStream.range(0, faces.size()).toArray();
        Map<Integer, Integer> jointToFace = new HashMap<>();
        for (int face = 0; face < parents.length; face++) {
            for (int joint : joints.apply(faces.get(face))) {
                Integer met = jointToFace.putIfAbsent(joint, face);
                if (met != null) {
                    parents[root(parents, met)] = root(parents, face);
                }
            }
        }
        Arrays.setAll(parents, face -> root(parents, face));
        return List.copyOf(IntStream.range(0, parents.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        face -> parents[face], TreeMap::new, Collectors.mapping(faces::get, Collectors.toList())))
                .values());
    }

    private static int root(int[] parents, int face) {
        int at = face;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
