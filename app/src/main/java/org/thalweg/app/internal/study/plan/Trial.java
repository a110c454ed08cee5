package org.thalweg.app.internal.study.plan;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.thalweg.app.internal.casefile.Case;

/**
 * One mesh and one method, as an ordinary case.
 *
 * @param overrides by which it differs from the study's case
 */
public record Trial(String family, String method, int level, List<String> overrides, Case given) {
    public String label() {
        return label(family, method, level);
    }

    static String label(String family, String method, int level) {
        return family + ", level " + level + ", by " + method;
    }

    /** The message of a refusal. */
    public String explain(RuntimeException refusal) {
        return without(overrides, refusal);
    }

    /** The user did not type these overrides, so a message must not point to them. */
    static String without(List<String> overrides, RuntimeException refusal) {
        String message = String.valueOf(refusal.getMessage());
        for (String override : overrides) {
            message = message.replace("--set " + override + ": ", "");
        }
        return message;
    }

    /** Changes with anything on which the figures depend. */
    public String fingerprint() {
        var text = new StringBuilder(family + "\n" + level + "\n");
        given.resolvedKeys().forEach((key, value) -> {
            if (!key.startsWith("expect.") && !key.startsWith("converge.")) {
                text.append(key).append('=').append(value).append('\n');
            }
        });
        given.filesRead().forEach(path -> {
            File file = path.toFile();
            text.append(file.length()).append(' ').append(file.lastModified()).append('\n');
        });
        return UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
