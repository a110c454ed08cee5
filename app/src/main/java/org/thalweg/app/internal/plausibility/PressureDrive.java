package org.thalweg.app.internal.plausibility;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.app.internal.setup.BoundarySurvey;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;

/** Estimates a flow that pressures drive, as that of a straight duct from the highest of them to the lowest. */
final class PressureDrive {
    /** Developed flow needs the gradient {@code c mu U / size^2}, between plates and in a square duct. */
    private static final double PLATES = 12, SQUARE = 28.45;

    /** A domain of more than so many such ducts has room for a jet, whose kinetic energy is lost. */
    private static final double ROOM_FOR_A_JET = 1.5;

    private PressureDrive() {}

    /** With the estimate as its mean speed. Empty unless two openings differ in pressure. */
    static Optional<BoundarySurvey> narrowerEnd(SetUp setUp) {
        List<BoundarySurvey> openings = setUp.boundaries().stream()
                .filter(survey -> survey.boundary().condition() instanceof Condition.Pressure)
                .sorted(Comparator.comparingDouble(survey -> survey.pressures().getAverage()))
                .toList();
        if (openings.size() < 2) {
            return Optional.empty();
        }
        BoundarySurvey low = openings.get(0), high = openings.get(openings.size() - 1);
        BoundarySurvey narrower = low.size() < high.size() ? low : high;
        FlowProblem flow = setUp.given().flow();
        int dim = setUp.mesh().dim();
        double drop = high.pressures().getAverage() - low.pressures().getAverage(), size = narrower.size();
        double length = Math.sqrt(IntStream.range(0, dim)
                .mapToDouble(
                        axis -> Math.pow(high.centre().get(axis) - low.centre().get(axis), 2))
                .sum());
        double speed =
                drop / length / ((dim == 2 ? PLATES : SQUARE) * flow.fluid().viscosity() / (size * size) + flow.drag());
        if (setUp.mesh().measure() > ROOM_FOR_A_JET * length * Math.pow(size, dim - 1)) {
            speed = Math.min(speed, Math.sqrt(2 * drop / flow.fluid().density()));
        }
        return speed > 0 && Double.isFinite(speed) ? Optional.of(narrower.atSpeed(speed)) : Optional.empty();
    }
}
