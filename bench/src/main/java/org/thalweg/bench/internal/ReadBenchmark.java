package org.thalweg.bench.internal;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.io.MeshFiles;

/** Times the reading of each format that can be written, at two sizes. A time is the reading thread's own, at best of two. */
final class ReadBenchmark {
    private static final double MOST_SECONDS_PER_MILLION = 3;

    /** Of the time for a cell, on four times the cells. Quadratic work would give 4. */
    private static final double MOST_GROWTH = 2;

    private static final int CELLS = 1_000_000;

    private record Kind(Family family, int cellsPerBrick) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(Family.TRIANGLES, 2),
            new Kind(Family.QUADRANGLES, 1),
            new Kind(Family.TETRAHEDRA, 6),
            new Kind(Family.HEXAHEDRA, 1));

    private ReadBenchmark() {}

    static boolean run() throws IOException {
        System.out.println("seconds for a million cells     at 250,000   at 1,000,000   ratio");
        boolean met = true;
        Path folder = Files.createTempDirectory("thalweg-read");
        try {
            for (Kind kind : KINDS) {
                Mesh large = mesh(kind, CELLS), small = mesh(kind, CELLS / 4);
                for (String extension : List.of(".msh", ".mesh", ".vtu", ".typ" + large.dim())) {
                    // The large mesh goes first, so that the compiler's warming up does not flatter the ratio.
                    Path file = folder.resolve("mesh" + extension);
                    double ofLarge = secondsPerMillion(large, file), ofSmall = secondsPerMillion(small, file);
                    System.out.printf(
                            Locale.ROOT,
                            "%-14s %-6s %20.2f %14.2f %7.2f%n",
                            kind.family().key(),
                            extension,
                            ofSmall,
                            ofLarge,
                            ofLarge / ofSmall);
                    met &= ofLarge <= MOST_SECONDS_PER_MILLION && ofLarge / ofSmall <= MOST_GROWTH;
                }
            }
        } finally {
            Files.delete(folder);
        }
        return met;
    }

    private static Mesh mesh(Kind kind, int cells) {
        int dim = kind.family().dim();
        int[] bricks = new int[dim];
        double[] high = new double[dim];
        Arrays.fill(bricks, (int) Math.round(Math.pow((double) cells / kind.cellsPerBrick(), 1.0 / dim)));
        Arrays.fill(high, Math.PI); // so that coordinates have all their digits
        return kind.family().mesh(new double[dim], high, bricks);
    }

    private static double secondsPerMillion(Mesh mesh, Path file) throws IOException {
        MeshFiles.write(mesh, file);
        try {
            return Math.min(secondsPerMillion(file), secondsPerMillion(file));
        } finally {
            Files.delete(file);
        }
    }

    private static double secondsPerMillion(Path file) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        int cells = MeshFiles.readAny(file).cellCount();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) * 1e-3 / cells;
    }
}
