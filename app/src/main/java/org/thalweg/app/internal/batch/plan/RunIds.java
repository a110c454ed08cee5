package org.thalweg.app.internal.batch.plan;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.thalweg.app.internal.Digests;
import org.thalweg.app.internal.batch.sweep.Setting;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.input.TomlInput;
import org.thalweg.app.internal.input.TomlText;

/**
 * Names a run by what it computes. Ids are the names of stored results, so the text that is digested must never change:
 * the task, and then a line {@code key = value} for each key that is not at its default, in the order of the keys.
 */
final class RunIds {
    /** No run of a batch looks at these tables. */
    static final List<String> IDLE_TABLES = List.of("expect", "converge");

    private static final int DIGITS = 16;

    /** What is slow to find, and the same for most runs. */
    private final Map<String, String> canonical = new HashMap<>();

    private final Map<String, String> digests = new HashMap<>();
    private final Map<String, String> paths = new HashMap<>();

    String of(Case given) {
        return ofPart(given, key -> IDLE_TABLES.stream().noneMatch(table -> key.startsWith(table + ".")));
    }

    /** The same for cases that agree in the chosen keys. */
    String ofPart(Case given, Predicate<String> counts) {
        Map<String, String> keys = new TreeMap<>();
        given.resolvedKeys().forEach((key, value) -> {
            if (!given.keysAtDefault().contains(key) && counts.test(key)) {
                keys.put(key, canonical.computeIfAbsent(value, TomlText::canonical));
            }
        });
        filesOf(given)
                .forEach((key, file) ->
                        keys.replace(key, digests.computeIfAbsent(file, name -> Digests.ofInput(Path.of(name)))));
        String task = given.design().isPresent() ? "optimize\n" : "solve\n";
        return Digests.ofText(keys.entrySet().stream()
                        .map(entry -> entry.getKey() + " = " + entry.getValue() + "\n")
                        .collect(Collectors.joining("", task, "")))
                .substring(0, DIGITS);
    }

    /** The absolute path of each file that a run needs, by its dotted key. */
    synchronized Map<String, String> filesOf(Case given) {
        Map<String, String> files = new HashMap<>();
        for (List<String> path : Setting.FILE_KEYS) {
            String key = String.join(".", path), written = given.resolvedKeys().get(key);
            if (written != null) {
                files.put(
                        key,
                        paths.computeIfAbsent(
                                written, text -> TomlInput.parseValue(text).toString()));
            }
        }
        return Map.copyOf(files);
    }
}
