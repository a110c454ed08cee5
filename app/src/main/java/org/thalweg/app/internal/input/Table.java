package org.thalweg.app.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * A TOML table as given, in its order. A value is a {@code Table}, a {@code List}, a {@code Long}, a {@code Double}, a
 * {@code String}, a {@code Boolean}, or something that no key accepts.
 *
 * @param itemOrigins of the items of each list that stands in a file
 */
record Table(Map<String, Located<Object>> entries, Map<String, List<Origin>> itemOrigins) {
    static Table empty() {
        return new Table(new LinkedHashMap<>(), new HashMap<>());
    }

    Table with(String key, Located<Object> entry) {
        Table copy = without(List.of());
        copy.entries.put(key, entry);
        copy.itemOrigins.remove(key);
        return copy;
    }

    Table without(List<String> keys) {
        var copy = new Table(new LinkedHashMap<>(entries), new HashMap<>(itemOrigins));
        keys.forEach(copy.entries::remove);
        return copy;
    }

    /** With the format's keys in lower case. Tables that then have one name are joined, and other values refused. */
    Table inLowerCase(List<String> path, BiConsumer<Origin, String> refusals) {
        Table copy = empty();
        entries.forEach((typed, entry) -> {
            String key = LetterCase.spelling(path, typed, entry.value() instanceof Table);
            List<String> inner = new ArrayList<>(path);
            inner.add(key);
            copy.join(
                    key,
                    new Located<>(inLowerCase(entry.value(), inner, refusals), entry.origin()),
                    this,
                    typed,
                    refusals);
        });
        return copy;
    }

    static Object inLowerCase(Object value, List<String> path, BiConsumer<Origin, String> refusals) {
        if (value instanceof List<?> list) {
            return list.stream().map(item -> inLowerCase(item, path, refusals)).toList();
        }
        return value instanceof Table table ? table.inLowerCase(path, refusals) : value;
    }

    /** Adds an entry, which stood in {@code source} under the key {@code typed}. */
    private void join(
            String key, Located<Object> entry, Table source, String typed, BiConsumer<Origin, String> refusals) {
        Located<Object> earlier = entries.putIfAbsent(key, entry);
        if (earlier == null) {
            itemOrigins.compute(key, (same, none) -> source.itemOrigins.get(typed));
        } else if (earlier.value() instanceof Table first && entry.value() instanceof Table second) {
            second.entries.forEach((name, inner) -> first.join(name, inner, second, name, refusals));
        } else {
            refusals.accept(
                    entry.origin(), "is given twice, since letter case does not count in a key. Keep one of the two.");
        }
    }

    /** A value with new origins for the keys of all tables in it. Within a list, they all have the list's. */
    static Object placed(Object value, List<String> path, Function<List<String>, Origin> origins) {
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(item -> placed(item, path, inner -> origins.apply(path)))
                    .toList();
        }
        if (!(value instanceof Table table)) {
            return value;
        }
        Table copy = empty();
        table.entries.forEach((key, entry) -> {
            List<String> inner = new ArrayList<>(path);
            inner.add(key);
            copy.entries.put(key, new Located<>(placed(entry.value(), inner, origins), origins.apply(inner)));
        });
        return copy;
    }
}
