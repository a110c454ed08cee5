package org.thalweg.app.internal.results;

import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** The figures of a run: a tree of numbers, text and lists, in the order put. A number that is not finite is null. */
public final class Summary {
    private final Map<String, Object> entries = new LinkedHashMap<>();

    /** Takes a number, a flag, a string, a table, or a list of these. */
    public Summary put(String key, Object value) {
        entries.put(key, value);
        return this;
    }

    /** The inner table of this name, made if need be. */
    public Summary table(String key) {
        return (Summary) entries.computeIfAbsent(key, unused -> new Summary());
    }

    /** The number at a path such as {@code boundaries.wall.force.0} or {@code boundaries.wall.force[0]}. */
    public OptionalDouble find(String path) {
        Double number = numbers().get(path.replaceAll("\\[(\\d+)]", ".$1"));
        return number != null && Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    /** Every number, by its dotted path. A flag counts as 1 or 0. */
    public Map<String, Double> numbers() {
        Map<String, Double> numbers = new LinkedHashMap<>();
        entries.forEach((key, value) -> flatten(key, value, numbers));
        return numbers;
    }

    private static void flatten(String path, Object value, Map<String, Double> numbers) {
        if (value instanceof Summary table) {
            table.entries.forEach((key, inner) -> flatten(path + "." + key, inner, numbers));
        } else if (value instanceof List<?> items) {
            IntStream.range(0, items.size()).forEach(index -> flatten(path + "." + index, items.get(index), numbers));
        } else if (value instanceof Number number) {
            numbers.put(path, number.doubleValue());
        } else if (value instanceof Boolean flag) {
            numbers.put(path, flag ? 1.0 : 0.0);
        }
    }

    /** Jackson's streaming half alone: its object mapper takes longer to start than all files take to write. */
    void writeJson(OutputStream out) {
        var indented = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new DefaultPrettyPrinter(
                                Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                        .withObjectIndenter(new DefaultIndenter("  ", "\n"));
            }
        };
        JsonGenerator json = new JsonFactory().createGenerator(indented, out);
        write(this, json);
        json.writeRaw('\n').flush();
    }

    private static void write(Object value, JsonGenerator json) {
        if (value instanceof Summary table) {
            json.writeStartObject();
            table.entries.forEach((key, inner) -> write(inner, json.writeName(key)));
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            items.forEach(item -> write(item, json));
            json.writeEndArray();
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Integer || value instanceof Long) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Double number && Double.isFinite(number)) {
            json.writeNumber(number);
        } else if (value instanceof Double) {
            json.writeNull();
        } else {
            json.writeString(value.toString());
        }
    }
}
