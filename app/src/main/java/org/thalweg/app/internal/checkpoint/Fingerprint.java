package org.thalweg.app.internal.checkpoint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.app.internal.Digests;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.TomlInput;
import org.thalweg.app.internal.input.TomlText;

/**
 * All of a case on which the course of its design or its flow depends. It is stored as two lists of pairs of texts.
 *
 * @param keys the values as a case file has them, by their dotted keys
 * @param files the SHA-256 of each file that the case reads, by its path
 */
record Fingerprint(Map<String, String> keys, Map<String, String> files) {
    /** These only decide what is done with the finished design. */
    private static final List<String> HARMLESS = List.of("format", "expect", "converge", "output", "design.reanalysis");

    /** A flow can go on under other times than it began with. */
    private static final List<String> TIMES = List.of("solver.end_time", "solver.time_step");

    /** These are columns of a flow's history. */
    private static final String PROBES = "output.probes.";

    /** The mesh counts by its content, so that a project may move. A start counts by its path: the run may replace it. */
    private static final String MESH = "domain.mesh";

    private static final String ITERATION_LIMIT = "design.max_iterations";
    private static final String ABSENT = "not given";

    static Fingerprint of(Case given) {
        Map<String, String> keys = new LinkedHashMap<>(given.resolvedKeys()), files = new LinkedHashMap<>();
        keys.keySet().removeIf(key -> HARMLESS.stream().anyMatch(free -> (key + ".").startsWith(free + ".")));
        keys.replace(MESH, "a file");
        given.filesRead().forEach(file -> files.put(file.toString(), Digests.ofFile(file)));
        return new Fingerprint(keys, files);
    }

    static Fingerprint ofTransient(Case given) {
        Fingerprint fingerprint = of(given);
        TIMES.forEach(fingerprint.keys::remove);
        given.resolvedKeys().forEach((key, value) -> {
            if (key.startsWith(PROBES)) {
                fingerprint.keys.put(key, value);
            }
        });
        return fingerprint;
    }

    /**
     * What keeps this case from taking up the run of an earlier one, a phrase for each change.
     *
     * @param atDefault the keys of this case that have their default values. Where the earlier run lacks one, its version
     *     did not know the key, and did what the default still does
     */
    List<String> changesSince(Fingerprint earlier, Set<String> atDefault) {
        List<String> changes = new ArrayList<>();
        Stream.concat(keys.keySet().stream(), earlier.keys.keySet().stream())
                .distinct()
                .filter(key -> earlier.keys.containsKey(key) || !atDefault.contains(key))
                .forEach(key -> {
                    String before = earlier.keys.getOrDefault(key, ABSENT), now = keys.getOrDefault(key, ABSENT);
                    boolean isSame = TomlText.canonical(before).equals(TomlText.canonical(now));
                    if (!isSame && !(key.equals(ITERATION_LIMIT) && isRaised(before, now))) {
                        changes.add(key + " was " + before + " and is now " + now);
                    }
                });
        files.forEach((path, digest) -> {
            if (!earlier.files.containsValue(digest)) {
                changes.add("the content of " + path + " is not what the run read");
            }
        });
        return changes;
    }

    private static boolean isRaised(String before, String now) {
        return numberOf(now) > numberOf(before);
    }

    private static double numberOf(String written) {
        return Kinds.NUMBER.converter().apply(TomlInput.parseValue(written));
    }

    void encode(Encoder out) {
        for (Map<String, String> pairs : List.of(keys, files)) {
            out.list(pairs.entrySet(), pair -> out.text(pair.getKey()).text(pair.getValue()));
        }
    }

    static Fingerprint decode(Decoder in) {
        return new Fingerprint(decodePairs(in), decodePairs(in));
    }

    private static Map<String, String> decodePairs(Decoder in) {
        Map<String, String> pairs = new LinkedHashMap<>();
        in.list(() -> Map.entry(in.text(), in.text())).forEach(pair -> pairs.put(pair.getKey(), pair.getValue()));
        return pairs;
    }
}
