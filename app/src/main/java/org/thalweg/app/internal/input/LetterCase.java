package org.thalweg.app.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Puts the keys of the formats in lower case, and leaves the user's own names alone. A constant is a kind of table. */
public enum LetterCase {
    /** Its keys are the format's. */
    KEYS,
    /** Its keys are names, and their tables hold keys of the format again. */
    NAMES,
    /** Its tables, at any depth, spell paths with names in them. */
    PATHS;

    private static final Set<String> TABLES_OF_NAMES = Set.of("boundary", "flow_split", "probes", "lines");

    /** Takes a path from the root of a case. */
    public static List<String> fold(List<String> path) {
        List<String> folded = new ArrayList<>();
        LetterCase table = KEYS;
        for (String name : path) {
            folded.add(table == KEYS ? lower(name) : name);
            table = table.within(name);
        }
        return List.copyOf(folded);
    }

    /** How a key of the table at this path is spelt. A sweep's key may be a dotted path itself, and is folded once split. */
    static String spelling(List<String> path, String key, boolean holdsTable) {
        LetterCase table = KEYS;
        for (String name : path) {
            table = table.within(name);
        }
        boolean isName = table == NAMES || (table == PATHS && holdsTable) || key.contains(".");
        return isName ? key : lower(key);
    }

    private LetterCase within(String key) {
        if (this != KEYS) {
            return this == NAMES ? KEYS : PATHS;
        }
        if (key.contains(".")) {
            LetterCase table = KEYS;
            for (String part : key.split("\\.", -1)) {
                table = table.within(part.strip());
            }
            return table;
        }
        return TABLES_OF_NAMES.contains(lower(key)) ? NAMES : lower(key).equals("expect") ? PATHS : KEYS;
    }

    private static String lower(String key) {
        return key.toLowerCase(Locale.ROOT);
    }
}
