package org.thalweg.mesh.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PointTreeTest {
    @Property(seed = "14", tries = 100)
    void findsWhatAScanFinds(@ForAll @IntRange(min = 0, max = 200) int count, @ForAll long seed) {
        var random = new Random(seed);
        double[] points = random.ints(2L * count, 0, 8).asDoubleStream().toArray(); // many ties
        double[] low = {random.nextInt(8), random.nextInt(8)}, high = {low[0] + 2, low[1] + 3};
        var tree = new PointTree(points, 2, IntStream.range(0, count).toArray());

        int[] found = IntStream.range(0, tree.search(low, high))
                .map(tree::found)
                .sorted()
                .toArray();

        IntStream inside = IntStream.range(0, count)
                .filter(p -> points[2 * p] >= low[0] && points[2 * p] <= high[0])
                .filter(p -> points[2 * p + 1] >= low[1] && points[2 * p + 1] <= high[1]);
        assertArrayEquals(inside.toArray(), found);
    }
}
