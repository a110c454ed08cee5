package org.thalweg.app.internal.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.app.internal.input.Section;

/**
 * The {@code [converge]} table, or the options that stand for it. Any part may be left open.
 *
 * @param levels how many meshes of each series are run, from the coarsest
 */
public record Study(Optional<Meshes> meshes, Optional<Integer> levels, List<Method> methods) {
    public static final Study OPEN = new Study(Optional.empty(), Optional.empty(), List.of());
    public static final Kind<Integer> LEVELS = Kinds.whole(1, 16).like(4);

    /** Names of families, and of files and folders relative to {@code folder}. */
    public record Meshes(List<String> names, Path folder, Origin origin) {}

    /** This, with what it leaves open taken from the other. */
    public Study before(Study other) {
        return new Study(
                meshes.or(other::meshes), levels.or(other::levels), methods.isEmpty() ? other.methods : methods);
    }

    /** A method that is set on the command line replaces those that the file lists. */
    static Study read(Section table, Path caseFile, boolean methodIsSet) {
        Optional<Meshes> meshes = table.optional(
                        "meshes", Kinds.TEXT.like("kershaw").oneOrMore())
                .map(names -> new Meshes(names, caseFile.resolveSibling(""), table.origin("meshes")));
        Optional<Integer> levels = table.optional("levels", LEVELS);
        List<Method> methods =
                table.optional("methods", Method.KIND.oneOrMore()).orElse(List.of());
        return new Study(meshes, levels, methodIsSet && !table.isOverridden("methods") ? List.of() : methods);
    }
}
