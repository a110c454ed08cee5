package org.thalweg.fv.internal.compressible;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.VectorField;
import org.thalweg.physics.internal.time.Stepper;

/**
 * Finds the speed that a Mach number refers to. It is the largest of the speeds at the start and on the boundary, those
 * that the pressures and the force could drive, and that of viscous diffusion, which is all that a creeping flow has.
 */
public final class DrivingSpeed {
    private static final int TIMES = 64;
    private static final int FORCE_POINTS = 256;

    /** Multiples of the golden ratio keep in step with no period. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /**
     * In a channel of width H, the diffusion of pressure carries {@code 12 (nu / (H c))^2} of the flow. With this factor on
     * {@code 2 / H}, that share is the squared Mach number.
     */
    private static final double CHANNEL = Math.sqrt(3);

    private final Random random = new Random(0);
    private final double[][] points = new double[FORCE_POINTS][];
    private long count;
    private double measure;
    private double squaredSpeed;
    private double meanPressure;
    private double pressureSpread;

    private DrivingSpeed() {}

    /**
     * Looks at the whole run.
     *
     * @param wallArea of the boundary on which the velocity is given
     * @param start visits the flow at time zero
     * @param onBoundary from a time to the largest given speed, or {@link #ofPressure} of a given pressure less the ambient
     */
    public static double of(
            FlowProblem problem,
            double duration,
            double wallArea,
            Consumer<Stepper.Samples> start,
            DoubleUnaryOperator onBoundary) {
        var survey = new DrivingSpeed();
        start.accept(survey::add);
        double length = Math.pow(survey.measure, 1.0 / survey.points[0].length);
        double viscous = problem.fluid().viscosity()
                / problem.fluid().density()
                * Math.max(1 / length, CHANNEL * wallArea / survey.measure);
        double speed = Math.max(
                Math.max(Math.sqrt(survey.squaredSpeed), viscous),
                ofPressure(problem, Math.sqrt(survey.pressureSpread / survey.measure)));
        for (int look = 0; look < (Double.isFinite(duration) ? TIMES : 1); look++) {
            double time = look == 0 ? 0 : duration * (look * GOLDEN % 1);
            double push =
                    problem.force().map(force -> survey.largest(force, time)).orElse(0.0);
            speed = Math.max(speed, Math.max(onBoundary.applyAsDouble(time), ofPressure(problem, push * length)));
        }
        return speed;
    }

    /** Bernoulli's speed for a difference of pressure. */
    public static double ofPressure(FlowProblem problem, double difference) {
        return Math.sqrt(2 * Math.abs(difference) / problem.fluid().density());
    }

    private void add(double[] point, double weight, double[] velocity, double pressure) {
        // A reservoir keeps an even sample of the points.
        long slot = count < FORCE_POINTS ? count : random.nextLong(count + 1);
        count++;
        if (slot < FORCE_POINTS) {
            points[(int) slot] = point.clone();
        }
        squaredSpeed = Math.max(squaredSpeed, Vectors.dot(velocity, velocity));
        measure += weight;
        double offset = pressure - meanPressure;
        meanPressure += weight / measure * offset;
        pressureSpread += Math.max(0, weight * offset * (pressure - meanPressure));
    }

    private double largest(VectorField force, double time) {
        double[] value = new double[points[0].length];
        return Arrays.stream(points, 0, (int) Math.min(count, FORCE_POINTS))
                .mapToDouble(point -> {
                    force.fill(point, time, value);
                    return Vectors.norm(value);
                })
                .max()
                .orElseThrow();
    }
}
