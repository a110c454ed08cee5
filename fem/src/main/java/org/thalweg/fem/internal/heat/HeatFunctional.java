package org.thalweg.fem.internal.heat;

/** A number computed from a steady temperature. It supplies its value and partial derivatives; the adjoints do the rest. */
public interface HeatFunctional {
    double value(NodalHeat heat);

    /** Adds the derivatives of the value with respect to each field, the others held fixed. */
    void addPartials(NodalHeat heat, Partials out);

    /** Partial derivatives on the whole mesh, each laid out like the field that it belongs to. */
    final class Partials {
        private final double[] state;
        private final double[] velocity;
        private final double[] coordinates;

        Partials(int unknowns, int coordinateCount) {
            state = new double[unknowns];
            velocity = new double[coordinateCount];
            coordinates = new double[coordinateCount];
        }

        /** As {@link HeatEquations} has it. */
        public double[] state() {
            return state;
        }

        public double[] velocity() {
            return velocity;
        }

        public double[] coordinates() {
            return coordinates;
        }
    }
}
