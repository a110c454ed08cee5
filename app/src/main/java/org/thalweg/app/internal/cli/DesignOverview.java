package org.thalweg.app.internal.cli;

import java.util.Locale;
import java.util.stream.Collectors;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.design.Aim;
import org.thalweg.app.internal.casefile.design.Figure;
import org.thalweg.app.internal.casefile.design.Making;
import org.thalweg.app.internal.casefile.design.Strategy;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.mesh.internal.SimplexMesh;

/** The rows in which {@code check} repeats what a design is asked to do. */
final class DesignOverview {
    private DesignOverview() {}

    static void addTo(TextTable table, SetUp setUp) {
        setUp.given().design().ifPresent(goal -> {
            addAim(table, goal.aim());
            addMaking(table, goal.making());
            table.add("search", describe(goal.strategy()));
            addMeasures(table, setUp);
        });
    }

    private static void addAim(TextTable table, Aim aim) {
        String objective = aim.terms().stream()
                .map(term -> (aim.isPlain() ? "" : Numbers.brief(signOf(term) * term.weight()) + " * ")
                        + term.figure().key().replace('_', ' '))
                .collect(Collectors.joining(" + "));
        table.add(
                "design",
                (aim.isPlain() && signOf(aim.terms().get(0)) < 0 ? "most " : "least ")
                        + objective
                        + aim.fluidFraction()
                                .map(fraction -> " at a fluid fraction of " + Numbers.brief(fraction.value()))
                                .orElse(""));
        aim.maxPressureDrop().ifPresent(limit -> table.add("pressure drop", "at most " + Numbers.brief(limit.value())));
        aim.maxPumpingPower().ifPresent(limit -> table.add("pumping power", "at most " + Numbers.brief(limit.value())));
        if (!aim.flowSplit().isEmpty()) {
            table.add(
                    "flow split",
                    aim.flowSplit().entrySet().stream()
                            .map(share -> share.getKey() + " " + Numbers.rounded(100 * share.getValue(), 4) + " %")
                            .collect(Collectors.joining(", ")));
        }
    }

    private static int signOf(Aim.Term term) {
        return term.figure() == Figure.HEAT_REMOVED ? -1 : 1;
    }

    private static void addMaking(TextTable table, Making making) {
        making.minWidth()
                .ifPresent(width -> table.add("channels", "at least " + Numbers.brief(width.value()) + " wide"));
        making.minWall().ifPresent(wall -> table.add("walls", "at least " + Numbers.brief(wall.value()) + " thick"));
        making.mirrors().forEach(mirror -> table.add("symmetry", "about " + Making.lineOf(mirror.value())));
    }

    private static String describe(Strategy strategy) {
        String limit = ", at most " + strategy.maxIterations() + " iterations";
        if (strategy.isPublished()) {
            return "the published scheme" + limit;
        }
        String start = "from a given shape";
        if (strategy.start().value() instanceof Strategy.BuiltIn builtIn) {
            start = "start \"" + builtIn.start().name().toLowerCase(Locale.ROOT) + "\"";
        } else if (strategy.start().value() instanceof Strategy.Result result) {
            start = "from " + result.file();
        }
        return start + (strategy.starts() > 1 ? " and " + (strategy.starts() - 1) + " more" : "") + limit;
    }

    private static void addMeasures(TextTable table, SetUp setUp) {
        SimplexMesh mesh = setUp.mesh();
        String measure = mesh.dim() == 2 ? "area " : "volume ";
        double open = 0, fluid = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (setUp.designLabels().contains(mesh.cells().labels()[cell])) {
                open += mesh.cellMeasure(cell);
            } else {
                fluid += mesh.cellMeasure(cell);
            }
        }
        table.add("open to design", measure + Numbers.rounded(open, 4));
        if (fluid > 0) {
            table.add("kept fluid", measure + Numbers.rounded(fluid, 4) + ", with any leads");
        }
        if (!setUp.given().kept().solid().isEmpty()) {
            table.add("kept solid", measure + Numbers.rounded(setUp.plate().measure() - mesh.measure(), 4));
        }
    }
}
