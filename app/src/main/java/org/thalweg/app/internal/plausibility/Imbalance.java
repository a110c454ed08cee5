package org.thalweg.app.internal.plausibility;

import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.setup.BoundarySurvey;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.physics.internal.Condition;

/** Finds flow rates that nearly balance. The set-up refuses a gross difference, and each method has its own bound. */
final class Imbalance {
    private static final double ROUNDING = 1e-3;

    private Imbalance() {}

    static Optional<String> warning(SetUp setUp) {
        return setUp.circuits().stream()
                .filter(circuit -> circuit.stream()
                        .allMatch(survey -> survey.boundary().condition() instanceof Condition.FlowRate))
                .flatMap(circuit -> warning(circuit, setUp.given().depth().orElse(1.0)).stream())
                .findFirst();
    }

    private static Optional<String> warning(List<BoundarySurvey> circuit, double depth) {
        double in = circuit.stream()
                .mapToDouble(port -> Math.max(0, -port.prescribedFlow()) * depth)
                .sum();
        double out = circuit.stream()
                .mapToDouble(port -> Math.max(0, port.prescribedFlow()) * depth)
                .sum();
        return Math.abs(in - out) > ROUNDING * (in + out)
                ? Optional.of("The flow rates do not quite balance, so the run may be refused: " + Numbers.brief(in)
                        + " enters and " + Numbers.brief(out)
                        + " leaves. Make them equal, or give one outlet a pressure instead.")
                : Optional.empty();
    }
}
