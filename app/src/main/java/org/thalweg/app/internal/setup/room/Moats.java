package org.thalweg.app.internal.setup.room;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * A lower bound on the length of any channels that join the ports (Goemans and Williamson, SIAM J. Comput. 24 (1995) 296).
 * A moat grows around each cluster of places that still wants a connection, until it meets another. The moats do not
 * overlap, and a channel has to cross each of them.
 *
 * @param length the sum of the moats' widths
 * @param gaps how many gaps between places they closed
 */
record Moats(double length, int gaps) {
    /** Takes the distance between two places, by their numbers. */
    static Moats around(List<Place> places, ToDoubleBiFunction<Integer, Integer> distance) {
        int count = places.size(), gaps = 0;
        double[] apart = new double[count * count], reach = new double[count];
        Arrays.setAll(
                apart, pair -> pair / count < pair % count ? distance.applyAsDouble(pair / count, pair % count) : 0);
        var links = new Links(places);
        double length = 0;
        while (true) {
            int[] speed = IntStream.range(0, count)
                    .map(place -> links.isWanting(place) ? 1 : 0)
                    .toArray();
            double growth = Double.POSITIVE_INFINITY;
            int meeting = -1;
            for (int pair = 0; pair < apart.length; pair++) {
                int one = pair / count, other = pair % count, closing = speed[one] + speed[other];
                if (one < other && closing > 0 && links.clusterOf(one) != links.clusterOf(other)) {
                    double time = Math.max(0, apart[pair] - reach[one] - reach[other]) / closing;
                    if (time < growth) {
                        growth = time;
                        meeting = pair;
                    }
                }
            }
            if (meeting < 0) {
                return new Moats(length, gaps);
            }
            for (int place = 0; place < count; place++) {
                reach[place] += speed[place] * growth;
                length += links.clusterOf(place) == place ? speed[place] * growth : 0;
            }
            gaps += apart[meeting] > 0 ? 1 : 0;
            links.join(meeting / count, meeting % count);
        }
    }
}
