package org.thalweg.app.internal.meshtool;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.adapt.internal.fitting.LevelSetFitter;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.adapt.internal.metric.MetricFunction;
import org.thalweg.adapt.internal.metric.Tensors;
import org.thalweg.adapt.internal.remesh.MeshStatistics;
import org.thalweg.adapt.internal.remesh.Remesher;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.cli.options.WorkOptions;
import org.thalweg.app.internal.expression.Expression;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.io.MeshFiles;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.medit.MeditMetric;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mesh adapt}. */
@Command(
        name = "adapt",
        description = "Remesh to a level set, a metric or sizes, keeping corners, curves, surfaces and groups.",
        sortOptions = false)
final class AdaptCommand implements Runnable {
    private static final int FEWEST_NODES = 100;
    private static final int MOST_NODES = 20_000_000;
    private static final double NODE_TOLERANCE = 0.05;

    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(paramLabel = "IN", description = MeshCommand.INPUT)
    @Nullable
    Path input;

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "OUT",
            description = MeshCommand.OUTPUT)
    @Nullable
    Path output;

    @Option(names = "--level-set", paramLabel = "EXPR", description = "Follow where this is zero; negative is inside.")
    @Nullable
    String levelSet;

    @Option(names = "--nodes", paramLabel = "N", description = "The number of nodes, for --level-set.")
    @Nullable
    Integer nodes;

    @Option(names = "--metric", paramLabel = "FILE.sol", description = "A size or a tensor for each node of IN.")
    @Nullable
    Path metricFile;

    @Option(
            names = "--sizes",
            paramLabel = "HX,HY[,HZ]",
            description = "Edge lengths along the axes, as formulas in x y z.")
    @Nullable
    String sizes;

    @Mixin
    WorkOptions work = new WorkOptions();

    private record Adapted(SimplexMesh mesh, MetricFunction metric) {}

    @Override
    public void run() {
        checkOptions();
        CommandLine commandLine = requireNonNull(spec).commandLine();
        Consumer<Mesh> writer = MeshFiles.writerTo(requireNonNull(output));
        ImportedMesh source = MeshFiles.importFrom(requireNonNull(input));
        MeshCommand.noteReading(input, source, spec);
        Adapted adapted;
        try (Workers workers = work.newWorkers()) {
            adapted = levelSet == null
                    ? toMetric(source, workers)
                    : toLevelSet(source.mesh(), formula("--level-set", levelSet), workers, commandLine.getErr());
        }
        MeshStatistics statistics = MeshStatistics.of(adapted.mesh(), adapted.metric());
        writer.accept(adapted.mesh());
        print(statistics, commandLine.getOut());
    }

    private void checkOptions() {
        if (Stream.of(levelSet, metricFile, sizes).filter(Objects::nonNull).count() != 1) {
            throw new BadInputException("give exactly one of --level-set, --metric and --sizes.");
        }
        if (levelSet == null && nodes != null) {
            throw new BadInputException(
                    "--nodes goes with --level-set only: sizes and metrics set the count themselves.");
        }
        if (levelSet != null && (nodes == null || nodes < FEWEST_NODES || nodes > MOST_NODES)) {
            throw new BadInputException(
                    "--level-set needs --nodes, from " + FEWEST_NODES + " to " + MOST_NODES + ". Try --nodes 10000.");
        }
        work.check();
    }

    private Adapted toMetric(ImportedMesh source, Workers workers) {
        SimplexMesh mesh = source.mesh();
        MetricFunction metric = metricFile == null
                ? new AxisSizes(requireNonNull(sizes), mesh.dim())
                : new MetricField(
                        mesh,
                        MeditMetric.read(
                                metricFile, source, tensor -> Tensors.isPositiveDefinite(mesh.dim(), tensor, 0)));
        return new Adapted(new Remesher(mesh, workers).adapt(mesh, metric), metric);
    }

    private Adapted toLevelSet(SimplexMesh geometry, Expression function, Workers workers, PrintWriter err) {
        int budget = requireNonNull(nodes);
        Consumer<SimplexMesh> progress =
                work.isQuiet() ? mesh -> {} : mesh -> err.println("adapting: " + mesh.vertexCount() + " nodes");
        LevelSetFitter.Result result =
                new LevelSetFitter(geometry, point -> function.at(point, 0), budget, workers).fit(progress);
        if (Math.abs(result.mesh().vertexCount() - budget) > NODE_TOLERANCE * budget) {
            err.println("warning: these outlines cannot be meshed with " + budget + " nodes. Ask for more.");
        }
        return new Adapted(result.mesh(), result.metric());
    }

    static Expression formula(String option, String text) {
        try {
            return Expression.parse(text);
        } catch (BadInputException e) {
            throw new BadInputException(option + ": " + e.getMessage());
        }
    }

    private static void print(MeshStatistics statistics, PrintWriter out) {
        out.println("nodes          " + statistics.nodes());
        out.println("cells          " + statistics.cells());
        out.println("unit edges     " + Numbers.rounded(100 * statistics.unitFraction(), 4) + " %");
        out.println("worst quality  " + Numbers.rounded(statistics.worstQuality(), 3));
        out.println("mean quality   " + Numbers.rounded(statistics.meanQuality(), 3));
    }
}
