package org.thalweg.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.thalweg.bench.internal.suite.Command;

/** Sweeps of the pipe bend, by the launcher in the working folder. Reading the memory of processes needs Linux. */
final class BatchBenchmark {
    private static final double LEAST_GAIN = 1.7;
    private static final double MOST_GROWTH = 1.1;
    private static final double LONGEST_REPEAT = 3;

    private final Path folder;

    private BatchBenchmark(Path folder) {
        this.folder = folder;
    }

    static boolean run() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("out")), "bench-batch");
        var benchmark = new BatchBenchmark(folder);
        List<Boolean> met = List.of(benchmark.throughput(), benchmark.twoHundredRuns());
        print("planning 10,000 runs: %.1f s", seconds(benchmark.batch("planned", 10_000, 30_000, "--dry-run")));
        return !met.contains(false);
    }

    private boolean throughput() throws IOException, InterruptedException {
        int runs = 40, nodes = 30_000;
        double one = seconds(batch("one", runs, nodes, "--jobs=1", "--threads=1"));
        double two = seconds(batch("two", runs, nodes, "--jobs=2", "--threads=2"));
        print(
                "%d designs on %d nodes: one job %.0f s, two jobs %.0f s, %.2f times the throughput",
                runs, nodes, one, two, one / two);
        return one / two >= LEAST_GAIN;
    }

    /** The first quarter is left out of the comparison: in it the heaps find their size. */
    private boolean twoHundredRuns() throws IOException, InterruptedException {
        List<String> words = batch("many", 200, 2000, "--jobs=2", "--threads=2");
        Process process = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("many.log").toFile())
                .start();
        List<Long> resident = new ArrayList<>();
        while (!process.waitFor(1, TimeUnit.SECONDS)) {
            resident.add(Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .mapToLong(BatchBenchmark::residentMegabytes)
                    .sum());
        }
        if (process.exitValue() != 0) {
            throw new IOException("the batch failed: see " + folder.resolve("many.log"));
        }
        int quarter = resident.size() / 4;
        long early = Collections.max(resident.subList(quarter, 2 * quarter)),
                late = Collections.max(resident.subList(3 * quarter, resident.size()));
        double repeat = seconds(words);
        print(
                "200 designs in %d s: at most %d MB in the second quarter, and %d MB in the last",
                resident.size(), early, late);
        print("the same command again: %.1f s", repeat);
        return late <= MOST_GROWTH * early && repeat < LONGEST_REPEAT;
    }

    static long residentMegabytes(ProcessHandle process) {
        try (Stream<String> status = Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
            return status.filter(line -> line.startsWith("VmRSS:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) >> 10)
                    .sum();
        } catch (IOException hasEnded) {
            return 0;
        }
    }

    /** Writes a sweep, and returns the command that runs it. */
    private List<String> batch(String name, int runs, int nodes, String... options) throws IOException {
        Path sweep =
                Files.writeString(folder.resolve(name + ".toml"), String.format(Locale.ROOT, """
                case = "../../cases/pipe-bend.toml"
                [set]
                "mesh.nodes" = %d
                [vary]
                "fluid.viscosity" = { from = 0.003, to = 0.03, count = %d, scale = "log" }
                "design.fluid_fraction" = { from = 0.2, to = 0.3, count = 5 }
                """, nodes, runs / 5));
        return Stream.concat(
                        Stream.of("./thalweg", "batch", sweep.toString(), "--quiet", "--out=" + folder.resolve(name)),
                        Stream.of(options))
                .toList();
    }

    private static double seconds(List<String> words) throws IOException, InterruptedException {
        return Command.run(words, Map.of()).seconds();
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
