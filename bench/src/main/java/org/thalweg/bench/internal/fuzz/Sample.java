package org.thalweg.bench.internal.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A good input: one file, or several that are read together. */
final class Sample {
    private final Map<String, byte[]> files;

    private Sample(Map<String, byte[]> files) {
        this.files = files;
    }

    /** The parser is given the path of this file. Names may hold folders. */
    static Sample of(String name, byte[] content) {
        return new Sample(Map.of(name, content));
    }

    static Sample of(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** With one more file, which is damaged as often as the others, or with other content in a file that it has. */
    Sample with(String name, byte[] content) {
        Map<String, byte[]> more = new LinkedHashMap<>(files);
        more.put(name, content);
        return new Sample(more);
    }

    Sample with(String name, String text) {
        return with(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** In the order in which they were added. */
    List<Map.Entry<String, byte[]>> files() {
        return List.copyOf(files.entrySet());
    }
}
