package org.thalweg.physics.internal.field;

import java.util.Arrays;
import java.util.List;

/** A vector given everywhere in space and time. Implementations are safe to call from several threads. */
@FunctionalInterface
public interface VectorField {
    VectorField ZERO = steady((point, time, out) -> Arrays.fill(out, 0));

    /** Fills {@code out}, which is as long as {@code point}. */
    void fill(double[] point, double time, double[] out);

    /** False only if the field is known to be the same at all times, so that its values may be kept. */
    default boolean dependsOnTime() {
        return true;
    }

    /** Held at its values of time zero. */
    default VectorField frozen() {
        return dependsOnTime() ? steady((point, time, out) -> fill(point, 0, out)) : this;
    }

    /** The same field, with the promise that it does not depend on time. */
    static VectorField steady(VectorField field) {
        return new VectorField() {
            @Override
            public void fill(double[] point, double time, double[] out) {
                field.fill(point, time, out);
            }

            @Override
            public boolean dependsOnTime() {
                return false;
            }
        };
    }

    static VectorField of(List<? extends ScalarField> components) {
        ScalarField[] byAxis = components.toArray(ScalarField[]::new);
        VectorField field = (point, time, out) -> {
            for (int axis = 0; axis < byAxis.length; axis++) {
                out[axis] = byAxis[axis].at(point, time);
            }
        };
        return components.stream().anyMatch(ScalarField::dependsOnTime) ? field : steady(field);
    }
}
