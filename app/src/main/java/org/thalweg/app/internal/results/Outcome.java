package org.thalweg.app.internal.results;

import java.nio.file.Path;
import java.util.List;

/**
 * A finished run.
 *
 * @param message why it ended and, unless it converged, what to try
 * @param folder where its files are
 * @param lackedMemory whether it failed for that reason
 */
public record Outcome(
        Status status, String message, List<String> warnings, Summary summary, Path folder, boolean lackedMemory) {
    public Outcome forLackOfMemory() {
        return new Outcome(status, message, warnings, summary, folder, true);
    }
}
