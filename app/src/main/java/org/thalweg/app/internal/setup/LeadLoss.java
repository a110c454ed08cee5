package org.thalweg.app.internal.setup;

import java.util.Collections;
import java.util.List;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.Placement;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;

/**
 * Bounds the pressure drop of any design from below by the balance of energy. A lead dissipates at least what developed flow
 * does, and all the kinetic energy that enters may turn into pressure.
 */
final class LeadLoss {
    /**
     * What a parabola carries, in units of {@code rho U^2} per volume; drag flattens it, and then it carries less. In 3D a
     * square duct carries the most.
     */
    private static final double KINETIC = 27.0 / 35, KINETIC_3D = 1.08;

    /** Of the series for a rectangular duct: the rest is below a millionth. */
    private static final int LAST_TERM = 21;

    /** Covers the error of a coarse mesh. */
    private static final double MARGIN = 0.98;

    private LeadLoss() {}

    /** Zero where the mean pressures say nothing of the power, as with inlets that differ. */
    static double leastPressureDrop(SetUp setUp) {
        List<CaseBoundary> inlets = portsOf(setUp, Boundary.Role.INLET), outlets = portsOf(setUp, Boundary.Role.OUTLET);
        boolean hasMovingWall = setUp.boundaries().stream()
                .anyMatch(survey ->
                        !survey.boundary().isPort() && survey.meanSpeed().isPresent());
        // A rectangular lead that lies along a slip side has fewer walls than its size suggests.
        boolean mayLackWalls =
                setUp.boundaries().stream().anyMatch(survey -> survey.boundary().condition() instanceof Condition.Slip)
                        && setUp.given().boundaries().stream()
                                .flatMap(port -> port.placement().stream())
                                .anyMatch(at -> at.form() == Placement.Form.RECTANGULAR);
        if (hasMovingWall
                || mayLackWalls
                || !areAlike(inlets)
                || !areAlike(outlets)
                || !(inlets.get(0).boundary().condition() instanceof Condition.FlowRate rate)) {
            return 0;
        }
        FlowProblem flow = setUp.fluidFlow();
        double each = -rate.outward(),
                speed =
                        each
                                / inlets.stream()
                                        .mapToDouble(inlet -> measureOf(inlet, setUp))
                                        .min()
                                        .orElseThrow();
        // No division of the flow dissipates less than that of resistances in parallel.
        double resistance = 1 / conductance(inlets, setUp) + 1 / conductance(outlets, setUp);
        return MARGIN * resistance * each * inlets.size()
                - (setUp.mesh().dim() == 2 ? KINETIC : KINETIC_3D)
                        * flow.fluid().density()
                        * speed
                        * speed;
    }

    private static List<CaseBoundary> portsOf(SetUp setUp, Boundary.Role role) {
        return setUp.given().boundaries().stream()
                .filter(port -> port.boundary().role() == role)
                .toList();
    }

    /** Whether all are placed, and have one pressure, or one flow rate and width. */
    private static boolean areAlike(List<CaseBoundary> ports) {
        return ports.stream().allMatch(port -> port.placement().isPresent())
                && ports.stream().map(LeadLoss::likeness).distinct().count() == 1;
    }

    private static List<Object> likeness(CaseBoundary port) {
        Placement at = port.placement().orElseThrow();
        return port.boundary().condition() instanceof Condition.Pressure given
                ? List.of(given.pressure()
                        .at(at.center().value().stream().mapToDouble(x -> x).toArray(), 0))
                : List.of(port.boundary().condition(), at.size().value());
    }

    /** Its length in 2D, and its area in 3D, where a slip side may have cut it. */
    private static double measureOf(CaseBoundary port, SetUp setUp) {
        double size =
                setUp.boundaries().get(setUp.given().boundaries().indexOf(port)).size();
        return Math.pow(size, setUp.mesh().dim() - 1);
    }

    /** Infinite if a port has no lead. */
    private static double conductance(List<CaseBoundary> ports, SetUp setUp) {
        FlowProblem flow = setUp.fluidFlow();
        double sum = 0;
        for (CaseBoundary port : ports) {
            Placement at = port.placement().orElseThrow();
            sum += measureOf(port, setUp)
                    / at.lead()
                    / (friction(at) * flow.fluid().viscosity() + flow.drag());
        }
        return sum;
    }

    /** The pressure gradient of developed flow, over its mean speed and the viscosity. */
    private static double friction(Placement at) {
        double width = at.width(), plates = 12 / (width * width);
        return switch (at.form()) {
            case STRAIGHT -> plates;
            case ROUND -> 32 / (width * width);
            case RECTANGULAR ->
                plates / shareOfPlates(width / Collections.max(at.size().value()));
        };
    }

    /** What a rectangular duct carries of the flow between plates, given its short side over its long one. */
    private static double shareOfPlates(double aspect) {
        double sum = 0;
        for (int n = 1; n <= LAST_TERM; n += 2) {
            sum += Math.tanh(n * Math.PI / (2 * aspect)) / Math.pow(n * Math.PI, 5);
        }
        return 1 - 192 * aspect * sum;
    }
}
