package org.thalweg.app.internal.plausibility;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thalweg.app.internal.setup.BoundarySurvey;
import org.thalweg.app.internal.setup.SetUp;

/** Finds fluid that has no reason to move, or no way to. */
final class Stillness {
    private Stillness() {}

    static Optional<String> warning(SetUp setUp) {
        List<List<BoundarySurvey>> circuits = setUp.circuits();
        // With heat and no ports, a fluid at rest is meant: it conducts.
        boolean conducts = setUp.given().heat().isPresent()
                && setUp.boundaries().stream()
                        .noneMatch(survey -> survey.boundary().isPort());
        if (!setUp.isDriven() && !conducts) {
            boolean hasOnePort = setUp.boundaries().stream()
                            .filter(survey -> survey.boundary().isPort())
                            .count()
                    == 1;
            return Optional.of(
                    "Nothing drives a flow, so the fluid stays at rest. "
                            + (hasOnePort
                                    ? "A pressure needs a second opening: give the case both an inlet and an outlet."
                                    : "Give an inlet a flow_rate, a velocity or more pressure than the outlets, or move a wall."));
        }
        String alone = circuits.stream()
                .filter(circuit -> circuits.size() > 1
                        && circuit.size() == 1
                        && circuit.get(0).boundary().isPort())
                .map(circuit -> "'" + circuit.get(0).boundary().name() + "'")
                .collect(Collectors.joining(" and "));
        return alone.isEmpty()
                ? Optional.empty()
                : Optional.of("No other port is connected to " + alone + ", so nothing passes there. Check that the"
                        + " parts of the mesh share their nodes.");
    }
}
