package org.thalweg.bench.internal.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.adapt.internal.metric.MetricFunction;
import org.thalweg.adapt.internal.metric.Tensors;
import org.thalweg.adapt.internal.remesh.MeshStatistics;
import org.thalweg.adapt.internal.remesh.Remesher;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;

/**
 * The remesher beside BAMG, on two metrics of Ibanez et al. (Procedia Engineering 203, 2017, 154) without their third direction.
 * Each program adapts its own mesh ten times to the metric at its vertices, and the last pass is timed.
 */
final class RemeshingBenchmark {
    private static final int PASSES = 10, SCALE = 8;
    private static final double TARGET = 10;

    private RemeshingBenchmark() {}

    static void run(Path peers, Scores scores) throws IOException, InterruptedException {
        for (String name : new String[] {"linear", "polar1"}) {
            Command peer = Command.freeFem(
                    peers.resolve("remesh-freefem.edp").toString(), "-metric", name, "-scale", "" + SCALE);
            MetricFunction metric = metric(name.equals("polar1"));
            SimplexMesh mesh = BoxMesher.mesh(new double[2], new double[] {1, 1}, new int[] {10, 10});
            var remesher = new Remesher(mesh, Workers.SERIAL);
            double seconds = 0;
            for (int pass = 0; pass < PASSES; pass++) {
                MetricField sampled = MetricField.sample(mesh, metric);
                long start = System.nanoTime();
                mesh = remesher.adapt(mesh, sampled);
                seconds = 1e-9 * (System.nanoTime() - start);
            }
            MeshStatistics ours = MeshStatistics.of(mesh, metric);
            double unit = peer.number("unit-edges (\\S+)%") / 100, worst = peer.number("quality-min (\\S+)");
            String comparison = String.format(
                    Locale.ROOT,
                    "%s: %.2f %% of unit edges against BAMG's %.2f %%, worst quality %.3f against %.3f",
                    name,
                    100 * ours.unitFraction(),
                    100 * unit,
                    ours.worstQuality(),
                    worst);
            if (ours.unitFraction() < unit || ours.worstQuality() < worst) {
                throw new IOException("our mesh is the worse one. " + comparison);
            }
            System.err.println(comparison);
            scores.add(
                    "BAMG: as many nodes, " + name + Suite.on(1),
                    TARGET,
                    ours.nodes() / peer.number("nodes/s (\\S+)"),
                    seconds);
        }
    }

    /** A thin layer along the line y = 0.5, or along the circle of that radius. */
    private static MetricFunction metric(boolean isPolar) {
        return () -> (points, at, out, outAt) -> {
            double x = points[at], y = points[at + 1];
            double angle = isPolar ? Math.atan2(y, x) : Math.PI / 2, fromLayer = (isPolar ? Math.hypot(x, y) : y) - 0.5;
            double across = Math.pow(SCALE / (0.001 + 0.198 * Math.abs(fromLayer)), 2),
                    along = Math.pow(SCALE / 0.1, 2);
            double cos = Math.cos(angle), sin = Math.sin(angle);
            out[outAt + Tensors.index(0, 0)] = across * cos * cos + along * sin * sin;
            out[outAt + Tensors.index(1, 0)] = (across - along) * cos * sin;
            out[outAt + Tensors.index(1, 1)] = across * sin * sin + along * cos * cos;
        };
    }
}
