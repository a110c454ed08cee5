package org.thalweg.app.internal.results;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.thalweg.app.internal.casefile.Output;
import org.thalweg.app.internal.casefile.heat.CaseHeat;
import org.thalweg.app.internal.report.Scene;
import org.thalweg.app.internal.results.heat.HeatMarks;
import org.thalweg.app.internal.results.heat.HeatNumbers;
import org.thalweg.app.internal.results.heat.HeatPage;
import org.thalweg.app.internal.results.heat.Scale;
import org.thalweg.app.internal.results.heat.SourceFigures;
import org.thalweg.app.internal.results.heat.TemperatureError;
import org.thalweg.app.internal.results.heat.Thermometer;
import org.thalweg.app.internal.results.heat.Walls;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.TemperatureField;

/** What a computed temperature adds to the results, whatever the method, and designed or not. Powers are of the whole depth. */
final class HeatResults {
    private final Heat heat;
    private final HeatSolution solution;
    private final HeatFigures figures;
    private final Summary summary;
    private final double depth;

    private HeatResults(SetUp setUp, HeatSolution solution, Summary summary) {
        this.solution = solution;
        this.summary = summary;
        heat = setUp.given().placedHeat().orElseThrow();
        figures = solution.figures();
        depth = setUp.given().depth().orElse(1.0);
    }

    /** The flow must have heat, which the thermometer reads. */
    static void add(SetUp setUp, Scene scene, FlowSolution flow, Thermometer thermometer, Results results) {
        var heat = new HeatResults(setUp, flow.heat().orElseThrow(), results.summary());
        Map<String, Walls.Nusselt> walls =
                new Walls(setUp, flow.field().mesh()).nusseltNumbers(flow.figures(), heat.figures, () -> flow);
        TemperatureField field = heat.solution.field();
        List<SourceFigures> sources = SourceFigures.of(setUp, field, flow.time());
        results.show(report -> report.temperature(scene, field, HeatMarks.of(setUp)));
        results.show(new HeatPage(setUp, heat.figures, walls, sources)::showIn);
        heat.addBalance();
        heat.addTemperatures();
        heat.addNumbers(new HeatNumbers(setUp), walls.values());
        heat.addBoundaries(walls);
        sources.forEach(source -> results.summary()
                .table("sources")
                .table(source.name())
                .put("power", source.power())
                .put("mean_temperature", source.meanTemperature()));
        setUp.given().output().probes().forEach(probe -> heat.addProbe(probe, thermometer));
        setUp.given()
                .heat()
                .flatMap(CaseHeat::exact)
                .ifPresent(exact -> addError(TemperatureError.of(heat.solution, exact.field(), flow.time()), results));
    }

    private static void addError(TemperatureError error, Results results) {
        results.summary().table("errors").put("temperature_l2", error.value());
        results.show(report -> report.figure(
                "Temperature error", error.value(), error.isRelative() ? "relative, L2" : "absolute, rms"));
    }

    private void addBalance() {
        summary.table("heat")
                .put("generated", depth * figures.generated())
                .put("stored", depth * figures.stored())
                .put("unnamed_heat_flow", depth * figures.heatFlowElsewhere())
                .put("imbalance", figures.imbalance());
    }

    private void addTemperatures() {
        Summary all = summary.table("heat")
                .put("min_temperature", figures.minTemperature())
                .put("max_temperature", figures.maxTemperature());
        figures.temperatures()
                .forEach((part, range) -> all.table(HeatPage.nameOf(part))
                        .put("min_temperature", range.min())
                        .put("mean_temperature", range.mean())
                        .put("max_temperature", range.max()));
        heat.buoyancy().ifPresent(buoyancy -> all.put("reference_temperature", buoyancy.reference()));
    }

    private void addNumbers(HeatNumbers numbers, Collection<Walls.Nusselt> walls) {
        Summary all = summary.table("heat").put("prandtl", numbers.prandtl());
        Scale scale = numbers.scaleAmong(walls, figures);
        numbers.peclet().ifPresent(peclet -> all.put("peclet", peclet));
        numbers.rayleigh(scale.length(), scale.difference()).ifPresent(rayleigh -> all.put("rayleigh", rayleigh));
    }

    private void addBoundaries(Map<String, Walls.Nusselt> walls) {
        figures.boundaries()
                .forEach((name, on) -> summary.table("boundaries")
                        .table(name)
                        .put("heat_flow", depth * on.heatFlow())
                        .put("mean_temperature", on.meanTemperature())
                        .put("bulk_temperature", on.bulkTemperature().orElse(Double.NaN)));
        walls.forEach((name, nusselt) -> summary.table("boundaries")
                .table(name)
                .put("nusselt", nusselt.value())
                .put("nusselt_length", nusselt.scale().length())
                .put("nusselt_temperature_difference", nusselt.scale().difference()));
    }

    private void addProbe(Output.Probe probe, Thermometer thermometer) {
        List<Double> values = thermometer.at(probe.point().value(), Double.POSITIVE_INFINITY);
        for (int index = 0; index < values.size(); index++) {
            summary.table("probes").table(probe.name()).put(thermometer.names().get(index), values.get(index));
        }
    }
}
