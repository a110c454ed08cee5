package org.thalweg.app.internal.batch.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What one run changes in the case.
 *
 * @param place of its table or its row, if it has one of its own
 */
public record Variant(Optional<String> name, List<Setting> settings, Optional<String> place) {
    public static Variant of(List<Setting> settings) {
        return new Variant(Optional.empty(), settings, Optional.empty());
    }

    /** A phrase by which the user can find it. */
    public String describe() {
        return "the run" + name.map(text -> " '" + text + "'").orElse("")
                + place.map(at -> " at " + at).orElse("")
                + (settings.isEmpty()
                        ? ""
                        : settings.stream().map(Setting::describe).collect(Collectors.joining(", ", " with ", "")));
    }
}
