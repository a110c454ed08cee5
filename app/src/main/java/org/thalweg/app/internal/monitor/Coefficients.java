package org.thalweg.app.internal.monitor;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.setup.SetUp;

/** Forces in units of the dynamic pressure and the area of {@code output.reference}. */
public final class Coefficients {
    private Coefficients() {}

    /** Adds one beside each force in the summary, if the case has a reference. */
    public static void addTo(Results results, SetUp setUp) {
        perForce(setUp).ifPresent(factor -> {
            Map<String, Double> numbers = results.summary().numbers();
            for (Quantity force : Quantity.allOf(setUp.given(), setUp.cells().dim())) {
                if (force.kind() == Quantity.Kind.FORCE) {
                    List<Double> parts = force.paths().stream()
                            .map(path -> numbers.getOrDefault(path, Double.NaN) * factor)
                            .toList();
                    force.ownerIn(results.summary()).put("coefficient", parts);
                    if (force.isShown() && !setUp.given().solver().isTransient()) {
                        show(force, parts, results);
                    }
                }
            }
        });
    }

    private static void show(Quantity force, List<Double> parts, Results results) {
        results.show(report -> {
            for (int axis = 0; axis < parts.size(); axis++) {
                report.figure(
                        "Force coefficient", parts.get(axis), "of " + force.owner() + ", along " + Quantity.axis(axis));
            }
        });
    }

    /** The coefficient of a unit force; absent without a reference. */
    static OptionalDouble perForce(SetUp setUp) {
        Case given = setUp.given();
        return given.output().reference().stream()
                .mapToDouble(reference -> {
                    double span = setUp.cells().dim() == 3
                            ? reference.length()
                            : given.depth().orElse(1.0);
                    double area = reference.area().orElse(reference.length() * span);
                    return 2 / (given.fluid().density() * reference.speed() * reference.speed() * area);
                })
                .findFirst();
    }
}
