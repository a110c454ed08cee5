package org.thalweg.app.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Section;

/**
 * An entry of the {@code [expect]} table: the range in which a figure of the summary must lie.
 *
 * @param minus the path of a figure to subtract first
 * @param wanted the range as the case put it
 */
public record Expectation(String path, Optional<String> minus, double min, double max, String wanted, String source) {
    public boolean isMetBy(double figure) {
        return figure >= min && figure <= max;
    }

    public String subject() {
        return path + minus.map(other -> " - " + other).orElse("");
    }

    static List<Expectation> readAll(Section table, String prefix) {
        List<Expectation> all = new ArrayList<>();
        for (String name : table.names()) {
            if (!table.hasTable(name)) {
                table.refuse(
                        name, "expected a table. Write { value = 1.5, tolerance = 0.01 } or { min = 1, max = 2 }.");
                continue;
            }
            Section entry = table.section(name);
            // TOML turns a path without quotes into nested tables.
            if (entry.names().stream().anyMatch(entry::hasTable)) {
                all.addAll(readAll(entry, prefix + name + "."));
            } else {
                all.add(read(prefix + name, entry));
            }
        }
        return all;
    }

    private static Expectation read(String path, Section entry) {
        Optional<String> minus = entry.optional("minus", Kinds.TEXT);
        String source = entry.optional("source", Kinds.TEXT).orElse("");
        if (entry.has("value") || !(entry.has("min") || entry.has("max"))) {
            entry.refuseAny("cannot go with value. Give value and tolerance, or min and max.", "min", "max");
            double value = entry.required("value", Kinds.NUMBER);
            double tolerance = entry.get("tolerance", Kinds.NOT_NEGATIVE, 0.01);
            if (tolerance >= 1) {
                entry.refuse("tolerance", "is relative, so this would accept zero. For 1 %, write 0.01.");
            }
            double margin = tolerance * Math.abs(value);
            String wanted = Numbers.resolving(value, margin) + " +/- " + Numbers.brief(100 * tolerance) + " %";
            return new Expectation(path, minus, value - margin, value + margin, wanted, source);
        }
        entry.refuseAny("goes with value, not with min and max. Remove it.", "tolerance");
        double min = entry.optional("min", Kinds.NUMBER).orElse(Double.NEGATIVE_INFINITY);
        double max = entry.optional("max", Kinds.NUMBER).orElse(Double.POSITIVE_INFINITY);
        if (min > max) {
            entry.refuse("min", "is above max. Swap them.");
        }
        return new Expectation(path, minus, min, max, range(min, max), source);
    }

    private static String range(double min, double max) {
        if (Double.isInfinite(min)) {
            return "<= " + Numbers.brief(max);
        }
        return Double.isInfinite(max)
                ? ">= " + Numbers.brief(min)
                : Numbers.resolving(min, max - min) + " to " + Numbers.resolving(max, max - min);
    }
}
