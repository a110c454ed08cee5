package org.thalweg.app.internal.setup.room;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.thalweg.physics.internal.Boundary;

/** Which of a few places are joined. */
final class Links {
    private final List<Place> places;
    private final int[] clusterOf;

    Links(List<Place> places) {
        this.places = places;
        this.clusterOf = IntStream.range(0, places.size()).toArray();
    }

    /**
     * Whether there are chambers, and all ports that need flow get it.
     *
     * @param areNear takes the number of a place, and a higher one of a place or, counting on, of a chamber
     */
    static boolean joinAll(List<Place> places, int chambers, BiPredicate<Integer, Integer> areNear) {
        List<Place> stops = new ArrayList<>(places);
        stops.addAll(Collections.nCopies(chambers, Place.PASSAGE));
        var links = new Links(stops);
        for (int place = 0; place < places.size(); place++) {
            for (int other = place + 1; other < stops.size(); other++) {
                if (areNear.test(place, other)) {
                    links.join(place, other);
                }
            }
        }
        return chambers > 0 && IntStream.range(0, places.size()).noneMatch(links::isWanting);
    }

    /** The same number for places that are joined. */
    int clusterOf(int place) {
        return clusterOf[place];
    }

    void join(int place, int other) {
        int kept = clusterOf[place], absorbed = clusterOf[other];
        Arrays.setAll(clusterOf, each -> clusterOf[each] == absorbed ? kept : clusterOf[each]);
    }

    /** Whether the place is joined to a port that needs flow, but not to both an inlet and an outlet. */
    boolean isWanting(int place) {
        List<Place> members = IntStream.range(0, clusterOf.length)
                .filter(each -> clusterOf[each] == clusterOf[place])
                .mapToObj(places::get)
                .toList();
        return members.stream().anyMatch(Place::needsFlow)
                && members.stream()
                                .flatMap(member -> member.port().stream())
                                .map(Boundary::role)
                                .distinct()
                                .count()
                        < 2;
    }
}
