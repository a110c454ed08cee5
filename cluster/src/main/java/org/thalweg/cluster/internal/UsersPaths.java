package org.thalweg.cluster.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.thalweg.app.internal.batch.job.Verdict;
import org.thalweg.app.internal.input.TomlText;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.app.internal.results.ResultFolder;
import tools.jackson.core.io.JsonStringEncoder;

/** Puts the user's paths back where a run has written those of an executor's copies. Both maps go by the case's keys. */
record UsersPaths(Map<String, String> originals, Map<String, String> copies) {
    /** The files that may name an input, and how each spells a path. The report shows the case. */
    private static final Map<String, UnaryOperator<String>> SPELLINGS = Map.of(
            "case.toml", TomlText::value,
            "report.html", path -> new Markup().text(TomlText.value(path)).toString(),
            "summary.json", UsersPaths::inJson);

    void restoreIn(Path folder) throws IOException {
        try (var results = ResultFolder.claim(folder, note -> {})) {
            for (var spelling : SPELLINGS.entrySet()) {
                Path file = folder.resolve(spelling.getKey());
                if (!copies.isEmpty() && Files.exists(file)) {
                    results.write(spelling.getKey(), restore(Files.readString(file), spelling.getValue()));
                }
            }
        }
    }

    Verdict restoreIn(Verdict verdict) {
        String message = restore(verdict.message(), UnaryOperator.identity());
        return new Verdict(verdict.status(), message, verdict.cause(), verdict.limit());
    }

    private String restore(String text, UnaryOperator<String> spelling) {
        String restored = text;
        for (var copy : copies.entrySet()) {
            restored = restored.replace(spelling.apply(copy.getValue()), spelling.apply(originals.get(copy.getKey())));
        }
        return restored;
    }

    private static String inJson(String path) {
        var escaped = new StringBuilder();
        JsonStringEncoder.getInstance().quoteAsString(path, escaped);
        return escaped.toString();
    }
}
