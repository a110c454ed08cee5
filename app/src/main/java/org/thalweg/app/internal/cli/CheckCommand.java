package org.thalweg.app.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.Method;
import org.thalweg.app.internal.casefile.SolverOptions;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.plausibility.Plausibility;
import org.thalweg.app.internal.report.Drawings;
import org.thalweg.app.internal.report.Marks;
import org.thalweg.app.internal.report.Report;
import org.thalweg.app.internal.report.Scene;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.app.internal.results.folder.FolderInUseException;
import org.thalweg.app.internal.results.heat.HeatMarks;
import org.thalweg.app.internal.run.MemoryNeed;
import org.thalweg.app.internal.run.Run;
import org.thalweg.app.internal.setup.BoundarySurvey;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.GradientCheck;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validate a case and draw its set-up, without solving.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "CASE", description = "The case file.")
    Path file = Path.of("");

    @Option(names = "--gradient", description = "Also run the Taylor test of the design's sensitivities.")
    boolean gradient;

    @Mixin
    CaseOptions options = new CaseOptions();

    @Override
    int run(PrintWriter out, PrintWriter err) {
        Case given = options.read(file, gradient ? Task.OPTIMIZE : Task.AS_WRITTEN);
        ResultFolder.requireWritable(options.folderFor(given));
        SetUp setUp;
        try (Workers workers = options.newWorkers()) {
            setUp = Run.setUp(given, workers);
            Run.checkTimeStep(setUp, workers);
        }
        TextTable overview = overview(setUp);
        draw(setUp, overview, err);
        overview.print(out);
        if (!setUp.boundaries().isEmpty()) {
            out.println();
            boundaries(setUp).print(out);
        }
        if (!gradient) {
            return ExitStatus.DONE;
        }
        try (Workers workers = options.newWorkers()) {
            List<GradientCheck.Series> tests = Run.checkGradient(setUp, workers);
            tests.forEach(series -> print(series, out));
            return tests.stream().allMatch(GradientCheck.Series::passed) ? ExitStatus.DONE : ExitStatus.FAILED;
        }
    }

    private void draw(SetUp setUp, TextTable overview, PrintWriter err) {
        Case given = setUp.given();
        Scene scene = new Scene(setUp.plate(), setUp.mesh(), given.flow().boundaries())
                .within(setUp.mesh(), setUp.designLabels());
        Marks marks = HeatMarks.of(setUp);
        String drawing = Drawings.setUp(scene, marks);
        try (var folder = ResultFolder.claim(options.folderFor(given), err::println)) {
            overview.add("drawing", folder.write("setup.svg", drawing).toString());
            if (setUp.mesh().dim() == 3) {
                String page = new Report(given.name()).setUp(scene, marks).html();
                overview.add("view", folder.write("setup.html", page).toString());
            }
        } catch (FolderInUseException inUse) {
            overview.add("drawing", "none, since " + inUse.getMessage());
        }
    }

    private static TextTable overview(SetUp setUp) {
        Case given = setUp.given();
        SimplexMesh mesh = setUp.mesh();
        Plausibility plausibility = Plausibility.of(setUp);
        var table = new TextTable()
                .add("case", given.file() + " is valid")
                .add(
                        "domain",
                        SetUp.extentOf(setUp.plate())
                                + (mesh.dim() == 2 ? ", area " : ", volume ")
                                + Numbers.brief(setUp.plate().measure()))
                .add("mesh", describeMesh(setUp))
                .add("solver", describe(given.solver()))
                .add(
                        "memory",
                        MemoryNeed.of(setUp).describe(Runtime.getRuntime().maxMemory()))
                .add(
                        "fluid",
                        "density " + Numbers.brief(given.fluid().density()) + ", viscosity "
                                + Numbers.brief(given.fluid().viscosity()))
                .add(
                        "Reynolds number",
                        plausibility
                                .reynolds()
                                .map(number -> Numbers.rounded(number.value(), 3))
                                .orElse("not known before solving"));
        plausibility
                .reynolds()
                .ifPresent(number -> table.add("flow", number.regime() + ", by that number " + number.basis()));
        given.depth().ifPresent(depth -> table.add("depth", Numbers.brief(depth) + "; speeds are means over it"));
        HeatOverview.addTo(table, setUp);
        DesignOverview.addTo(table, setUp);
        setUp.notes().forEach(note -> table.add("note", note));
        plausibility.warnings().forEach(warning -> table.add("warning", warning));
        return table;
    }

    private static String describeMesh(SetUp setUp) {
        Case given = setUp.given();
        if (given.adaptsMesh()) {
            return "adapted, to about "
                    + given.resolution().nodes().orElseThrow().value() + " nodes";
        }
        Mesh cells = setUp.cells();
        int solvedOn = (given.method().cells() == Method.Cells.SIMPLICES ? cells.simplices() : cells).cellCount();
        return "fixed, with " + cells.vertexCount() + " nodes and " + cells.cellCount() + " cells"
                + given.resolution()
                        .family()
                        .map(family -> " of the family " + family.key())
                        .orElse("")
                + given.resolution()
                        .stretch()
                        .map(stretch -> ", stretched by " + Numbers.brief(stretch.value()))
                        .orElse("")
                + (solvedOn > cells.cellCount() ? ", split into " + solvedOn + " simplices" : "");
    }

    private static String describe(SolverOptions solver) {
        return solver.method().key()
                + (solver.convects() ? ", Navier-Stokes, " : ", Stokes, ")
                + (solver.isTransient()
                        ? "until t = " + Numbers.brief(solver.endTime().getAsDouble())
                        : "steady");
    }

    private static TextTable boundaries(SetUp setUp) {
        boolean hasHeat = setUp.given().heat().isPresent();
        var table = new TextTable()
                .add("boundary", "role", "prescribed", "size", "mean speed", "Re", hasHeat ? "heat" : "");
        for (BoundarySurvey survey : setUp.boundaries()) {
            Boundary boundary = survey.boundary();
            table.add(
                    boundary.name(),
                    boundary.condition() instanceof Condition.Periodic ? "periodic" : words(boundary.role()),
                    describe(boundary.condition(), setUp.given().depth().orElse(1.0)),
                    Numbers.brief(survey.size()),
                    rounded(survey.meanSpeed(), "-"),
                    rounded(
                            survey.reynoldsNumber(
                                    setUp.given().fluid(), setUp.given().depth()),
                            "-"),
                    hasHeat ? HeatOverview.conditionOn(boundary, setUp) : "");
        }
        return table;
    }

    private static String describe(Condition condition, double depth) {
        if (condition instanceof Condition.FlowRate rate) {
            return "flow rate " + Numbers.brief(Math.abs(rate.outward()) * depth);
        }
        if (condition instanceof Condition.Pressure pressure) {
            return "pressure, " + words(pressure.opening());
        }
        if (condition instanceof Condition.Periodic periodic) {
            return "paired with " + periodic.partner();
        }
        if (condition instanceof Condition.Slip) {
            return "slip";
        }
        return condition.equals(Condition.NO_SLIP) ? "no slip" : "velocity";
    }

    private static void print(GradientCheck.Series series, PrintWriter out) {
        out.println();
        out.println("Taylor test of " + series.name());
        var table = new TextTable().add("step", "remainder", "order");
        for (int index = 0; index < series.rows().size(); index++) {
            GradientCheck.Row row = series.rows().get(index),
                    before = series.rows().get(Math.max(0, index - 1));
            double order = Math.log(before.remainder() / row.remainder()) / Math.log(before.step() / row.step());
            table.add(
                    String.format(Locale.ROOT, "%.3e", row.step()),
                    String.format(Locale.ROOT, "%.3e", row.remainder()),
                    index == 0 ? "-" : String.format(Locale.ROOT, "%.2f", order));
        }
        table.print(out);
        out.println(String.format(Locale.ROOT, "order %.2f: ", series.order())
                + (series.passed() ? "passed" : "FAILED, the remainder does not fall at second order"));
    }

    private static String rounded(OptionalDouble value, String otherwise) {
        return value.isPresent() ? Numbers.rounded(value.getAsDouble(), 3) : otherwise;
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
