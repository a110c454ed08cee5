package org.thalweg.app.internal.batch;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.app.internal.BadInputException;

/** One of several parts of a batch, numbered from 1. The runs are dealt out in turn, whether they are done or not. */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

    /** Reads {@code I/N}. */
    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (parts.matches()) {
            var shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new BadInputException("--shard " + text + ": expected I/N with I from 1 to N, as in 1/4.");
    }

    <T> List<T> partOf(List<T> all) {
        return IntStream.iterate(number - 1, index -> index < all.size(), index -> index + count)
                .mapToObj(all::get)
                .toList();
    }
}
