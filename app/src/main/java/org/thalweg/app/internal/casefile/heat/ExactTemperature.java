package org.thalweg.app.internal.casefile.heat;

import java.util.Arrays;
import java.util.List;
import org.thalweg.app.internal.expression.Algebra;
import org.thalweg.app.internal.expression.Expression;
import org.thalweg.app.internal.input.GuardedFields;
import org.thalweg.app.internal.input.Located;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.Material;

/** The temperature of the {@code [exact]} table, in that table's velocity. */
public record ExactTemperature(Located<Expression> formula, List<Expression> velocity) {
    public ScalarField field() {
        return GuardedFields.of(formula.value(), formula.origin());
    }

    /** The force per volume that undoes its buoyancy, and so leaves the exact flow a solution. */
    public VectorField against(Buoyancy buoyancy, double density) {
        ScalarField temperature = field();
        VectorField force = (point, time, out) -> {
            double excess = temperature.at(point, time) - buoyancy.reference();
            Arrays.setAll(out, axis -> -density * excess * buoyancy.liftPerDegree(axis));
        };
        return temperature.dependsOnTime() ? force : VectorField.steady(force);
    }

    /** What makes it a solution in one material: {@code capacity (dT/dt + u . grad T) - conductivity laplace T}. */
    public ScalarField source(Material material, boolean flows, boolean isTransient) {
        var algebra = new Algebra();
        int temperature = algebra.formula(formula.value());
        int conduction = algebra.constant(-material.conductivity());
        int convection = algebra.constant(flows ? material.capacity() : 0);
        int sum = algebra.times(
                algebra.constant(isTransient ? material.capacity() : 0), algebra.derivative(temperature, Algebra.TIME));
        for (int axis = 0; axis < velocity.size(); axis++) {
            int slope = algebra.derivative(temperature, axis);
            sum = algebra.plus(
                    sum, algebra.times(algebra.times(convection, algebra.formula(velocity.get(axis))), slope));
            sum = algebra.plus(sum, algebra.times(conduction, algebra.derivative(slope, axis)));
        }
        return GuardedFields.scalarOf(algebra.compile(sum), formula.origin());
    }
}
