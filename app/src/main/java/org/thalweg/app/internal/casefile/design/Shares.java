package org.thalweg.app.internal.casefile.design;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.Spelling;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Section;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;

/** Reads {@code design.flow_split}: how the outlets with a pressure divide the flow that they carry together. */
public final class Shares {
    private static final String KEY = "flow_split";

    /** A share typed with three decimals is off by up to this. */
    private static final double ROUNDING = 1e-3;

    private static final Kind<Double> SHARE = Kinds.NUMBER.where(
            share -> share > 0,
            share -> "a share must be positive, not " + Numbers.brief(share)
                    + ". To close an outlet, remove its [boundary] table.");

    private Shares() {}

    /** Whether it is an outlet whose flow the design decides. */
    public static boolean isFreeOutlet(Boundary boundary) {
        return boundary.role() == Boundary.Role.OUTLET && boundary.condition() instanceof Condition.Pressure;
    }

    /** In the order of the boundaries, and scaled to sum to 1. */
    static Map<String, Double> read(Section design, List<Boundary> boundaries) {
        if (design.has(KEY) && !design.hasTable(KEY)) {
            design.refuse(KEY, "expected each outlet's share by its name. Write something like { a = 0.6, b = 0.4 }.");
            return Map.of();
        }
        Section table = design.section(KEY);
        List<String> free = boundaries.stream()
                .filter(Shares::isFreeOutlet)
                .map(Boundary::name)
                .toList();
        Map<String, Double> typed = new LinkedHashMap<>();
        for (String name : table.limitedNames()) {
            table.optional(name, SHARE).ifPresent(share -> typed.put(name, share));
            if (!free.contains(name)) {
                table.refuse(name, whyNot(name, boundaries, free));
            }
        }
        if (typed.isEmpty() || typed.size() < table.names().size()) {
            return Map.of();
        }
        double sum = typed.values().stream().mapToDouble(share -> share).sum();
        List<String> leftOut =
                free.stream().filter(name -> !typed.containsKey(name)).toList();
        if (!leftOut.isEmpty() && free.containsAll(typed.keySet())) {
            design.refuse(
                    KEY,
                    "no share is given for " + String.join(", ", leftOut) + ", and the others sum to "
                            + Numbers.brief(sum)
                            + ". Give one for each outlet that has a pressure, so that all sum to 1.");
        } else if (Math.abs(sum - 1) > ROUNDING * typed.size()) {
            design.refuse(KEY, "the shares sum to " + Numbers.brief(sum) + ", not to 1. " + adviceOn(typed, sum));
        }
        Map<String, Double> shares = new LinkedHashMap<>();
        free.forEach(name -> shares.put(name, typed.getOrDefault(name, 0.0) / sum));
        return Collections.unmodifiableMap(shares);
    }

    private static String whyNot(String name, List<Boundary> boundaries, List<String> free) {
        Optional<Boundary> named = boundaries.stream()
                .filter(boundary -> boundary.name().equals(name))
                .findFirst();
        if (named.isPresent() && named.get().role() == Boundary.Role.OUTLET) {
            return "this outlet's flow_rate already fixes its flow. Remove the flow_rate, or leave the outlet out here.";
        }
        return (named.isPresent() ? "'" + name + "' is not an outlet. " : "there is no boundary '" + name + "'. ")
                + (free.isEmpty()
                        ? "Add outlets with a pressure."
                        : Spelling.suggest(name, free, "The outlets with a pressure are"));
    }

    private static String adviceOn(Map<String, Double> typed, double sum) {
        String scaled = typed.entrySet().stream()
                .map(share -> share.getKey() + " = " + Numbers.rounded(share.getValue() / sum, 4))
                .collect(Collectors.joining(", ", "{ ", " }."));
        return (Math.abs(sum - 100) <= typed.size()
                        ? "They look like percentages; write "
                        : "In the same proportions, they are ")
                + scaled;
    }
}
