package org.thalweg.app.internal.monitor;

import java.util.List;
import java.util.Map;
import org.thalweg.app.internal.casefile.Output;
import org.thalweg.app.internal.results.Summary;
import org.thalweg.app.internal.setup.SetUp;

/** Forces in units of the dynamic pressure and the area of {@code output.reference}. */
public final class Coefficients {
    private Coefficients() {}

    /** Adds one beside each force in the summary, if the case has a reference. */
    public static void addTo(Summary summary, SetUp setUp) {
        setUp.given().output().reference().ifPresent(reference -> {
            Map<String, Double> numbers = summary.numbers();
            for (Quantity force : Quantity.allOf(setUp.given(), setUp.cells().dim())) {
                if (force.kind() == Quantity.Kind.FORCE) {
                    List<Double> parts = force.paths().stream()
                            .map(path -> numbers.getOrDefault(path, Double.NaN) * perForce(reference, setUp))
                            .toList();
                    force.ownerIn(summary).put("coefficient", parts);
                }
            }
        });
    }

    static double perForce(Output.Reference reference, SetUp setUp) {
        double span = setUp.cells().dim() == 3
                ? reference.length()
                : setUp.given().depth().orElse(1.0);
        double area = reference.area().orElse(reference.length() * span);
        return 2 / (setUp.given().fluid().density() * reference.speed() * reference.speed() * area);
    }
}
