package org.thalweg.app.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.Output;
import org.thalweg.app.internal.report.Scene;
import org.thalweg.app.internal.results.heat.Thermometer;
import org.thalweg.app.internal.setup.Sampler;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.mesh.internal.io.vtk.VtuWriter;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSampler;
import org.thalweg.physics.internal.FlowSection;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.NativeFields;

/** What every computed flow adds to the results, whatever the method, and designed or not. */
public final class FlowResults {
    public static final String FIELDS_FILE = "fields.vtu";

    private static final List<String> AXES = List.of("x", "y", "z");
    private static final double MASS_TOLERANCE = 1e-3;

    /** A share of the whole flow that is none: a dead end's, for example. */
    private static final double ROUND_OFF = 1e-15;

    private final SetUp setUp;
    private final FlowSolution solution;
    private final Results results;
    private final int dim;
    private final double reach;
    private final Optional<Thermometer> thermometer;

    /** Made for the first point, since on a large mesh it is dear. */
    private @Nullable FlowSampler sampler;

    private FlowResults(SetUp setUp, FlowSolution solution, Results results) {
        this.setUp = setUp;
        this.solution = solution;
        this.results = results;
        dim = setUp.mesh().dim();
        reach = Sampler.reachIn(solution.field().mesh());
        thermometer = solution.heat().map(heat -> new Thermometer(heat.field()));
    }

    /** With the temperature, if there is one, and then on fluid and solid. */
    public static NativeFields fieldsOf(FlowSolution solution) {
        NativeFields flow = solution.fields();
        return solution.heat().map(heat -> heat.fieldsWith(flow)).orElse(flow);
    }

    /** Adds the size of the mesh that the run worked on. */
    public static Summary addMesh(Mesh mesh, Results results) {
        return results.summary()
                .table("mesh")
                .put("dimension", mesh.dim())
                .put("nodes", mesh.vertexCount())
                .put("cells", mesh.cellCount());
    }

    /**
     * Adds all that a solve, steady or transient, has to say of its last flow.
     *
     * @param iterations nonlinear steps, or time steps
     * @param linearIterations in all; zero if the systems were solved directly
     */
    public static void addSolved(
            SetUp setUp, FlowSolution solution, int iterations, long linearIterations, Results results) {
        if (setUp.given().heat().isPresent() && solution.heat().isEmpty()) {
            throw HeatSolution.notComputed();
        }
        NativeFields fields = fieldsOf(solution);
        Mesh cells = fields.mesh();
        addMesh(cells, results);
        Summary solver = results.summary()
                .table("solver")
                .put("method", setUp.given().method().key())
                .put("iterations", iterations);
        if (linearIterations > 0) {
            solver.put("linear_iterations", linearIterations);
        }
        SimplexMesh drawn = solution.field().mesh();
        SimplexMesh whole = solution.heat().map(heat -> heat.field().mesh()).orElse(drawn);
        FlowProblem problem = setUp.given().flow();
        add(setUp, new Scene(whole, drawn, setUp.fluidFlow().boundaries()), solution, fields, results);
        Vortices.addTo(results, setUp, solution);
        Eddies.addTo(results, setUp.fluidFlow(), solution);
        boolean isSplit = cells instanceof BoxGrid || whole.cellCount() > cells.cellCount();
        results.show(report -> {
            if (isSplit) {
                report.cells(cells);
            } else {
                report.mesh(whole, cell -> !problem.isSolid(whole.cells().labels()[cell]));
            }
        });
    }

    public static void add(SetUp setUp, Scene scene, FlowSolution computed, Results results) {
        add(setUp, scene, computed, fieldsOf(computed), results);
    }

    private static void add(SetUp setUp, Scene scene, FlowSolution computed, NativeFields fields, Results results) {
        var solution = new Reported(
                computed.forPictures(),
                asReported(computed.figures(), setUp.given(), setUp.mesh().dim()));
        var flow = new FlowResults(setUp, computed, results);
        addFigures(setUp, solution.figures(), results);
        setUp.given().output().probes().forEach(flow::addProbe);
        setUp.given().output().lines().forEach(flow::addLine);
        setUp.given()
                .exact()
                .ifPresent(exact -> flow.addErrors(computed.errorsAgainst(exact.velocity(), exact.pressure())));
        flow.thermometer.ifPresent(reader -> HeatResults.add(setUp, scene, computed, reader, results));
        results.file(FIELDS_FILE, out -> VtuWriter.write(fields.mesh(), fields.atVertices(), fields.inCells(), out));
        results.show(report -> report.flow(scene, solution));
    }

    private record Reported(FlowSolution computed, FlowFigures figures) implements FlowSolution {
        @Override
        public FlowField field() {
            return computed.field();
        }

        @Override
        public Optional<FlowSection> section(int axis, double position) {
            return computed.section(axis, position);
        }
    }

    /** The figures over the whole depth, if the case has one, and with the boundaries that no fluid reaches. */
    private static FlowFigures asReported(FlowFigures figures, Case given, int dim) {
        double depth = given.depth().orElse(1.0);
        Map<String, FlowFigures.OnBoundary> boundaries = new LinkedHashMap<>();
        double noise = ROUND_OFF
                * figures.boundaries().values().stream()
                        .mapToDouble(on -> Math.abs(on.flowRate()))
                        .sum();
        var dry = new FlowFigures.OnBoundary(0, Double.NaN, Collections.nCopies(dim, 0.0));
        given.boundaries().forEach(named -> boundaries.put(named.boundary().name(), dry));
        figures.boundaries()
                .forEach((name, on) -> boundaries.put(
                        name,
                        new FlowFigures.OnBoundary(
                                Math.abs(on.flowRate()) > noise ? depth * on.flowRate() : 0,
                                on.meanPressure(),
                                on.force().stream().map(part -> depth * part).toList(),
                                on.shift())));
        return new FlowFigures(
                depth * figures.dissipation(),
                figures.pressureDrop(),
                figures.massImbalance(),
                depth * figures.kineticEnergy(),
                boundaries);
    }

    /** Static, so that the report does not hold the solution, and through it the matrices of its solver. */
    private static void addFigures(SetUp setUp, FlowFigures figures, Results results) {
        results.summary()
                .table("flow")
                .put("dissipation", figures.dissipation())
                .put("pressure_drop", figures.pressureDrop())
                .put("mass_imbalance", figures.massImbalance())
                .put("kinetic_energy", figures.kineticEnergy());
        Summary boundaries = results.summary().table("boundaries");
        figures.boundaries()
                .forEach((name, on) -> boundaries
                        .table(name)
                        .put("flow_rate", on.flowRate())
                        .put("mean_pressure", on.meanPressure())
                        .put("force", on.force()));
        figures.boundaries()
                .forEach((name, on) ->
                        on.shift().ifPresent(shift -> boundaries.table(name).put("shift", shift)));
        results.summary().table("probes");
        String mesh = setUp.designLabels().isEmpty() ? "" : ", on the design's mesh";
        results.show(report -> {
            if (setUp.boundaries().stream().anyMatch(survey -> survey.boundary().isPort())) {
                report.figure("Dissipation", figures.dissipation(), "net inflow of total pressure" + mesh)
                        .figure("Pressure drop", figures.pressureDrop(), "mean, from inlets to outlets" + mesh)
                        .check(
                                "Mass is conserved",
                                Math.abs(figures.massImbalance()) <= MASS_TOLERANCE,
                                "The net outflow is " + Numbers.rounded(figures.massImbalance(), 2)
                                        + " of the inflow; the limit is " + Numbers.brief(MASS_TOLERANCE) + ".");
            } else {
                report.figure("Kinetic energy", figures.kineticEnergy(), "");
            }
            setUp.given()
                    .depth()
                    .ifPresent(
                            depth -> report.figure("Depth", depth, "flow rates, forces and powers are over all of it"));
            setUp.given()
                    .output()
                    .reference()
                    .ifPresentOrElse(
                            scales -> report.figure(
                                    "Reynolds number",
                                    scales.reynoldsNumber(setUp.given().fluid()),
                                    "of the reference"),
                            () -> setUp.reynoldsNumber()
                                    .ifPresent(number ->
                                            report.figure("Reynolds number", number, "of the fastest boundary")));
        });
    }

    /** The set-up has found the probe in the domain, so only solid can hold no flow. */
    private void addProbe(Output.Probe probe) {
        boolean hasSolid = !setUp.designLabels().isEmpty() || setUp.given().conductsInSolid();
        Optional<List<Double>> flow = flowAt(probe.point().value(), hasSolid ? reach : Double.POSITIVE_INFINITY);
        results.summary()
                .table("probes")
                .table(probe.name())
                .put("velocity", flow.isPresent() ? flow.get().subList(0, dim) : Double.NaN)
                .put("pressure", flow.isPresent() ? flow.get().get(dim) : Double.NaN);
    }

    /** The velocity and then the pressure at the fluid's nearest point, if that is within the distance. */
    private Optional<List<Double>> flowAt(List<Double> point, double within) {
        if (sampler == null) {
            sampler = solution.sampler();
        }
        double[] flow = new double[dim + 1];
        double distance =
                sampler.fill(point.stream().mapToDouble(Double::doubleValue).toArray(), flow);
        return distance <= within ? Optional.of(Arrays.stream(flow).boxed().toList()) : Optional.empty();
    }

    private void addLine(Output.Line line) {
        List<String> axes = AXES.subList(0, dim);
        List<String> components = axes.stream().map(axis -> "velocity_" + axis).toList();
        List<String> columns = new ArrayList<>(axes);
        columns.addAll(components);
        columns.add("pressure");
        thermometer.ifPresent(reader -> columns.addAll(reader.names()));
        var table = new NumberTable(columns);
        for (int index = 0; index < line.points(); index++) {
            List<Double> point = line.point(index), row = new ArrayList<>(point);
            row.addAll(flowAt(point, reach).orElse(Collections.nCopies(dim + 1, Double.NaN)));
            thermometer.ifPresent(reader -> row.addAll(reader.at(point, reach)));
            table.add(row);
        }
        results.table("line-" + line.name() + ".csv", table);
        List<DoubleSummaryStatistics> ranges = components.stream()
                .map(name -> Arrays.stream(table.column(name))
                        .filter(Double::isFinite)
                        .summaryStatistics())
                .toList();
        results.summary()
                .table("lines")
                .table(line.name())
                .put(
                        "velocity_min",
                        ranges.stream().map(DoubleSummaryStatistics::getMin).toList())
                .put(
                        "velocity_max",
                        ranges.stream().map(DoubleSummaryStatistics::getMax).toList());
    }

    private void addErrors(FlowErrors errors) {
        results.summary()
                .table("errors")
                .put("velocity_l2", errors.velocityL2())
                .put("pressure_l2", errors.pressureL2());
        show(errors, "L2", results);
    }

    public static void show(FlowErrors errors, String norm, Results results) {
        results.show(report -> report.figure(
                        "Velocity error", errors.velocityL2(), kindOf(errors.isVelocityRelative()) + norm)
                .figure("Pressure error", errors.pressureL2(), kindOf(errors.isPressureRelative()) + norm));
    }

    private static String kindOf(boolean isRelative) {
        return isRelative ? "relative, " : "absolute, ";
    }
}
