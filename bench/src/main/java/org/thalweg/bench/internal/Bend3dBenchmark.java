package org.thalweg.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** The 3D pipe bend on its 50,000 nodes, by the launcher in the working folder. Reading its memory needs Linux. */
final class Bend3dBenchmark {
    private static final double MOST_SECONDS = 600;
    private static final long MOST_MEGABYTES = 4096;

    /** Leaves the rest of the 4 GB to Java itself. */
    private static final String HEAP = "-Xmx3600m";

    private Bend3dBenchmark() {}

    static boolean run() throws IOException, InterruptedException {
        Path out = Files.createDirectories(Path.of("out")).resolve("bench-bend-3d");
        var builder = new ProcessBuilder(
                        "./thalweg", "optimize", "cases/pipe-bend-3d.toml", "--quiet", "--out", out.toString())
                .inheritIO();
        builder.environment().put("JAVA_OPTS", HEAP);
        long start = System.nanoTime(), resident = 0;
        Process process = builder.start();
        while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
            resident = Math.max(resident, BatchBenchmark.residentMegabytes(process.toHandle()));
        }
        double seconds = (System.nanoTime() - start) * 1e-9;
        System.out.printf(
                Locale.ROOT,
                "%.0f s, %.2f of the limit; %d MB resident, %.2f of the limit%n",
                seconds,
                seconds / MOST_SECONDS,
                resident,
                (double) resident / MOST_MEGABYTES);
        return process.exitValue() == 0 && seconds <= MOST_SECONDS && resident > 0 && resident <= MOST_MEGABYTES;
    }
}
