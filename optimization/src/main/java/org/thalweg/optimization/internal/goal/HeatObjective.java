package org.thalweg.optimization.internal.goal;

import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.fem.internal.heat.HeatFunctional;
import org.thalweg.optimization.internal.shape.Shape;

/** An objective that supplies its value and its partial derivatives as a functional of the temperature. The adjoints do the rest. */
public interface HeatObjective extends Objective, HeatFunctional {
    @Override
    default double value(Shape shape, VmsSolution flow) {
        return value(flow.nodalHeat());
    }

    @Override
    default double[] shapeDerivative(Shape shape, VmsSolution flow) {
        return shape.onFluid(flow.shapeDerivative(this));
    }

    @Override
    default boolean dependsOnHeat() {
        return true;
    }
}
