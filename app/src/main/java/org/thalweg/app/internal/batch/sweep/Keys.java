package org.thalweg.app.internal.batch.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.input.Section;
import org.thalweg.app.internal.input.TomlInput;

/** Finds the keys of the case that a table of the sweep names, whether they are quoted or dotted. */
final class Keys {
    /**
     * A key of the case, and where the sweep holds its value.
     *
     * @param name of the value in {@code table}
     */
    record Key(List<String> path, Section table, String name) {
        String place() {
            return table.origin(name).place();
        }

        void refuse(String mistake) {
            table.refuse(name, mistake);
        }
    }

    private final Predicate<Section> isValue;
    private final List<Key> found = new ArrayList<>();
    private final Set<List<String>> paths = new HashSet<>();

    private Keys(Predicate<Section> isValue) {
        this.isValue = isValue;
    }

    /**
     * Lists them in their order.
     *
     * @param own the table's keys that are not the case's
     * @param isValue whether an inner table is one value, rather than more keys. Under a quoted key it always is
     */
    static List<Key> in(Section table, Set<String> own, Predicate<Section> isValue) {
        var keys = new Keys(isValue);
        for (String name : table.limitedNames()) {
            if (!own.contains(name)) {
                try {
                    List<String> path = split(name);
                    keys.visit(new Key(path, table, name), path.size() > 1);
                } catch (BadInputException refusal) {
                    table.refuse(name, String.valueOf(refusal.getMessage()));
                }
            }
        }
        return keys.found;
    }

    /** The names in a dotted key. One with spaces needs no quotes of its own. */
    static List<String> split(String key) {
        List<String> names = Stream.of(key.split("\\.", -1)).map(String::strip).toList();
        return key.contains("\"") || key.contains("'") || names.contains("")
                ? TomlInput.parseKey(key)
                : TomlInput.keyOf(names);
    }

    private void visit(Key key, boolean isQuoted) {
        if (!isQuoted && key.table.hasTable(key.name)) {
            Section inner = key.table.section(key.name);
            if (!inner.names().isEmpty() && !isValue.test(inner)) {
                for (String name : inner.limitedNames()) {
                    List<String> path = new ArrayList<>(key.path);
                    path.add(name);
                    visit(new Key(List.copyOf(path), inner, name), false);
                }
                return;
            }
        }
        if (paths.add(key.path)) {
            found.add(key);
        } else {
            key.refuse("this key is given twice. Keep one of the two.");
        }
    }
}
