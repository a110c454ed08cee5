package org.thalweg.fv.internal.compressible;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;

/**
 * The openings that let plane sound leave. The pressure on each exceeds the given one by {@code rho c (s - lagged)}, where s
 * is the mean outward speed on it, and {@code d lagged / dt = K (s - lagged)}. A wave far quicker than K then meets the
 * impedance of an endless pipe, and a steady flow the given pressure (Rudy and Strikwerda, J. Comput. Phys. 21, 1976, 55).
 *
 * <p>Only the mean over the opening counts, so eddies leave as they would without it. If there is no other opening, s holds
 * only what the given inflows do not explain, and so nothing at all of an incompressible flow.
 *
 * <p>Arrays run over the parts of the boundary.
 */
public final class Absorbers {
    /** K times the time that sound takes through the domain. This damps the slowest wave of a closed pipe critically. */
    private static final double SOLE = 0.278;

    /** Between openings, an absorber adds the inertia of a pipe of length c / K, so it must be short. */
    private static final double ONE_OF_SEVERAL = Math.PI;

    private final int[] absorbing;
    private final double[] areas;
    private final boolean isSole;

    /** K over the speed of sound. */
    private final double perLength;

    public Absorbers(List<Boundary> parts, double[] areas, double volume) {
        this.areas = areas;
        int[] open = IntStream.range(0, areas.length)
                .filter(part -> areas[part] > 0 && parts.get(part).condition() instanceof Condition.Pressure)
                .toArray();
        absorbing = Arrays.stream(open)
                .filter(part -> ((Condition.Pressure) parts.get(part).condition()).opening()
                        == Condition.Opening.NON_REFLECTING)
                .toArray();
        isSole = open.length == 1;
        double area = Arrays.stream(absorbing).mapToDouble(part -> areas[part]).sum();
        perLength = (isSole ? SOLE : ONE_OF_SEVERAL) * area / volume;
    }

    public boolean isEmpty() {
        return absorbing.length == 0;
    }

    public IntStream parts() {
        return Arrays.stream(absorbing);
    }

    /** Sets the lagged speeds so that these outward flow rates meet the given pressures. */
    public void begin(double[] outflows, double[] lagged) {
        for (int part : absorbing) {
            lagged[part] = speed(part, outflows);
        }
    }

    /** Takes the lagged speeds through a step. They are held during it, since they change far more slowly than sound. */
    public void relax(double[] outflows, double soundSpeed, double step, double[] lagged) {
        double share = -Math.expm1(-perLength * soundSpeed * step);
        for (int part : absorbing) {
            lagged[part] += share * (speed(part, outflows) - lagged[part]);
        }
    }

    /** What is added to the given pressures, over the density. Parts that reflect are left alone. */
    public void fillRises(double[] outflows, double[] lagged, double soundSpeed, double[] rises) {
        for (int part : absorbing) {
            rises[part] = soundSpeed * (speed(part, outflows) - lagged[part]);
        }
    }

    private double speed(int part, double[] outflows) {
        double flow = outflows[part];
        for (int other = 0; isSole && other < outflows.length; other++) {
            flow += other == part ? 0 : outflows[other];
        }
        return flow / areas[part];
    }
}
