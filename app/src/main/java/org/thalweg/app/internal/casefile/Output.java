package org.thalweg.app.internal.casefile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.app.internal.export.Unit;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Limits;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.app.internal.input.Section;
import org.thalweg.physics.internal.Fluid;

/**
 * The {@code [output]} table: where the flow is sampled, and how the shape is exported.
 *
 * @param unit of the case's lengths
 * @param thickness of the extruded shape, if it is given
 * @param casing the thickness of the block around a 3D box, if it is given
 * @param every the time between the files of a transient run, if it is given
 * @param historyEvery the steps between the rows of its history, if they are given
 * @param averageFrom the time at which its statistics begin, if it is given
 */
public record Output(
        List<Probe> probes,
        List<Line> lines,
        Optional<Unit> unit,
        Optional<Double> thickness,
        OptionalDouble casing,
        OptionalDouble every,
        Optional<Integer> historyEvery,
        OptionalDouble averageFrom,
        Optional<Reference> reference,
        Nusselt nusselt) {
    private static final Kind<Unit> UNIT = Kinds.choice(Unit.class);

    public record Probe(String name, Located<List<Double>> point) {}

    /** The scales of force coefficients and Strouhal numbers. */
    public record Reference(double length, double speed, OptionalDouble area) {
        public double reynoldsNumber(Fluid fluid) {
            return fluid.density() * speed * length / fluid.viscosity();
        }

        private static Reference read(Section table) {
            return new Reference(
                    table.required("length", Kinds.POSITIVE.like(0.1)),
                    table.required("speed", Kinds.POSITIVE),
                    table.number("area", Kinds.POSITIVE));
        }
    }

    /** The scales of Nusselt numbers, as far as they are not left to the run. */
    public record Nusselt(OptionalDouble length, OptionalDouble difference) {
        private static Nusselt read(Section table) {
            return new Nusselt(
                    table.number("length", Kinds.POSITIVE), table.number("temperature_difference", Kinds.POSITIVE));
        }
    }

    /** Evenly spaced points, both ends included. */
    public record Line(String name, List<Double> from, List<Double> to, int points, Origin origin) {
        public List<Double> point(int index) {
            double share = index / (points - 1.0);
            return IntStream.range(0, from.size())
                    .mapToObj(axis -> from.get(axis) + share * (to.get(axis) - from.get(axis)))
                    .toList();
        }
    }

    static Output read(Section table, SpatialKeys spatial, Optional<Domain> domain) {
        boolean metresByDefault = domain.filter(Domain::suggestsMetres).isPresent();
        Section probes = table.section("probes");
        return new Output(
                probes.limitedNames(Limits.PROBES).stream()
                        .map(name -> new Probe(name, spatial.point(probes, name)))
                        .toList(),
                readLines(table.section("lines"), spatial),
                metresByDefault ? Optional.of(table.get("unit", UNIT, Unit.M.symbol())) : table.optional("unit", UNIT),
                table.optional("thickness", Kinds.POSITIVE),
                readCasing(table, domain),
                table.number("every", Kinds.POSITIVE.like(0.1)),
                table.optional("history_every", Kinds.whole(1, Integer.MAX_VALUE)),
                table.number("average_from", Kinds.NOT_NEGATIVE),
                table.has("reference") ? Optional.of(Reference.read(table.section("reference"))) : Optional.empty(),
                Nusselt.read(table.section("nusselt")));
    }

    private static OptionalDouble readCasing(Section table, Optional<Domain> domain) {
        if (domain.isEmpty() || (domain.get() instanceof Domain.Box box && box.dim() == 3)) {
            return table.number("casing", Kinds.length(Kinds.POSITIVE));
        }
        table.refuseAny("applies to a 3D box only. Remove it, and leave a wall with design.keep_solid.", "casing");
        return OptionalDouble.empty();
    }

    private static List<Line> readLines(Section table, SpatialKeys spatial) {
        List<Line> lines = new ArrayList<>();
        Set<String> fileNames = new HashSet<>();
        for (String name : table.limitedNames()) {
            if (!name.matches("[\\w.-]{1,100}") || !fileNames.add(name.toLowerCase(Locale.ROOT))) {
                table.refuse(
                        name,
                        "the name becomes a file's. Use up to 100 of a-z, 0-9, '.', '-' and '_', and let it differ"
                                + " from the others by more than case.");
            }
            Section line = table.section(name);
            lines.add(new Line(
                    name,
                    spatial.point(line, "from").value(),
                    spatial.point(line, "to").value(),
                    line.get("points", Kinds.whole(2, Limits.LINE_POINTS), 101),
                    line.origin()));
        }
        if (lines.stream().mapToLong(Line::points).sum() > Limits.LINE_POINTS) {
            table.refuse(
                    lines.get(lines.size() - 1).name(),
                    "the lines have more than " + Limits.LINE_POINTS
                            + " points together, which is the limit. Give fewer.");
        }
        return lines;
    }
}
