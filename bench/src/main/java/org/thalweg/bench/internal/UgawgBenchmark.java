package org.thalweg.bench.internal;

import java.nio.file.Path;
import java.util.Locale;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.adapt.internal.metric.MetricFunction;
import org.thalweg.adapt.internal.remesh.MeshStatistics;
import org.thalweg.adapt.internal.remesh.Remesher;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.io.MeshFiles;

/**
 * The first benchmark of the Unstructured Grid Adaptation Working Group (Ibanez et al., Procedia Engineering 203, 2017).
 * As there, the metric is sampled at the vertices and interpolated during each adaptation, and that is repeated.
 */
final class UgawgBenchmark {
    private static final int PASSES = 6;
    private static final double FINEST = 0.001, COARSEST = 0.1;

    /** For the cube. */
    private static final double LEAST_UNIT_FRACTION = 0.98, LEAST_QUALITY = 0.45, MOST_CELLS = 50_000;

    private UgawgBenchmark() {}

    static boolean run(Path folder, Workers workers) {
        SimplexMesh cube = MeshFiles.read(folder.resolve("ugawg-cube-linear-00.mesh"));
        SimplexMesh notched = MeshFiles.read(folder.resolve("ugawg-cube-cylinder.mesh"));
        System.out.println(
                "case                    nodes   cells  unit edges  lengths    worst quality  mean  seconds");
        MeshStatistics onCube = adapt("cube, linear", cube, linear(), workers);
        adapt("cube-cylinder, linear", notched, linear(), workers);
        adapt("cube-cylinder, polar-1", notched, polar(COARSEST), workers);
        adapt("cube-cylinder, polar-2", notched, polar(COARSEST / 4), workers);
        return onCube.unitFraction() >= LEAST_UNIT_FRACTION
                && onCube.worstQuality() >= LEAST_QUALITY
                && onCube.cells() <= MOST_CELLS;
    }

    private static MeshStatistics adapt(String name, SimplexMesh start, MetricFunction metric, Workers workers) {
        long began = System.nanoTime();
        var remesher = new Remesher(start, workers);
        SimplexMesh mesh = start;
        for (int pass = 0; pass < PASSES; pass++) {
            mesh = remesher.adapt(mesh, MetricField.sample(mesh, metric));
        }
        MeshStatistics result = MeshStatistics.of(mesh, metric);
        System.out.printf(
                Locale.ROOT,
                "%-22s %6d %7d %9.2f %%  %.2f-%.2f %14.2f %5.2f %8.1f%n",
                name,
                result.nodes(),
                result.cells(),
                100 * result.unitFraction(),
                result.shortestEdge(),
                result.longestEdge(),
                result.worstQuality(),
                result.meanQuality(),
                (System.nanoTime() - began) * 1e-9);
        return result;
    }

    /** Fine across the plane z = 0.5. */
    private static MetricFunction linear() {
        return () -> (x, at, out, outAt) -> fill(1, 0, COARSEST, COARSEST, layer(x[at + 2]), out, outAt);
    }

    /** Fine across the cylinder r = 0.5, on which it has the given size round the axis. */
    private static MetricFunction polar(double roundAxis) {
        return () -> (x, at, out, outAt) -> {
            double radius = Math.hypot(x[at], x[at + 1]), nearness = Math.max(0, Math.min(1, 10 * (0.6 - radius)));
            double tangential = nearness * roundAxis + (1 - nearness) * COARSEST;
            fill(x[at] / radius, x[at + 1] / radius, layer(radius), tangential, COARSEST, out, outAt);
        };
    }

    private static double layer(double coordinate) {
        return FINEST + 2 * (COARSEST - FINEST) * Math.abs(coordinate - 0.5);
    }

    /** The tensor with the given sizes along the axes, turned about z. */
    private static void fill(double cos, double sin, double first, double second, double third, double[] out, int at) {
        double along = 1 / (first * first), across = 1 / (second * second);
        out[at] = along * cos * cos + across * sin * sin;
        out[at + 1] = (along - across) * cos * sin;
        out[at + 2] = along * sin * sin + across * cos * cos;
        out[at + 3] = 0;
        out[at + 4] = 0;
        out[at + 5] = 1 / (third * third);
    }
}
