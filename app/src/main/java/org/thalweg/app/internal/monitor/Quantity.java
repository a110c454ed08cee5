package org.thalweg.app.internal.monitor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.Output;
import org.thalweg.app.internal.results.Summary;
import org.thalweg.app.internal.results.heat.HeatPage;
import org.thalweg.app.internal.results.heat.Walls;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatFigures;

/**
 * A figure of the summary that is followed over time.
 *
 * @param owner the name of a boundary, a probe, or a part that has a temperature
 */
record Quantity(Kind kind, String owner, boolean isOfPort, int dim) {
    private static final List<String> AXES = List.of("x", "y", "z");

    enum Kind {
        FORCE("boundaries", "Force on "),
        FLOW_RATE("boundaries", "Flow rate through "),
        VELOCITY("probes", "Velocity at "),
        PRESSURE("probes", "Pressure at "),
        HEAT_FLOW("boundaries", "Heat flow through "),
        NUSSELT("boundaries", "Nusselt number of "),
        MEAN_TEMPERATURE("heat", "Mean temperature of the "),
        MAX_TEMPERATURE("heat", "Peak temperature of the "),
        TEMPERATURE("probes", "Temperature at "),
        BASE_TEMPERATURE("probes", "Temperature of the base at ");

        private final String table;
        private final String title;

        Kind(String table, String title) {
            this.table = table;
            this.title = title;
        }
    }

    /** Those of the boundaries and then those of the probes. A periodic side bears no force. */
    static List<Quantity> allOf(Case given, int dim) {
        List<Quantity> all = new ArrayList<>();
        for (CaseBoundary named : given.boundaries()) {
            if (!named.isPeriodic()) {
                all.add(new Quantity(
                        Kind.FORCE, named.boundary().name(), named.boundary().isPort(), dim));
            }
            if (named.boundary().isPort() || named.isPeriodic()) {
                all.add(new Quantity(Kind.FLOW_RATE, named.boundary().name(), true, dim));
            }
        }
        for (Output.Probe probe : given.output().probes()) {
            all.add(new Quantity(Kind.VELOCITY, probe.name(), false, dim));
            all.add(new Quantity(Kind.PRESSURE, probe.name(), false, dim));
        }
        return List.copyOf(all);
    }

    /** Of a case whose heat is placed. */
    static List<Quantity> ofHeat(Case given, int dim) {
        Heat heat = given.placedHeat().orElseThrow();
        List<Quantity> all = new ArrayList<>();
        given.boundaries().stream()
                .filter(side -> side.boundary().isPort() || side.exchangesHeat())
                .forEach(side -> all.add(new Quantity(
                        Kind.HEAT_FLOW, side.name(), side.boundary().isPort(), dim)));
        Walls.namesIn(given).forEach(wall -> all.add(new Quantity(Kind.NUSSELT, wall, false, dim)));
        for (HeatFigures.Part part : HeatFigures.Part.values()) {
            if (heat.has(part)) {
                all.add(new Quantity(Kind.MEAN_TEMPERATURE, HeatPage.nameOf(part), false, dim));
                all.add(new Quantity(Kind.MAX_TEMPERATURE, HeatPage.nameOf(part), false, dim));
            }
        }
        for (Output.Probe probe : given.output().probes()) {
            all.add(new Quantity(Kind.TEMPERATURE, probe.name(), false, dim));
            heat.base().ifPresent(base -> all.add(new Quantity(Kind.BASE_TEMPERATURE, probe.name(), false, dim)));
        }
        return List.copyOf(all);
    }

    /** In the order of a report, which is read for bodies and probes first. */
    static List<Quantity> ranked(List<Quantity> quantities) {
        return quantities.stream()
                .sorted(Comparator.comparing(Quantity::isOfPort))
                .toList();
    }

    /** The force on an opening is in the files, but would only clutter a report. */
    boolean isShown() {
        return !(isOfPort && kind == Kind.FORCE);
    }

    boolean isVector() {
        return kind == Kind.FORCE || kind == Kind.VELOCITY;
    }

    String key() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** The path of each component in the summary, which is also its column in the history. */
    List<String> paths() {
        String path = kind.table + "." + owner + "." + key();
        return isVector()
                ? IntStream.range(0, dim).mapToObj(axis -> path + "." + axis).toList()
                : List.of(path);
    }

    /** The owner's table below this one. */
    Summary ownerIn(Summary summary) {
        return summary.table(kind.table).table(owner);
    }

    String title() {
        return kind.title + owner;
    }

    String title(int component) {
        return isVector() ? title() + ", " + axis(component) : title();
    }

    String coefficientTitle(int component) {
        return "Coefficient of " + owner + ", " + axis(component);
    }

    static String axis(int component) {
        return AXES.get(component);
    }
}
