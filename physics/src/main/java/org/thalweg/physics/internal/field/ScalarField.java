package org.thalweg.physics.internal.field;

/** A number given everywhere in space and time. Implementations are safe to call from several threads. */
@FunctionalInterface
public interface ScalarField {
    double at(double[] point, double time);

    /** False only if the field is known to be the same at all times, so that its values may be kept. */
    default boolean dependsOnTime() {
        return true;
    }

    /** Held at its values of time zero. */
    default ScalarField frozen() {
        return dependsOnTime() ? steady((point, time) -> at(point, 0)) : this;
    }

    static ScalarField constant(double value) {
        return steady((point, time) -> value);
    }

    /** The same field, with the promise that it does not depend on time. */
    static ScalarField steady(ScalarField field) {
        return new ScalarField() {
            @Override
            public double at(double[] point, double time) {
                return field.at(point, time);
            }

            @Override
            public boolean dependsOnTime() {
                return false;
            }
        };
    }
}
