package org.thalweg.app.internal.batch.sweep;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.app.internal.input.Assignment;
import org.thalweg.app.internal.input.FileNames;
import org.thalweg.app.internal.input.TomlText;

/**
 * A value that a sweep gives to a key of the case.
 *
 * @param assignment for the case, and so with absolute paths
 * @param typed the value as it stands in the sweep
 * @param keyPlace where the key is named, which may be far from the value
 * @param isGenerated whether it is one of the many values of a range
 */
public record Setting(Assignment assignment, Object typed, String keyPlace, boolean isGenerated) {
    /** The keys of a case that name a file which its run reads. */
    public static final List<List<String>> FILE_KEYS =
            List.of(List.of("domain", "mesh"), List.of("design", "start", "result"));

    /** A value that is written in this file, to which its paths are relative. */
    static Setting typedIn(Path file, Assignment typed, String keyPlace) {
        Assignment assignment = typed;
        for (List<String> key : FILE_KEYS) {
            assignment = assignment.withTextAt(key, name -> beside(file, name));
        }
        return new Setting(assignment, typed.value(), keyPlace, false);
    }

    /** A value that needs no change. */
    public static Setting of(Assignment given, boolean isGenerated) {
        return new Setting(given, given.value(), given.place(), isGenerated);
    }

    public List<String> path() {
        return assignment.path();
    }

    String describe() {
        return assignment.key() + " = " + TomlText.value(typed);
    }

    private static String beside(Path file, String name) {
        try {
            return file.toAbsolutePath()
                    .resolveSibling(FileNames.withSlashes(name))
                    .toString();
        } catch (InvalidPathException leftToTheCaseReader) {
            return name;
        }
    }
}
