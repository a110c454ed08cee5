package org.thalweg.fv.internal.compressible;

import java.util.List;
import org.thalweg.physics.internal.FlowProblem;

/**
 * The longest step that amplifies no wave. A step multiplies a wave of rate s by the exponential of {@code s dt}, cut off
 * at the method's order, which holds for SSP-RK3 as for a Taylor series. A sound wave with eigenvalue K has the rates
 *
 * <pre>(s + nu K + K_bulk) (s + nu_p K) + c^2 K = 0</pre>
 *
 * and a shear wave {@code -nu K}. Convection shifts both along the imaginary axis.
 */
public final class StepLimit {
    private static final int WAVES = 12;
    private static final int BISECTIONS = 20;

    /** Per step. Some orders amplify the longest waves by a trifle at any step. */
    private static final double TRIFLE = 1e-6;

    private final int order;
    private final Stiffness stiffness;
    private final double viscosity;
    private final double pressureDiffusivity;
    private final double drag;
    private final Decay[] others;

    public StepLimit(int order, Stiffness stiffness, PressureEquation equation, FlowProblem problem) {
        this(order, stiffness, equation, problem, List.of());
    }

    public StepLimit(
            int order, Stiffness stiffness, PressureEquation equation, FlowProblem problem, List<Decay> others) {
        this.order = order;
        this.others = others.toArray(Decay[]::new);
        this.stiffness = stiffness;
        viscosity = problem.fluid().viscosity() / problem.fluid().density();
        pressureDiffusivity = equation.diffuses() ? viscosity : 0;
        drag = problem.drag() / problem.fluid().density();
    }

    /** With all the damping that the bulk viscosity may give, which lengthens the step if it is moderate. */
    double sharp(double soundSpeed, double bulkSpeed, double crossingRate) {
        return longest(soundSpeed, bulkSpeed * stiffness.mostBulk(), crossingRate);
    }

    /** Whatever the damping of the shortest waves is. */
    double safe(double soundSpeed, double bulkSpeed, double crossingRate) {
        return Math.min(
                sharp(soundSpeed, bulkSpeed, crossingRate),
                longest(soundSpeed, bulkSpeed * stiffness.leastBulk(), crossingRate));
    }

    private double longest(double soundSpeed, double bulk, double crossingRate) {
        double step = Double.POSITIVE_INFINITY;
        for (int wave = WAVES; wave > 0; wave--) {
            double phase = Math.PI / 2 * wave / WAVES, share = Math.sin(phase) * Math.sin(phase);
            double k = share * stiffness.sound(), carried = crossingRate * Math.sin(2 * phase);
            double momentum = viscosity * k + share * bulk + drag, pressure = pressureDiffusivity * k;
            double gap = (momentum - pressure) / 2, discriminant = gap * gap - soundSpeed * soundSpeed * k;
            double decay = (momentum + pressure) / 2 + Math.sqrt(Math.max(0, discriminant));
            step = within(step, decay, Math.sqrt(Math.max(0, -discriminant)) + carried);
            step = within(step, viscosity * share * stiffness.shear() + drag, carried);
            for (Decay other : others) {
                step = within(step, share * other.under(soundSpeed, bulk, crossingRate), carried);
            }
        }
        return step;
    }

    /** The longest step up to the given one that keeps this wave bounded. */
    private double within(double step, double decay, double frequency) {
        double high = Math.min(step, (order + 1) / Math.hypot(decay, frequency)), low = 0;
        if (Double.isInfinite(high) || isBounded(-decay * high, frequency * high)) {
            return high;
        }
        for (int round = 0; round < BISECTIONS; round++) {
            double middle = (low + high) / 2;
            if (isBounded(-decay * middle, frequency * middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean isBounded(double x, double y) {
        double real = 1, imaginary = 0;
        for (int term = order; term > 0; term--) {
            double next = 1 + (x * real - y * imaginary) / term;
            imaginary = (x * imaginary + y * real) / term;
            real = next;
        }
        return real * real + imaginary * imaginary <= 1 + TRIFLE;
    }
}
