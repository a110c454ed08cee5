package org.thalweg.fv.internal.compressible;

import java.util.Optional;
import java.util.OptionalDouble;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.field.ScalarField;

/**
 * How an explicit method relaxes incompressibility. Its error is of the order of the squared Mach number.
 *
 * @param soundSpeed if present, it holds in place of the one that the Mach number gives
 * @param source added to the pressure equation, to make a given flow solve it
 * @param duration of the run, over which the driving speeds are looked for; infinite for a march to the steady state
 */
public record CompressibleModel(
        PressureEquation equation,
        double mach,
        OptionalDouble soundSpeed,
        BulkViscosity bulk,
        Optional<ScalarField> source,
        double duration) {
    public static final double DEFAULT_MACH = 0.05;

    public static CompressibleModel of(PressureEquation equation, double duration) {
        return new CompressibleModel(
                equation, DEFAULT_MACH, OptionalDouble.empty(), BulkViscosity.DEFAULT, Optional.empty(), duration);
    }

    public CompressibleModel withSoundSpeed(double speed) {
        return new CompressibleModel(equation, mach, OptionalDouble.of(speed), bulk, source, duration);
    }

    public CompressibleModel withBulk(BulkViscosity other) {
        return new CompressibleModel(equation, mach, soundSpeed, other, source, duration);
    }

    public CompressibleModel withSource(ScalarField field) {
        return new CompressibleModel(equation, mach, soundSpeed, bulk, Optional.of(field), duration);
    }

    /** Without its quadratic terms, if the problem is Stokes flow. */
    public PressureEquation equationFor(FlowProblem problem) {
        return problem.convects() ? equation : equation.linearised();
    }

    public double soundSpeedFor(double drivingSpeed) {
        return soundSpeed.orElse(drivingSpeed / mach);
    }

    public boolean marchesToSteadyState() {
        return Double.isInfinite(duration);
    }
}
