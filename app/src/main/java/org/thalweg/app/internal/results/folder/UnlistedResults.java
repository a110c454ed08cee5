package org.thalweg.app.internal.results.folder;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells our files in a folder that has no {@link Manifest}, as earlier releases left it. Some are known by how they begin, and
 * these vouch for others. Names and texts are spelt out here, since they are those of the past and must never follow a change.
 */
final class UnlistedResults {
    private static final int HEAD_BYTES = 2000, MOST_BYTES = 64 << 20;

    private static final Pattern FILES_OF_SUMMARY = Pattern.compile("\\n  \"files\": \\[([^\\]]*)\\]");
    private static final Pattern QUOTED = Pattern.compile("(?<=\")[\\w./-]+(?=\")");
    private static final Pattern OF_SERIES = Pattern.compile("fields-\\d+\\.vtu");

    private final Path folder;
    private final List<String> found = new ArrayList<>();

    private UnlistedResults(Path folder) {
        this.folder = folder;
    }

    /** Relative paths, of which some may not exist. */
    static List<String> in(Path folder) {
        var results = new UnlistedResults(folder);
        results.search();
        return results.found;
    }

    private void search() {
        addIfBegins("setup.svg", "<\\?xml.*<title>The set-up of the case</title>");
        addIfBegins("verdict.properties", "#How this run of a batch ended");
        Stream.of("case.toml", "case-resolved.toml").forEach(name -> addIfBegins(name, "# Written by thalweg"));
        below("checkpoints").forEach(name -> addIfBegins(name, ".{4}thalweg checkpoint"));
        for (String minimum : below("minima")) {
            if (addIfBegins(minimum + "/summary.json", "\\{\\s*\"format\": 1,\\s*\"design\"")) {
                Stream.of("fluid.msh", "design.svg", "design.dxf", "design.stl")
                        .forEach(name -> found.add(minimum + "/" + name));
            }
        }
        if (addIfBegins("summary.json", "\\{\\s*\"format\": 1,\\s*\"status\"")) {
            FILES_OF_SUMMARY
                    .matcher(text("summary.json", MOST_BYTES))
                    .results()
                    .forEach(list -> addAll(QUOTED, list.group(1)));
        }
        if (addIfBegins("report.html", "<!DOCTYPE html>.* &#8211; Thalweg</title>")
                && !below("runs").isEmpty()) {
            found.add("results.csv");
        }
        // These are written while a run is under way, and has no summary.
        addIfBegins("convergence.csv", "family,method,level,cells,.*,fingerprint");
        if (found.contains("checkpoints/flow.bin")) {
            addIfBegins("history.csv", "step,time,step_size,kinetic_energy,");
            addIfBegins(
                    "fields.pvd", "<\\?xml.*<Collection>\\s*<DataSet timestep=\"[^\"]*\" file=\"fields-00000.vtu\"");
        }
        if (found.contains("fields.pvd")) {
            addAll(OF_SERIES, text("fields.pvd", MOST_BYTES));
        }
    }

    private boolean addIfBegins(String name, String pattern) {
        String head = text(name, HEAD_BYTES);
        return !head.isEmpty()
                && Pattern.compile(pattern, Pattern.DOTALL).matcher(head).lookingAt()
                && found.add(name);
    }

    private void addAll(Pattern names, String text) {
        names.matcher(text).results().map(MatchResult::group).forEach(found::add);
    }

    private List<String> below(String inner) {
        File parent = folder.resolve(inner).toFile();
        return Stream.of(Objects.requireNonNullElse(parent.list(), new String[0]))
                .filter(name -> name.matches("[\\w.-]+"))
                .map(name -> inner + "/" + name)
                .toList();
    }

    /** Empty if it is no file that can be read. */
    private String text(String name, int mostBytes) {
        Path file = folder.resolve(name);
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return new String(in.readNBytes(mostBytes), StandardCharsets.ISO_8859_1);
        } catch (IOException unreadable) {
            return "";
        }
    }
}
