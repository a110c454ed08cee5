package org.thalweg.fv.internal.nodal;

import java.util.Optional;
import org.thalweg.linalg.internal.Workers;

/** The right sides of the equations in conservation form. Diffusion is always centred. */
final class NodalRates {
    private static final int GRAIN = 2048;

    /** How the fluxes are differenced: between the nodes so many strides ahead and behind. */
    enum Difference {
        FORWARD(1, 0),
        BACKWARD(0, 1),
        CENTRAL(1, 1);

        private final int ahead;
        private final int behind;

        Difference(int ahead, int behind) {
            this.ahead = ahead;
            this.behind = behind;
        }
    }

    private final NodalFlow flow;
    private final NodalGrid grid;
    private final int dim;
    private final Workers workers;
    private final double[][] rates;
    private final double[] pressure;

    NodalRates(NodalFlow flow, Workers workers) {
        this.flow = flow;
        this.workers = workers;
        grid = flow.grid();
        dim = grid.dim();
        rates = flow.newState();
        pressure = new double[grid.size()];
    }

    /** The arrays are reused, and on the rim they mean nothing. */
    double[][] of(double[][] state, double time, Difference difference) {
        return of(state, Optional.empty(), time, difference);
    }

    /** With a carrier, convection has the advective form: that velocity times the slope of the state. */
    double[][] of(double[][] state, Optional<double[][]> carrier, double time, Difference difference) {
        System.arraycopy(state[dim], 0, pressure, 0, pressure.length);
        flow.addDynamicPressure(1, state, pressure);
        double[][] forcing = flow.forcingAt(time);
        int first = grid.firstInner();
        workers.forRanges(grid.size() - 2 * first, GRAIN, (from, to) -> {
            for (int field = 0; field <= dim; field++) {
                System.arraycopy(forcing[field], first + from, rates[field], first + from, to - from);
            }
            for (int axis = 0; axis < dim; axis++) {
                addSound(state, axis, difference, first + from, first + to);
                for (int field = 0; field <= dim; field++) {
                    addTransport(state, carrier, field, axis, difference, first + from, first + to);
                }
                if (flow.equation().dissipates()) {
                    addDissipation(state, axis, first + from, first + to);
                }
            }
        });
        return rates;
    }

    /** With the drag, which acts on the same component. */
    private void addSound(double[][] state, int axis, Difference difference, int from, int to) {
        int ahead = difference.ahead * grid.stride(axis), behind = difference.behind * grid.stride(axis);
        double density = flow.problem().fluid().density(), span = span(axis, difference);
        double push = 1 / (density * span),
                squeeze = flow.stiffness() / span,
                drag = flow.problem().drag() / density;
        double[] velocity = state[axis], acceleration = rates[axis], rise = rates[dim];
        for (int i = from; i < to; i++) {
            acceleration[i] -= push * (pressure[i + ahead] - pressure[i - behind]) + drag * velocity[i];
            rise[i] -= squeeze * (velocity[i + ahead] - velocity[i - behind]);
        }
    }

    private void addTransport(
            double[][] state,
            Optional<double[][]> carrier,
            int field,
            int axis,
            Difference difference,
            int from,
            int to) {
        int stride = grid.stride(axis), ahead = difference.ahead * stride, behind = difference.behind * stride;
        boolean isCarried =
                field < dim ? flow.problem().convects() : flow.equation().advects();
        boolean diffuses = field < dim || flow.equation().diffuses();
        double carrying = isCarried ? 1 / span(axis, difference) : 0;
        double diffusion = diffuses ? flow.diffusivity() / (grid.spacing(axis) * grid.spacing(axis)) : 0;
        double[] u = carrier.orElse(state)[axis], f = state[field], rate = rates[field];
        int uAhead = carrier.isPresent() ? 0 : ahead, uBehind = carrier.isPresent() ? 0 : behind;
        for (int i = from; i < to; i++) {
            rate[i] += diffusion * (f[i + stride] - 2 * f[i] + f[i - stride])
                    - carrying * (u[i + uAhead] * f[i + ahead] - u[i - uBehind] * f[i - behind]);
        }
    }

    private void addDissipation(double[][] state, int axis, int from, int to) {
        int stride = grid.stride(axis);
        double span = span(axis, Difference.CENTRAL),
                factor = flow.problem().fluid().viscosity() / (span * span);
        for (int component = 0; component < dim; component++) {
            double[] velocity = state[component], rise = rates[dim];
            for (int i = from; i < to; i++) {
                double change = velocity[i + stride] - velocity[i - stride];
                rise[i] += factor * change * change;
            }
        }
    }

    private double span(int axis, Difference difference) {
        return (difference.ahead + difference.behind) * grid.spacing(axis);
    }
}
