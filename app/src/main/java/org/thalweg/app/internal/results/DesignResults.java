package org.thalweg.app.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.Report;
import org.thalweg.app.internal.report.Scene;
import org.thalweg.app.internal.setup.DesignSetUp;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.fem.internal.heat.NodalHeat;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.DesignResult;
import org.thalweg.optimization.internal.Iteration;
import org.thalweg.optimization.internal.goal.HeatRemoved;
import org.thalweg.optimization.internal.reanalysis.Estimate;
import org.thalweg.optimization.internal.reanalysis.Reanalysis;

/** What a design adds to the results, in the user's units. */
public final class DesignResults {
    public static final String MINIMA_FOLDER = "minima";

    /** A smaller gain over the start is within the noise of the meshes, and not worth a word. */
    private static final double LEAST_GAIN = 1e-3;

    private final SetUp setUp;
    private final DesignSetUp asked;
    private final Results results;
    private final ShapeFiles files;

    private DesignResults(SetUp setUp, DesignSetUp asked, Results results) {
        this.setUp = setUp;
        this.asked = asked;
        this.results = results;
        this.files = new ShapeFiles(setUp.given(), asked, results);
    }

    /** Returns the names of the constraints that the design misses. */
    public static List<String> add(
            SetUp setUp, DesignSetUp asked, DesignResult result, Optional<Reanalysis> reanalysis, Results results) {
        return new DesignResults(setUp, asked, results).add(result, reanalysis);
    }

    private List<String> add(DesignResult result, Optional<Reanalysis> reanalysis) {
        Design design = result.design();
        Scene scene = files.add(design, "");
        FlowResults.addMesh(design.mesh(), results)
                .put("fluid_nodes", scene.fluid().vertexCount());
        reanalysis.ifPresent(study -> new ReanalysisResults(study, asked, setUp.given(), results).add(design));
        FlowResults.add(setUp, scene, design.flow(), results);

        List<Iteration> history = result.history();
        int iterations = history.isEmpty() ? 0 : history.get(history.size() - 1).number();
        double minWidth = design.minWidth(), start = result.startObjective();
        double gain = (start - design.objective()) / Math.abs(start);
        OptionalDouble minWall = design.minWall();
        describe(design, results.summary().table("design"))
                .put("iterations", iterations)
                .put("min_width", minWidth)
                .put("min_wall", minWall.orElse(Double.NaN))
                .put("start_objective", inUnits(start))
                .put("gain", gain);
        results.show(report -> {
            if (gain >= LEAST_GAIN) {
                report.figure(
                        "Gain, %",
                        Double.parseDouble(Numbers.rounded(100 * gain, 2)),
                        "over the first design that met the constraints");
            }
            report.figure("Fluid fraction", design.fluidFraction(), "of the region open to design")
                    .figure("Narrowest channel", minWidth, "");
            minWall.ifPresent(thinnest -> report.figure("Thinnest wall", thinnest, ""));
            report.figure("Iterations", iterations, "").mesh(design.mesh(), design::isFluid);
        });

        var checks = new DesignChecks(asked, design, results);
        checks.addOutlets();
        checks.addConstraints(reanalysis);
        checks.addLeastSizes(minWidth, minWall);
        if (result.status() == DesignResult.Status.CONVERGED) {
            checks.addPriceOfFluid(result.multipliers());
        }
        addMinima(result.minima());
        results.headline(headline(design, reanalysis, gain));
        return checks.missed();
    }

    private Summary describe(Design design, Summary table) {
        table.put("objective", inUnits(design.objective()));
        asked.region().ifPresent(region -> {
            NodalHeat heat = design.solution().nodalHeat();
            table.put("peak_temperature", region.maximum(heat)).put("mean_temperature", region.mean(heat));
        });
        return table.put("fluid_volume", setUp.given().depth().orElse(1.0) * design.fluidVolume())
                .put("fluid_fraction", design.fluidFraction())
                .put("components", design.components())
                .put("holes", design.holes());
    }

    /** Only a search that was asked for several starts gives its minima folders of their own. */
    private void addMinima(List<DesignResult.Minimum> minima) {
        boolean haveFolders = asked.search().starts() > 1;
        List<Report.Alternative> gallery = new ArrayList<>();
        List<Summary> entries = new ArrayList<>();
        for (DesignResult.Minimum minimum : minima) {
            int rank = entries.size() + 1;
            Design design = minimum.design();
            Summary entry = describe(design, new Summary().put("rank", rank))
                    .put("nodes", design.mesh().vertexCount())
                    .put("origin", minimum.origin());
            if (haveFolders) {
                String folder = MINIMA_FOLDER + "/" + rank;
                entry.put("folder", folder);
                Scene scene = files.add(design, folder + "/");
                gallery.add(
                        new Report.Alternative("from " + minimum.origin(), scene, inUnits(design.objective()), folder));
                var own = new Summary().put("format", Results.FORMAT).put("design", entry);
                results.file(folder + "/" + Results.SUMMARY_FILE, own::writeJson);
            }
            entries.add(entry);
        }
        results.summary().table("design").put("minima", entries);
        results.show(report -> report.gallery(gallery));
        removeEarlierMinima(haveFolders ? minima.size() + 1 : 1);
    }

    /** An earlier run may have found more. Files that are not ours stay, and so do their folders. */
    private void removeEarlierMinima(int firstRank) {
        if (!results.folder().holdsFolder(MINIMA_FOLDER)) {
            return;
        }
        ResultFolder all = results.folder().inner(MINIMA_FOLDER);
        for (int rank = firstRank; all.holdsFolder(String.valueOf(rank)); rank++) {
            ResultFolder folder = all.inner(String.valueOf(rank));
            folder.remove(name -> name.matches(ShapeFiles.NAMES) || name.equals(Results.SUMMARY_FILE));
            folder.removeIfEmpty();
        }
        all.removeIfEmpty();
    }

    private String headline(Design design, Optional<Reanalysis> reanalysis, double gain) {
        // What is maximised reads better with its own sign.
        int sign = asked.problem().objective() instanceof HeatRemoved ? -1 : 1;
        String figure = reanalysis
                .map(Reanalysis::objective)
                .filter(Estimate::isKnown)
                .map(estimate -> Numbers.brief(sign * inUnits(estimate.value())) + " ± "
                        + DesignChecks.percent(estimate.error() / Math.abs(estimate.value())))
                .orElse(Numbers.brief(sign * inUnits(design.objective())) + ", with no error estimate");
        String islands = design.holes() == 0
                ? ""
                : design.mesh().dim() == 2
                        ? " around " + count(design.holes(), "island")
                        : " with " + count(design.holes(), "loop");
        String name = wordsFor(asked.problem().objective().name());
        String bodies = design.components() == 1 ? "one body" : design.components() + " separate bodies";
        return "The design's fluid forms " + bodies + islands + ". Its " + name + " is " + figure
                + (!(gain >= LEAST_GAIN)
                        ? "."
                        : ", which is " + DesignChecks.percent(gain)
                                + " better than the first design that met the constraints.");
    }

    /** The objectives of heat are not quite what their keys say. */
    private static String wordsFor(String objective) {
        return objective
                .replace("peak_temperature", "smoothed peak temperature rise")
                .replace("mean_temperature", "mean temperature rise")
                .replace('_', ' ');
    }

    private static String count(int number, String thing) {
        return number == 1 ? "one " + thing : number + " " + thing + "s";
    }

    private double inUnits(double objective) {
        return asked.objectiveFactor() * objective;
    }
}
