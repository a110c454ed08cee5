package org.thalweg.app.internal.results;

import static org.thalweg.app.internal.results.DesignChecks.percent;

import java.util.List;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.report.Plot;
import org.thalweg.app.internal.setup.DesignSetUp;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.reanalysis.Estimate;
import org.thalweg.optimization.internal.reanalysis.Reanalysis;

/** What solving the final shape again adds to the results, in the user's units. */
final class ReanalysisResults {
    private static final double TOLERATED_ERROR = 0.01;

    /** The share of an outlet's flow that may come back in before it matters. */
    private static final double TOLERATED_BACKFLOW = 1e-3;

    private final Reanalysis study;
    private final double objectiveFactor;
    private final double depth;
    private final Results results;
    private final Summary table;

    ReanalysisResults(Reanalysis study, DesignSetUp asked, Case given, Results results) {
        this.study = study;
        this.objectiveFactor = asked.objectiveFactor();
        this.depth = given.depth().orElse(1.0);
        this.results = results;
        this.table = results.summary().table("reanalysis");
    }

    void add(Design design) {
        addEstimate("objective", study.objective(), objectiveFactor);
        addEstimate("dissipation", study.dissipation(), depth);
        addEstimate("pressure_drop", study.pressureDrop(), 1);
        study.maxTemperature().ifPresent(hottest -> addEstimate("max_temperature", hottest, 1));
        study.maxTemperature()
                .filter(Estimate::isKnown)
                .ifPresent(hottest -> results.show(report ->
                        report.estimate("Peak, solved again", hottest.value(), hottest.error(), "on finer meshes")));
        if (study.objective().isKnown()) {
            results.show(report -> report.estimate(
                    "Objective",
                    objectiveFactor * study.objective().value(),
                    objectiveFactor * study.objective().error(),
                    (study.levels().size() > 2 ? "extrapolated from " : "the finer of ")
                            + study.levels().size() + " meshes"));
        }
        addLevels();
        table.put("mass_imbalance", study.massImbalance());
        checkError(study.objective().error() / design.objectiveScale());
        if (study.lackedMemory()) {
            results.note(
                    "For lack of memory the shape was checked on coarser meshes than usual, so the figures under reanalysis are less sure, and differ from those of a run with more. Raise -Xmx to have them in full.");
        }
        study.backflow().forEach(this::checkBackflow);
    }

    private void addEstimate(String key, Estimate estimate, double factor) {
        table.table(key)
                .put("value", factor * estimate.value())
                .put("error", factor * estimate.error())
                .put("relative_error", estimate.error() / Math.abs(estimate.value()));
    }

    private void addLevels() {
        List<Reanalysis.Level> levels = study.levels();
        table.put(
                "levels",
                levels.stream()
                        .map(level -> new Summary()
                                .put("nodes", level.nodes())
                                .put("objective", objectiveFactor * level.objective())
                                .put("dissipation", depth * level.dissipation())
                                .put("pressure_drop", level.pressureDrop()))
                        .toList());
        double[] nodes = levels.stream().mapToDouble(Reanalysis.Level::nodes).toArray();
        double[] objectives = levels.stream()
                .mapToDouble(level -> objectiveFactor * level.objective())
                .toArray();
        double limit = objectiveFactor * study.objective().value();
        results.show(report -> report.plot(new Plot("The final shape on finer meshes", "nodes", "objective")
                .series("solved", nodes, objectives)
                .series("extrapolated", new double[] {nodes[0], nodes[nodes.length - 1]}, new double[] {limit, limit
                })));
    }

    private void checkError(double relative) {
        boolean isSmall = relative <= TOLERATED_ERROR;
        String finding = study.objective().isKnown()
                ? "The objective's estimated error is " + percent(relative)
                : "The objective's error could not be estimated, as too few meshes could be solved";
        results.show(report -> report.check(
                "The objective does not depend on the mesh",
                isSmall,
                finding + "; the limit is " + percent(TOLERATED_ERROR) + "."));
        if (!isSmall) {
            results.warn(finding + (study.objective().isKnown() ? ". Raise mesh.nodes." : "."));
        }
    }

    private void checkBackflow(String outlet, double share) {
        table.table("backflow").put(outlet, share);
        boolean isSmall = share <= TOLERATED_BACKFLOW;
        results.show(report -> report.check(
                "No flow re-enters '" + outlet + "'",
                isSmall,
                "What enters is " + percent(share) + " of what leaves; the limit is " + percent(TOLERATED_BACKFLOW)
                        + "."));
        if (!isSmall) {
            results.warn("Flow re-enters the outlet '" + outlet + "' (" + percent(share) + " of what leaves), so the"
                    + " figures depend on where the outlet was cut. Give it a longer lead.");
        }
    }
}
