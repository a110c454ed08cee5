package org.thalweg.app.internal.batch.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.thalweg.app.internal.results.Results;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Reads a run's {@code summary.json}, with Jackson's streaming half alone: its object mapper is slow to start. */
final class SummaryFile {
    /** The path under which all of a run's warnings are joined. */
    static final String WARNINGS = "warnings";

    /** The status and the message are the verdict's to give. */
    private static final Set<String> LEFT_OUT = Set.of("status", "message", "notes", "files");

    private static final JsonFactory JSON = new JsonFactory();

    private SummaryFile() {}

    /** The scalars by their dotted paths, in the file's order; none if it is missing or damaged. */
    static Map<String, Cell> read(Path folder) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        try (JsonParser json = JSON.createParser(
                ObjectReadContext.empty(), Files.readAllBytes(folder.resolve(Results.SUMMARY_FILE)))) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return Map.of();
            }
            for (String key; (key = json.nextName()) != null; ) {
                json.nextToken();
                if (LEFT_OUT.contains(key)) {
                    json.skipChildren();
                } else if (key.equals(WARNINGS)) {
                    cells.put(key, joined(json));
                } else {
                    flatten(json, key, cells);
                }
            }
            return cells;
        } catch (IOException | JacksonException unreadable) {
            return Map.of();
        }
    }

    private static Cell joined(JsonParser json) {
        Map<String, Cell> items = new LinkedHashMap<>();
        flatten(json, "", items);
        return Cell.words(
                String.join(" ", items.values().stream().map(Cell::text).toList()));
    }

    private static void flatten(JsonParser json, String path, Map<String, Cell> cells) {
        switch (json.currentToken()) {
            case START_OBJECT -> {
                for (String key; (key = json.nextName()) != null; ) {
                    json.nextToken();
                    flatten(json, path + "." + key, cells);
                }
            }
            case START_ARRAY -> {
                for (int index = 0; json.nextToken() != JsonToken.END_ARRAY; index++) {
                    flatten(json, path + "." + index, cells);
                }
            }
            case VALUE_NULL -> cells.put(path, Cell.EMPTY);
            default ->
                cells.put(path, new Cell(json.getString(), json.currentToken().isNumeric()));
        }
    }
}
