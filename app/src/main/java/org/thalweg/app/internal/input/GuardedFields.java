package org.thalweg.app.internal.input;

import java.util.Arrays;
import java.util.List;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.expression.Expression;
import org.thalweg.physics.internal.ScalarField;
import org.thalweg.physics.internal.VectorField;

/** Formulas as fields that blame their line of the case wherever they have no finite value. */
public final class GuardedFields {
    private GuardedFields() {}

    public static ScalarField of(Expression formula, Origin origin) {
        ScalarField guarded = (point, time) -> finite(formula.at(point, time), point, origin);
        return formula.toString().matches("(?s).*\\bt\\b.*") ? guarded : ScalarField.steady(guarded);
    }

    public static VectorField of(Located<List<Expression>> vector) {
        return VectorField.of(vector.value().stream()
                .map(component -> of(component, vector.origin()))
                .toList());
    }

    public static double finite(double value, double[] point, Origin origin) {
        if (!Double.isFinite(value)) {
            throw origin.refusal("no finite value at "
                    + Numbers.brief(Arrays.stream(point).boxed().toList())
                    + ". Look for a division by zero, or a root or logarithm of a negative number.");
        }
        return value;
    }
}
