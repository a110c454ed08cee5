package org.thalweg.fem.internal;

import org.thalweg.linalg.internal.Vectors;

/** A number computed from a flow. It supplies its value and partial derivatives; the adjoint does the rest. */
public interface FlowFunctional {
    double value(DiscreteFlow flow);

    /** Adds the derivatives of the value with respect to each of the flow's fields, the others held fixed. */
    void addPartials(DiscreteFlow flow, Partials out);

    /** This functional times a constant. */
    default FlowFunctional times(double factor) {
        FlowFunctional plain = this;
        return new FlowFunctional() {
            @Override
            public double value(DiscreteFlow flow) {
                return factor * plain.value(flow);
            }

            @Override
            public void addPartials(DiscreteFlow flow, Partials out) {
                Partials own = Partials.of(plain, flow);
                Vectors.addScaled(factor, own.velocity, out.velocity);
                Vectors.addScaled(factor, own.pressure, out.pressure);
                Vectors.addScaled(factor, own.reactions, out.reactions);
                Vectors.addScaled(factor, own.coordinates, out.coordinates);
            }
        };
    }

    /** The sum of two functionals, which needs only one adjoint. */
    default FlowFunctional plus(FlowFunctional second) {
        FlowFunctional first = this;
        return new FlowFunctional() {
            @Override
            public double value(DiscreteFlow flow) {
                return first.value(flow) + second.value(flow);
            }

            @Override
            public void addPartials(DiscreteFlow flow, Partials out) {
                first.addPartials(flow, out);
                second.addPartials(flow, out);
            }
        };
    }

    /** This functional plus a constant. */
    default FlowFunctional plus(double constant) {
        return plus(new FlowFunctional() {
            @Override
            public double value(DiscreteFlow flow) {
                return constant;
            }

            @Override
            public void addPartials(DiscreteFlow flow, Partials out) {}
        });
    }

    /** Partial derivatives, each laid out like the field that it belongs to. */
    final class Partials {
        private final double[] velocity;
        private final double[] pressure;
        private final double[] reactions;
        private final double[] coordinates;

        Partials(DiscreteFlow flow) {
            int dim = flow.mesh().dim(), vertices = flow.mesh().vertexCount();
            velocity = new double[vertices * dim];
            pressure = new double[vertices];
            reactions = new double[vertices * dim];
            coordinates = new double[vertices * dim];
        }

        static Partials of(FlowFunctional functional, DiscreteFlow flow) {
            var partials = new Partials(flow);
            functional.addPartials(flow, partials);
            return partials;
        }

        public double[] velocity() {
            return velocity;
        }

        public double[] pressure() {
            return pressure;
        }

        public double[] reactions() {
            return reactions;
        }

        /** Needed only at the vertices for which {@link VmsSolution#shapeDerivative} holds. */
        public double[] coordinates() {
            return coordinates;
        }
    }
}
