package org.thalweg.app.internal.batch.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.app.internal.batch.sweep.Setting;
import org.thalweg.app.internal.batch.sweep.Variant;
import org.thalweg.app.internal.casefile.Case;

/** A run as the sweep gives it. Its case is read anew when it is wanted, which takes less than keeping it. */
public final class Draft {
    private final Template template;
    private final Variant variant;

    Draft(Template template, Variant variant) {
        this.template = template;
        this.variant = variant;
    }

    Case read() {
        return template.read(settings());
    }

    /** In the order in which they apply: a run's own come last, and among them a whole comes before its parts. */
    List<Setting> settings() {
        return Stream.concat(
                        template.common().stream(),
                        variant.settings().stream().sorted(Comparator.comparingInt(this::wholesAround)))
                .toList();
    }

    private int wholesAround(Setting part) {
        return (int) variant.settings().stream()
                .filter(other -> other.assignment().covers(part.path()))
                .count();
    }

    /** The run that changes nothing of its own. */
    Draft plain() {
        return new Draft(template, Variant.of(List.of()));
    }

    String describe() {
        return variant.describe();
    }

    Optional<String> similarTable(Setting setting) {
        return template.document().similarTable(setting.path());
    }
}
