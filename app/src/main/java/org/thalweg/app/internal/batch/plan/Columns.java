package org.thalweg.app.internal.batch.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.app.internal.batch.sweep.Setting;
import org.thalweg.app.internal.batch.sweep.Variant;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.input.Assignment;
import org.thalweg.app.internal.input.TomlInput;
import org.thalweg.app.internal.input.TomlText;

/** The keys that a sweep varies, and what each run has there. */
final class Columns {
    private static final String NAME = "name";

    private final Map<List<String>, String> keys = new LinkedHashMap<>();
    private final boolean hasNames;

    /** Most runs have the same values where they set none, and parsing is slow. */
    private final Map<String, Object> parsed = new HashMap<>();

    Columns(List<Variant> variants) {
        hasNames = variants.stream().anyMatch(variant -> variant.name().isPresent());
        variants.forEach(
                variant -> variant.settings().forEach(setting -> keys.computeIfAbsent(setting.path(), TomlText::path)));
    }

    List<String> headings() {
        List<String> headings = new ArrayList<>(hasNames ? List.of(NAME) : List.of());
        headings.addAll(keys.values());
        return List.copyOf(headings);
    }

    /** Whether runs would replace the value at this path. */
    boolean covers(List<String> path) {
        return keys.keySet().stream().anyMatch(key -> Collections.indexOfSubList(path, key) == 0);
    }

    Map<String, Object> valuesOf(Variant variant, Case given) {
        Map<String, Object> values = new LinkedHashMap<>();
        variant.name().ifPresent(name -> values.put(NAME, name));
        keys.forEach((path, key) -> variant.settings().stream()
                .filter(setting -> setting.path().equals(path))
                .findFirst()
                .map(Setting::typed)
                .or(() -> resolved(path, given))
                .ifPresent(value -> values.put(
                        key, value instanceof Number || value instanceof String ? value : TomlText.value(value))));
        return Collections.unmodifiableMap(values);
    }

    private Optional<Object> resolved(List<String> path, Case given) {
        for (int depth = path.size(); depth > 0; depth--) {
            List<String> key = path.subList(0, depth);
            String written = given.resolvedKeys().get(TomlText.path(key));
            if (written != null) {
                return new Assignment(key, parsed.computeIfAbsent(written, TomlInput::parseValue), "").partAt(path);
            }
        }
        return Optional.empty();
    }
}
