package org.thalweg.app.internal.batch.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.thalweg.app.internal.Digests;
import org.thalweg.app.internal.input.TomlText;

/**
 * A Latin hypercube (McKay, Beckman and Conover, Technometrics 21 (1979) 239): each range is cut into as many equal parts
 * as there are runs, and each part is used once.
 */
record Sample(int count, int seed, List<Range> ranges) {
    static final Sample NONE = new Sample(0, 0, List.of());

    List<Variant> variants(Predicate<List<String>> isWhole) {
        List<List<Setting>> columns = ranges.stream()
                .map(range -> column(range, isWhole.test(range.path())))
                .toList();
        return IntStream.range(0, count)
                .mapToObj(run -> Variant.of(
                        columns.stream().map(column -> column.get(run)).toList()))
                .toList();
    }

    /** Each key has a generator of its own, so that the order of the keys means nothing. {@link Random}'s is specified. */
    private List<Setting> column(Range range, boolean whole) {
        String digest = Digests.ofText(seed + " " + TomlText.path(range.path()));
        var random = new Random(HexFormat.fromHexDigitsToLong(digest, 0, 16));
        List<Setting> values = new ArrayList<>();
        for (int part = 0; part < count; part++) {
            values.add(range.at((part + random.nextDouble()) / count, whole));
            Collections.swap(values, part, random.nextInt(part + 1));
        }
        return values;
    }
}
