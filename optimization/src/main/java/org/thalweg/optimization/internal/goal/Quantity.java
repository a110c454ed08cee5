package org.thalweg.optimization.internal.goal;

import java.util.Optional;
import org.thalweg.fem.internal.FlowFunctional;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.optimization.internal.shape.Shape;

/** A number that depends on a shape and on the flow through it. */
public interface Quantity {
    /** The name in case files and reports. */
    String name();

    double value(Shape shape, VmsSolution flow);

    /** False for a measure of the shape alone. Its sensitivity does not stiffen the wall as the flow's does. */
    default boolean dependsOnFlow() {
        return true;
    }

    /** Whether it is a figure of the temperature, and so has no {@link #functional} though it depends on the flow. */
    default boolean dependsOnHeat() {
        return false;
    }

    /** The part that depends on the flow, for a fluid that reaches every port; empty for a measure of the shape alone. */
    default Optional<FlowFunctional> functional(VmsSolution flow) {
        return Optional.empty();
    }

    /** The same in a given shape, for a quantity that has to count the ports that the shape leaves dry. */
    default Optional<FlowFunctional> functional(Shape shape, VmsSolution flow) {
        return functional(flow);
    }

    /**
     * The total derivative with respect to the coordinates of the fluid mesh, {@code [vertex * dim + axis]}. A {@link
     * FlowQuantity} gets it from the adjoint.
     */
    double[] shapeDerivative(Shape shape, VmsSolution flow);
}
