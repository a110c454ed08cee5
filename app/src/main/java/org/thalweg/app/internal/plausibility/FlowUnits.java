package org.thalweg.app.internal.plausibility;

import java.util.Optional;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.setup.BoundarySurvey;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.physics.internal.Condition;

/** Recognises a flow rate in litres a minute among SI units, by the speed that it would take. */
final class FlowUnits {
    private static final double LITRES_A_MINUTE = 1e-3 / 60;

    private FlowUnits() {}

    static Optional<String> warning(SetUp setUp) {
        return Substance.of(setUp.given().fluid())
                .flatMap(substance -> setUp.boundaries().stream()
                        .filter(survey -> survey.boundary().condition() instanceof Condition.FlowRate
                                && survey.meanSpeed().orElse(0) > substance.mostSpeed())
                        .findFirst()
                        .map(survey -> substance.premise()
                                + advice(
                                        survey,
                                        setUp.given().depth(),
                                        setUp.mesh().dim())));
    }

    private static String advice(BoundarySurvey port, Optional<Double> depth, int dim) {
        double rate = Math.abs(port.prescribedFlow()) * depth.orElse(1.0);
        return "it passes '" + port.boundary().name() + "' at "
                + Numbers.rounded(port.meanSpeed().orElseThrow(), 3)
                + " m/s. A flow_rate is in m3/s"
                + (depth.isPresent() || dim == 3 ? "" : " for each metre of depth, unless you give domain.depth")
                + ": " + Numbers.brief(rate) + " l/min are " + Numbers.rounded(rate * LITRES_A_MINUTE, 4)
                + ", and as many ml/min are " + Numbers.rounded(rate * LITRES_A_MINUTE / 1000, 4) + ".";
    }
}
