package org.thalweg.app.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.thalweg.app.internal.results.folder.Manifest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads result folders as another program would. */
final class Folders {
    private Folders() {}

    static JsonNode summary(Path folder) {
        return JsonMapper.shared().readTree(folder.resolve("summary.json"));
    }

    /** Each file's bytes, one character each, by its path in the folder. The manifests are left out. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> Files.isRegularFile(path) && !path.endsWith(Manifest.FILE))
                    .toList()) {
                contents.put(
                        folder.relativize(file).toString().replace('\\', '/'),
                        Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
