package org.thalweg.bench.internal.suite;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program that has run to its end: what it printed, and its wall-clock time. */
public record Command(String output, double seconds) {
    /** Variables that the caller's own environment sets win over {@code defaults}. */
    public static Command run(List<String> words, Map<String, String> defaults)
            throws IOException, InterruptedException {
        return run(words, defaults, 0);
    }

    static Command run(List<String> words, Map<String, String> defaults, int highestStatus)
            throws IOException, InterruptedException {
        var builder = new ProcessBuilder(words).redirectErrorStream(true);
        defaults.forEach(builder.environment()::putIfAbsent);
        long start = System.nanoTime();
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() > highestStatus) {
            throw new IOException(String.join(" ", words) + " failed:\n" + output);
        }
        return new Command(output, (System.nanoTime() - start) * 1e-9);
    }

    /** A script for FreeFEM, on one thread. */
    static Command freeFem(String... scriptAndOptions) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of("FreeFem++-nw", "-v", "0"));
        words.addAll(List.of(scriptAndOptions));
        return run(words, Map.of("OMP_NUM_THREADS", "1", "FF_LOADPATH", "/usr/lib/freefem++"));
    }

    /** The pattern's first group, where it first occurs in the output. */
    double number(String pattern) throws IOException {
        Matcher found = Pattern.compile(pattern).matcher(output);
        if (!found.find()) {
            throw new IOException("the program printed nothing like '" + pattern + "':\n" + output);
        }
        return Double.parseDouble(found.group(1));
    }
}
