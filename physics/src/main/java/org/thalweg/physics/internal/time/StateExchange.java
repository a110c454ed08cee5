package org.thalweg.physics.internal.time;

/**
 * One side of a checkpoint. A stepper names all that its future depends on, and the same calls either store those values
 * or put stored ones in their place. The names are part of the stored format, so a released one keeps its meaning.
 */
public interface StateExchange {
    /** Reads the array, or overwrites it. */
    void array(String name, double[] values);

    /** Returns the values that hold from now on, and leaves an array alone that others share. */
    default double[] copy(String name, double[] shared) {
        double[] copy = shared.clone();
        array(name, copy);
        return copy;
    }

    /** Returns the value that holds from now on. */
    default double number(String name, double value) {
        double[] one = {value};
        array(name, one);
        return one[0];
    }

    default long count(String name, long value) {
        return (long) number(name, (double) value);
    }

    /** A count by which arrays are then made, and which the stored side therefore checks. */
    default int size(String name, int value) {
        return (int) count(name, value);
    }

    /** For a part whose names must not clash with those of other parts. */
    default StateExchange within(String part) {
        return new StateExchange() {
            @Override
            public void array(String name, double[] values) {
                StateExchange.this.array(part + "/" + name, values);
            }

            @Override
            public int size(String name, int value) {
                return StateExchange.this.size(part + "/" + name, value);
            }
        };
    }
}
