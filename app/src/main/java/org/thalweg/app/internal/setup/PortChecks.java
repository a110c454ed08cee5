package org.thalweg.app.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.place.Place;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.optimization.internal.shape.DesignSpace;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.IllPosedException;

/** Refuses ports that admit no flow or no design, without solving, so that {@code check} finds them too. */
final class PortChecks {
    /** Only a gross imbalance: the survey's sums are rough, and the solver makes the exact test. */
    private static final double IMBALANCE = 0.05;

    private final SetUp setUp;
    private final List<Located<String>> faults = new ArrayList<>();

    private PortChecks(SetUp setUp) {
        this.setUp = setUp;
    }

    /** Whether there is nothing to add to the mistakes. */
    static boolean pass(SetUp setUp, Mistakes mistakes) {
        var checks = new PortChecks(setUp);
        checks.requireInflow();
        if (checks.faults.isEmpty() && setUp.given().exact().isEmpty()) {
            List<List<BoundarySurvey>> circuits = setUp.circuits();
            circuits.forEach(circuit -> checks.requireBalance(circuit, circuits.size() > 1));
        }
        if (checks.faults.isEmpty() && setUp.given().design().isPresent()) {
            checks.requireDesignable();
        }
        checks.faults.forEach(fault -> mistakes.add(fault.origin(), fault.value()));
        return checks.faults.isEmpty();
    }

    private void requireInflow() {
        for (int index = 0; index < setUp.boundaries().size(); index++) {
            BoundarySurvey survey = setUp.boundaries().get(index);
            double passing = survey.meanSpeed().orElse(0)
                    * Math.pow(survey.size(), setUp.mesh().dim() - 1);
            boolean mayTurn = setUp.given().solver().isTransient()
                    && setUp.given().boundaries().get(index).dependsOnTime();
            if (survey.boundary().role() == Boundary.Role.INLET
                    && !mayTurn
                    && survey.prescribedFlow() > IMBALANCE * passing) {
                refuse(
                        setUp.given().boundaries().get(index).origin(),
                        "the velocity of this inlet points out of the domain. Its components are along the axes, so change their signs, or give a flow_rate.");
            }
        }
    }

    private void requireBalance(List<BoundarySurvey> circuit, boolean hasOthers) {
        List<Boundary> crossed = circuit.stream().map(BoundarySurvey::boundary).toList();
        if (crossed.stream().noneMatch(Boundary::isPort)
                || crossed.stream().anyMatch(boundary -> boundary.condition() instanceof Condition.Pressure)) {
            return;
        }
        double in = 0, out = 0, depth = setUp.given().depth().orElse(1.0);
        for (BoundarySurvey survey : circuit) {
            in += Math.max(0, -survey.prescribedFlow() * depth);
            out += Math.max(0, survey.prescribedFlow() * depth);
        }
        if (Math.abs(in - out) <= IMBALANCE * Math.max(in, out)) {
            return;
        }
        String amounts = Numbers.rounded(in, 3) + " enters and " + Numbers.rounded(out, 3) + " leaves";
        String names =
                crossed.stream().map(boundary -> "'" + boundary.name() + "'").collect(Collectors.joining(", "));
        refuse(
                firstPort(crossed::contains),
                hasOthers
                        ? "the other ports are not connected to " + names + ", where " + amounts
                                + ". Check that the parts"
                                + " of the mesh share their nodes, or give each part an outlet with a pressure."
                        : "the prescribed flows do not balance: " + amounts + ". "
                                + (in == 0
                                        ? "Add an inlet."
                                        : out == 0
                                                ? "Add an outlet: the fluid has no way out."
                                                : "Add an outlet with a pressure, or make them equal."));
    }

    private void requireDesignable() {
        Case given = setUp.given();
        for (CaseBoundary boundary : given.boundaries()) {
            if (boundary.boundary().isPort() && boundary.name().matches("wall|fluid")) {
                refuse(boundary.origin(), "fluid.msh has a group of its own by this name. Rename the port.");
            }
        }
        Optional<Located<Place>> kept = given.kept().all().stream().findFirst();
        if (kept.isPresent() && setUp.designLabels().isEmpty()) {
            refuse(kept.get().origin(), "the kept regions leave nothing to design. Make them smaller, or use solve.");
            return;
        }
        try {
            new DesignSpace(
                    setUp.mesh(), setUp.designLabels(), setUp.fluidFlow().boundaries());
        } catch (IllPosedException refusal) {
            refuse(firstPort(any -> true), String.valueOf(refusal.getMessage()));
            return;
        }
        if (!setUp.isDriven()) {
            refuse(
                    firstPort(any -> true),
                    "nothing drives a flow. Give an inlet a flow_rate, a velocity, or more pressure than the outlets.");
        }
    }

    private void refuse(Origin origin, String mistake) {
        faults.add(new Located<>(mistake, origin));
    }

    private Origin firstPort(Predicate<Boundary> among) {
        return setUp.given().boundaries().stream()
                .filter(boundary -> boundary.boundary().isPort() && among.test(boundary.boundary()))
                .map(CaseBoundary::origin)
                .findFirst()
                .orElse(setUp.given().domain().origin());
    }
}
