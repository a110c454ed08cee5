package org.thalweg.app.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.setup.DesignSetUp;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.goal.Constraint;
import org.thalweg.optimization.internal.goal.FlowSplit;
import org.thalweg.optimization.internal.goal.FluidFraction;
import org.thalweg.optimization.internal.reanalysis.Reanalysis;
import org.thalweg.optimization.internal.shape.Fabrication;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.FlowFigures;

/** Holds a design against what was asked for, and warns of what an engineer would not expect of it. */
final class DesignChecks {
    /** A constraint on the shape alone has no discretisation error to allow for. */
    private static final double GEOMETRIC_TOLERANCE = 1e-3;

    private static final double SIZE_TOLERANCE = 0.05;

    /** The share of the flow below which an outlet counts as dry. */
    private static final double DRY = 1e-3;

    /** The relative gain in the objective for a relative gain in fluid, below which the fluid is of no use. */
    private static final double LEAST_PRICE = 0.01;

    private final DesignSetUp asked;
    private final List<Constraint> constraints;
    private final Design design;
    private final Results results;
    private final List<String> missed = new ArrayList<>();

    DesignChecks(DesignSetUp asked, Design design, Results results) {
        this.asked = asked;
        this.constraints = asked.problem().constraints();
        this.design = design;
        this.results = results;
    }

    /** The names of the constraints and least sizes that do not hold. */
    List<String> missed() {
        return List.copyOf(missed);
    }

    /** Adds each outlet's share of the flow; if shares were asked for, of the flow that they divide. */
    void addOutlets() {
        Map<String, Double> outflows = new LinkedHashMap<>();
        for (Boundary boundary : asked.problem().flow().boundaries()) {
            if (boundary.role() == Boundary.Role.OUTLET
                    && (asked.flowSplit().isEmpty() || asked.flowSplit().containsKey(boundary.name()))) {
                FlowFigures.OnBoundary wet =
                        design.flow().figures().boundaries().get(boundary.name());
                outflows.put(boundary.name(), wet == null ? 0 : wet.flowRate());
            }
        }
        double total = outflows.values().stream().mapToDouble(rate -> rate).sum();
        Summary shares = results.summary().table("design").table("flow_split");
        outflows.forEach((name, rate) -> {
            shares.put(name, rate / total);
            if (Math.abs(rate) < DRY * total) {
                results.warn(
                        "The outlet '" + name + "' is left dry: the flow is cheaper to lead elsewhere. To give it a"
                                + " share, set design.flow_split.");
            }
        });
        if (design.shape().hasPocket()) {
            results.warn("Some kept fluid is sealed off: no channel reaches it, because the flow has no need of it."
                    + " To join it, extend it to the flow's way with another design.keep_fluid shape.");
        }
    }

    /** Judges on the finest mesh there is. */
    void addConstraints(Optional<Reanalysis> reanalysis) {
        Map<String, Double> shares = new LinkedHashMap<>();
        for (int index = 0; index < constraints.size(); index++) {
            Constraint constraint = constraints.get(index);
            double residual = reanalysis.isPresent() && constraint.dependsOnFlow()
                    ? reanalysis.get().constraints().get(index).miss()
                    : design.misses()[index];
            judge(constraint, residual);
            if (constraint instanceof FlowSplit split) {
                shares.put(split.outlet(), split.share() * (1 + residual));
            }
        }
        // The design loop leaves out the share that follows from the others.
        double rest = 1 - shares.values().stream().mapToDouble(share -> share).sum();
        asked.flowSplit().forEach((outlet, share) -> {
            if (!shares.isEmpty() && !shares.containsKey(outlet)) {
                judge(new FlowSplit(outlet, share), rest / share - 1);
            }
        });
    }

    private void judge(Constraint constraint, double residual) {
        double tolerance = constraint.dependsOnFlow() ? Reanalysis.Residual.TOLERANCE : GEOMETRIC_TOLERANCE;
        judge(
                constraint.name(),
                residual,
                constraint.violation(residual) <= tolerance,
                "It is " + percent(Math.abs(residual)) + (residual < 0 ? " below" : " above") + " its "
                        + (constraint.isLimit() ? "limit" : "target") + "; the tolerance is " + percent(tolerance)
                        + ".");
    }

    void addLeastSizes(double narrowestChannel, OptionalDouble thinnestWall) {
        Fabrication fabrication = asked.problem().fabrication();
        addLeastSize("min_width", "narrowest channel", fabrication.minWidth(), OptionalDouble.of(narrowestChannel));
        addLeastSize("min_wall", "thinnest wall", fabrication.minWall(), thinnestWall);
    }

    /** As for any limit, a negative residual is room to spare. */
    private void addLeastSize(String name, String what, double least, OptionalDouble measured) {
        if (least > 0 && measured.isEmpty()) {
            judge(name, Double.NaN, true, "No solid lies between two channels.");
        } else if (least > 0) {
            double residual = 1 - measured.getAsDouble() / least;
            judge(
                    name,
                    residual,
                    residual <= SIZE_TOLERANCE,
                    "The " + what + " measures " + Numbers.rounded(measured.getAsDouble(), 4) + " against "
                            + Numbers.brief(least) + "; the tolerance is " + percent(SIZE_TOLERANCE) + ".");
        }
    }

    /** Takes the multiplier of each constraint, if they are known. */
    void addPriceOfFluid(List<Double> multipliers) {
        for (int index = 0; index < Math.min(multipliers.size(), constraints.size()); index++) {
            if (constraints.get(index) instanceof FluidFraction
                    && !asked.problem().objective().dependsOnHeat()
                    && multipliers.get(index) < LEAST_PRICE * design.objectiveScale()) {
                results.warn("The fluid fraction is more than the flow can use: a design with less fluid would do about"
                        + " as well, or better. Try a lower design.fluid_fraction.");
            }
        }
    }

    private void judge(String name, double residual, boolean met, String detail) {
        Summary table = results.summary().table("design").table("constraints");
        // As in flow_split.OUTLET, where the outlet's own name may hold more dots.
        for (String key : name.split("\\.", 2)) {
            table = table.table(key);
        }
        table.put("residual", residual).put("met", met);
        results.show(report -> report.check("The constraint " + name + " is met", met, detail));
        if (!met) {
            missed.add(name);
            results.warn("The design misses " + name + ". " + detail);
        }
    }

    static String percent(double share) {
        return Numbers.rounded(100 * share, 2) + " %";
    }
}
