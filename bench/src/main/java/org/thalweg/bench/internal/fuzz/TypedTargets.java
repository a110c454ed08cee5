package org.thalweg.bench.internal.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.thalweg.app.internal.batch.plan.Planner;
import org.thalweg.app.internal.batch.sweep.Sweep;
import org.thalweg.app.internal.batch.sweep.SweepReader;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.expression.Algebra;
import org.thalweg.app.internal.expression.Expression;
import org.thalweg.app.internal.input.Assignment;
import org.thalweg.app.internal.input.Document;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.input.TextFiles;
import org.thalweg.app.internal.input.TomlInput;
import org.thalweg.app.internal.plausibility.Plausibility;
import org.thalweg.app.internal.report.Drawings;
import org.thalweg.app.internal.report.Scene;
import org.thalweg.app.internal.results.heat.HeatMarks;
import org.thalweg.app.internal.run.Run;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.linalg.internal.Workers;

/** The parsers of what people type: cases, {@code --set}, sweeps, tables of runs and formulas. */
final class TypedTargets {
    /** A longer sweep is only expanded, since reading the case of each run would take all the time. */
    private static final int MOST_PLANNED = 12;

    private static final String DESIGN = """
            [domain]
            polygon = [[0, 0], [2, 0], [2, 1], [1, 1.5], [0, 1]]
            depth = 0.1
            [fluid]
            viscosity = 0.5
            [boundary]
            in = { type = "inlet", center = [0, 0.5], width = 0.2, lead = 0.1, flow_rate = 3 }
            a = { type = "outlet", center = [2, 0.5], width = 0.3, lead = 0.2 }
            b = { type = "outlet", center = [1, 0], width = 0.25 }
            [design]
            fluid_fraction = 0.4
            flow_split = { a = 0.6, b = 0.4 }
            min_width = 0.05
            keep_solid = [{ center = [1, 0.7], radius = 0.1 }]
            keep_fluid = [{ box = [[0.2, 0.2], [0.4, 0.6]] }]
            """;
    private static final String CHANNEL = """
            domain.box = [[0, 0], [2, 1]]
            fluid = { density = 1000, viscosity = 1e-3 }
            boundary.left = { type = "inlet", velocity = ["4*y*(1 - y)", 0] }
            boundary.right = { type = "outlet", pressure = 2 }
            mesh.cells = [6, 4]
            output.probes.middle = [1, 0.5]
            output.lines.across = { from = [1, 0], to = [1, 1], points = 5 }
            expect."flow.dissipation" = { value = 2, tolerance = 0.1 }
            """;
    private static final String VORTEX = """
            domain.box = [[0, 0, 0], [1, 1, 2]]
            fluid.viscosity = 0.1
            exact = { velocity = ["sin(y)*exp(-t)", "z^2", 0], pressure = "x*y" }
            boundary.left = { type = "periodic", partner = "right" }
            mesh = { cells = [2, 3, 2], stretch = 0.5 }
            solver = { method = "polymac", end_time = 1 }
            """;
    private static final String HEATED = """
            domain = { box = [[0, 0], [2, 1]], depth = 0.1 }
            fluid = { viscosity = 0.1, conductivity = 0.2, heat_capacity = 3, expansion = 0.01, gravity = [0, -9.8] }
            solid = { conductivity = 50, region = [{ box = [[0.5, 0], [1.5, 0.25]] }] }
            base.thickness = 0.05
            source.chip = { power = 4, center = [1, 0.5], radius = 0.2 }
            source.rest = { power_density = "1 + x", group = "solid" }
            mesh.cells = [4, 4]
            output.nusselt.length = 2
            [boundary]
            left = { type = "inlet", flow_rate = 0.3, temperature = "20 + y" }
            right = { type = "outlet", inflow_temperature = 25 }
            top = { type = "wall", heat_transfer_coefficient = 7, ambient_temperature = 15 }
            bottom = { type = "wall", heat_flux = -2 }
            """;
    private static final String SHORTEST = "domain.box = [[0, 0], [1, 1]]\nfluid.viscosity = 1\n";
    private static final String SWEEP = """
            case = "case.toml"
            set."mesh.nodes" = 300
            report.objective = "-flow.dissipation"
            run = [{ name = "wide", "domain.box.1.0" = 2 }]
            [vary]
            fluid.viscosity = [0.1, 2]
            "fluid.density" = { from = 1, to = 9, count = 2, scale = "log" }
            [sample]
            count = 2
            "mesh.nodes" = { from = 200, to = 400 }
            """;

    private TypedTargets() {}

    static List<Target> all() {
        return List.of(
                new Target("case", TypedTargets::cases, TypedTargets::read),
                new Target("set-up", TypedTargets::cases, TypedTargets::check),
                assignments(),
                new Target(
                        "sweep",
                        () -> List.of(Sample.of("sweep.toml", SWEEP)),
                        file -> plan(file, TextFiles.read(file))),
                new Target(
                        "csv",
                        () -> samples(
                                "runs.csv",
                                "name,fluid.viscosity,mesh.cells\r\n\"a, b\",0.25,\"[2, 3]\"\r\nc,1e-3,\r\n",
                                "sep=;\nfluid.viscosity;domain.box.1.0\n0,5;25%\n1,250;\"1/3\"\n"),
                        file -> plan(file, "case = 'case.toml'\ncsv = 'runs.csv'")),
                new Target(
                        "formula",
                        () -> samples(
                                "formula.txt",
                                "4*y*(1 - y) + sin(2*pi*x)^2 / exp(-t)",
                                "max(0, hypot(x, y) - 1e-2, -z**3) * atan2(y, abs(x))^-1.5"),
                        TypedTargets::differentiate));
    }

    private static List<Sample> cases() {
        return samples("case.toml", DESIGN, CHANNEL, VORTEX, HEATED);
    }

    private static List<Sample> samples(String name, String... texts) {
        return Stream.of(texts).map(text -> Sample.of(name, text)).toList();
    }

    private static Case read(Path file) {
        return CaseReader.read(file, List.of(), Task.AS_WRITTEN);
    }

    /** What the command {@code check} does, on a small mesh. */
    private static void check(Path file) {
        Case given = read(file).coarsened();
        SetUp setUp = Run.setUp(given, Workers.SERIAL);
        Plausibility.of(setUp);
        if (setUp.mesh().dim() == 2) {
            Drawings.setUp(
                    new Scene(setUp.plate(), setUp.mesh(), given.flow().boundaries())
                            .within(setUp.mesh(), setUp.designLabels()),
                    HeatMarks.of(setUp));
        }
    }

    /** A sample has an argument on each line. */
    private static Target assignments() {
        Document channel = TomlInput.parse(Path.of("case.toml"), CHANNEL);
        return new Target(
                "set",
                () -> samples(
                        "arguments.txt",
                        "domain.box.1.0=3\nboundary.\"left\".velocity=[\"y\", 0]\nsolver.method=polymac",
                        "output.probes={ a = [1, 0.5] }\nfluid.viscosity=1/6"),
                file -> {
                    var mistakes = new Mistakes();
                    List<Assignment> assignments =
                            Assignment.ofArguments(TextFiles.read(file).lines().toList(), mistakes);
                    CaseReader.read(file, channel.open(assignments, mistakes), Task.AS_WRITTEN);
                });
    }

    private static void plan(Path damaged, String text) {
        Path file = damaged.resolveSibling("sweep.toml");
        writeIfAbsent(damaged.resolveSibling("case.toml"), SHORTEST);
        writeIfAbsent(file, text);
        var mistakes = new Mistakes();
        Sweep sweep = SweepReader.read(file, text, mistakes);
        if (sweep.runs().expand(path -> false).size() <= MOST_PLANNED) {
            Planner.plan(file, List.of(), OptionalDouble.empty());
        }
        mistakes.throwIfAny();
    }

    /** A file of the sample would be damaged too. */
    private static void writeIfAbsent(Path file, String text) {
        try {
            if (!Files.exists(file)) {
                Files.writeString(file, text);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void differentiate(Path file) {
        var algebra = new Algebra();
        int formula = algebra.formula(Expression.parse(TextFiles.read(file)));
        int slope = algebra.derivative(formula, 0);
        algebra.compile(formula, algebra.derivative(slope, 1), algebra.derivative(formula, Algebra.TIME))
                .fill(new double[] {0.3, -0.7}, 2, new double[3]);
    }
}
