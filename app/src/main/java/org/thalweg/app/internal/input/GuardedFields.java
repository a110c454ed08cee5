package org.thalweg.app.internal.input;

import java.util.Arrays;
import java.util.List;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.expression.Algebra;
import org.thalweg.app.internal.expression.Expression;
import org.thalweg.app.internal.expression.Program;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/** Formulas as fields that blame their line of the case wherever they have no finite value. */
public final class GuardedFields {
    private GuardedFields() {}

    public static ScalarField of(Expression formula, Origin origin) {
        ScalarField guarded = (point, time) -> finite(formula.at(point, time), point, time, origin);
        return formula.dependsOnTime() ? guarded : ScalarField.steady(guarded);
    }

    /** The components are computed together, so that they share their common terms. */
    public static VectorField of(Located<List<Expression>> vector) {
        var algebra = new Algebra();
        return of(
                algebra.compile(
                        vector.value().stream().mapToInt(algebra::formula).toArray()),
                vector.origin());
    }

    public static VectorField of(Program components, Origin origin) {
        VectorField guarded = (point, time, out) -> {
            components.fill(point, time, out);
            for (double component : out) {
                finite(component, point, time, origin);
            }
        };
        return components.dependsOnTime() ? guarded : VectorField.steady(guarded);
    }

    /** Of a program with one formula. */
    public static ScalarField scalarOf(Program formula, Origin origin) {
        ScalarField guarded = (point, time) -> finite(formula.firstAt(point, time), point, time, origin);
        return formula.dependsOnTime() ? guarded : ScalarField.steady(guarded);
    }

    private static double finite(double value, double[] point, double time, Origin origin) {
        if (!Double.isFinite(value)) {
            throw origin.refusal("no finite value at "
                    + Numbers.brief(Arrays.stream(point).boxed().toList())
                    + (time == 0 ? "" : " and t = " + Numbers.brief(time))
                    + ". Look for a division by zero, or a root or logarithm of a negative number.");
        }
        return value;
    }
}
