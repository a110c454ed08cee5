package org.thalweg.app.internal.casefile.design;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.app.internal.casefile.place.Place;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.app.internal.input.Section;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;

/**
 * What a design minimises, and the figures that it has to meet.
 *
 * @param terms of the objective, with positive weights that apply to figures in the user's units
 * @param flowSplit each free outlet's share, in the order of the boundaries; they sum to 1, or there are none
 * @param temperatureRegion where a temperature is measured; without any place, everywhere
 */
public record Aim(
        List<Term> terms,
        Optional<Located<Double>> fluidFraction,
        Optional<Located<Double>> maxPressureDrop,
        Optional<Located<Double>> maxPumpingPower,
        Map<String, Double> flowSplit,
        List<Located<Place>> temperatureRegion) {

    private static final String OBJECTIVE = "objective", FRACTION = "fluid_fraction", LIMIT = "max_pressure_drop";
    private static final String POWER = "max_pumping_power", REGION = "temperature_region";

    public record Term(Figure figure, double weight, Origin origin) {}

    /** Takes whether a design will run: a plain solve may leave the table incomplete. */
    public static Aim read(Section design, List<Boundary> boundaries, boolean designs) {
        List<Term> terms = readTerms(design);
        var aim = new Aim(
                terms,
                readFraction(design, terms, designs),
                design.located(LIMIT, Kinds.POSITIVE),
                design.located(POWER, Kinds.POSITIVE),
                Shares.read(design, boundaries),
                Place.readAll(design, REGION, REGION));
        if (designs) {
            aim.requireSense(design, boundaries);
        }
        return aim;
    }

    public boolean minimises(Figure figure) {
        return terms.stream().anyMatch(term -> term.figure() == figure);
    }

    /** The first term that is one of heat. */
    public Optional<Term> thermalTerm() {
        return terms.stream().filter(term -> term.figure().isThermal()).findFirst();
    }

    /** Whether the objective is one figure as it is. */
    public boolean isPlain() {
        return terms.size() == 1 && terms.get(0).weight() == 1;
    }

    /** None after a mistake. */
    private static List<Term> readTerms(Section design) {
        if (!design.hasTable(OBJECTIVE)) {
            Kind<Figure> kind = Kinds.keyword(Figure.class);
            Optional<Figure> figure = design.unlessWrong(OBJECTIVE, kind, Figure.DISSIPATION.key());
            return figure.map(named -> new Term(named, 1, design.origin(OBJECTIVE))).stream()
                    .toList();
        }
        Section weights = design.section(OBJECTIVE);
        List<Term> terms = Arrays.stream(Figure.values())
                .flatMap(figure -> weights.located(figure.key(), Kinds.NOT_NEGATIVE).stream()
                        .map(weight -> new Term(figure, weight.value(), weight.origin())))
                .toList();
        if (terms.size() == weights.names().size() && terms.stream().allMatch(term -> term.weight() == 0)) {
            design.refuse(
                    OBJECTIVE,
                    "no term has a weight above 0. Write something like { dissipation = 1, uniformity = 0.1 }.");
        }
        return terms.stream().filter(term -> term.weight() > 0).toList();
    }

    private static Optional<Located<Double>> readFraction(Section design, List<Term> terms, boolean designs) {
        if (terms.stream().noneMatch(term -> term.figure() == Figure.FLUID_VOLUME)) {
            return designs
                            && !terms.isEmpty()
                            && terms.stream().noneMatch(term -> term.figure().isThermal())
                    ? Optional.of(new Located<>(design.required(FRACTION, Kinds.FRACTION), design.origin(FRACTION)))
                    : design.located(FRACTION, Kinds.FRACTION);
        }
        // An objective from --set replaces the file's fraction, as with other keys that exclude each other.
        if (design.has(FRACTION) && (design.isOverridden(FRACTION) || !design.isOverridden(OBJECTIVE))) {
            design.refuse(
                    FRACTION, "fixes the fluid volume, which the objective is to minimise. Remove one of the two.");
        }
        return Optional.empty();
    }

    private void requireSense(Section design, List<Boundary> boundaries) {
        List<Boundary> ports = boundaries.stream().filter(Boundary::isPort).toList();
        boolean pressureDriven =
                !ports.isEmpty() && ports.stream().allMatch(port -> port.condition() instanceof Condition.Pressure);
        String fixedDrop = "every port has a pressure, so no design can change the drop. Give the inlets a flow_rate.";
        if (pressureDriven && maxPressureDrop.isPresent()) {
            design.refuse(LIMIT, fixedDrop);
        }
        if (pressureDriven && minimises(Figure.PRESSURE_DROP)) {
            design.refuse(OBJECTIVE, fixedDrop);
        }
        if (terms.size() == 1 && minimises(Figure.FLUID_VOLUME) && !design.has(LIMIT) && !design.has(POWER)) {
            design.refuse(
                    OBJECTIVE,
                    "the least fluid volume is none at all. Add max_pressure_drop, or a second term, as in"
                            + " { fluid_volume = 1, dissipation = 10 }.");
        }
        if (thermalTerm().isPresent()
                && !pressureDriven
                && terms.stream().allMatch(term -> term.figure().isThermal())
                && Stream.of(LIMIT, POWER, FRACTION, "min_width").noneMatch(design::has)) {
            design.refuse(
                    OBJECTIVE,
                    "ever narrower channels cool ever better. Add max_pumping_power or max_pressure_drop, and min_width.");
        }
        for (Figure figure : List.of(Figure.OUTLET_PROFILE, Figure.UNIFORMITY)) {
            if (minimises(figure) && ports.stream().noneMatch(Shares::isFreeOutlet)) {
                design.refuse(
                        OBJECTIVE,
                        figure.key() + " needs an outlet whose velocity the design decides, and there is none. Give an"
                                + " outlet a pressure in place of its flow_rate.");
            }
        }
    }
}
