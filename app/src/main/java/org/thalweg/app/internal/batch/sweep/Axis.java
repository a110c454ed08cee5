package org.thalweg.app.internal.batch.sweep;

import java.util.List;
import java.util.stream.IntStream;

/** The values of one key in {@code [vary]}. */
sealed interface Axis {
    List<String> path();

    /** Before any rounding to whole numbers, which may leave fewer. */
    int count();

    List<Setting> values(boolean whole);

    /** A value with which the case can be read, to learn what the keys take. */
    Setting probe();

    record Listed(List<String> path, List<Setting> listed) implements Axis {
        @Override
        public int count() {
            return listed.size();
        }

        @Override
        public List<Setting> values(boolean whole) {
            return listed;
        }

        @Override
        public Setting probe() {
            return listed.get(0);
        }
    }

    /** Equal steps, both ends included. */
    record Stepped(Range range, int count) implements Axis {
        @Override
        public List<String> path() {
            return range.path();
        }

        @Override
        public List<Setting> values(boolean whole) {
            return IntStream.range(0, count)
                    .mapToObj(step -> range.step(step, count - 1, whole))
                    .distinct()
                    .toList();
        }

        @Override
        public Setting probe() {
            return range.probe();
        }
    }
}
