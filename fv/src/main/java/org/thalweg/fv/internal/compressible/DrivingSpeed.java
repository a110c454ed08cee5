package org.thalweg.fv.internal.compressible;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.Stepper;

/**
 * Finds the speed that a Mach number refers to. It is the largest of the speeds at the start and on the boundary, those
 * that the pressures and the force could drive, that of viscous diffusion, which is all that a creeping flow has, and that
 * of news which crosses the domain as fast as the boundary values change.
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

    /** Of the run: the interval over which a rate of change is taken. */
    private static final double INSTANT = 1e-6;

    /** Of the squared speed on the boundary. A smaller swing makes no sound that matters, and may be rounding. */
    private static final double LEAST_SWING = 1e-3;

    private final Random random = new Random(0);
    private final double[][] points = new double[FORCE_POINTS][];
    private final double[] lowest = new double[3];
    private final double[] highest = new double[3];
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
        double waveNumber = wallArea == 0 && has(problem, Condition.Periodic.class)
                ? 2 * Math.PI / survey.longestExtent()
                : Math.max(1 / length, CHANNEL * wallArea / survey.measure);
        double nu = problem.fluid().viscosity() / problem.fluid().density(),
                drag = problem.drag() / problem.fluid().density();
        double viscous = Math.max(nu * waveNumber, Math.sqrt(nu * drag));
        double speed = Math.max(
                Math.max(Math.sqrt(survey.squaredSpeed), viscous),
                ofPressure(problem, Math.sqrt(survey.pressureSpread / survey.measure)));
        for (int look = 0; look < (Double.isFinite(duration) ? TIMES : 1); look++) {
            double time = timeOf(look, duration);
            double push =
                    problem.force().map(force -> survey.largest(force, time)).orElse(0.0);
            speed = Math.max(speed, Math.max(onBoundary.applyAsDouble(time), ofPressure(problem, push * length)));
        }
        // An open domain takes up fluid while its pressure settles, so there a short run counts as half a period.
        double frequency = Math.max(
                frequency(onBoundary, duration), has(problem, Condition.Pressure.class) ? Math.PI / duration : 0);
        // Under a strong drag the pressure diffuses rather than travels, by c^2 / drag.
        double tone = Math.max(frequency, Math.sqrt(drag * Math.max(frequency, 1 / duration)));
        // The deepest tone of the domain, pi c / extent, is at least this over the Mach number.
        return Math.max(speed, tone * survey.longestExtent() / Math.PI);
    }

    private static boolean has(FlowProblem problem, Class<? extends Condition> kind) {
        return problem.boundaries().stream().anyMatch(boundary -> kind.isInstance(boundary.condition()));
    }

    static double timeOf(int look, double duration) {
        return look == 0 ? 0 : duration * (look * GOLDEN % 1);
    }

    /**
     * The angular frequency of a sine, roughly, and zero for a constant. It is taken from the upper quartile of the slopes,
     * so that a short ramp or a jump does not shorten the steps of the whole run.
     */
    static double frequency(DoubleUnaryOperator speed, double duration) {
        if (Double.isInfinite(duration)) {
            return 0;
        }
        double[] slopes = new double[TIMES];
        var squares = new DoubleSummaryStatistics();
        double instant = INSTANT * duration;
        for (int look = 0; look < TIMES; look++) {
            double time = timeOf(look, duration);
            double now = speed.applyAsDouble(time), soon = speed.applyAsDouble(time + instant);
            squares.accept(now * now);
            slopes[look] = Math.abs(soon * soon - now * now) / instant;
        }
        Arrays.sort(slopes);
        double swing = squares.getMax() - squares.getMin();
        return swing > LEAST_SWING * squares.getMax() ? slopes[3 * TIMES / 4] / swing : 0;
    }

    /** Bernoulli's speed for a difference of pressure. */
    public static double ofPressure(FlowProblem problem, double difference) {
        return Math.sqrt(2 * Math.abs(difference) / problem.fluid().density());
    }

    private void add(double[] point, double weight, double[] velocity, double pressure) {
        // A reservoir keeps an even sample of the points.
        long slot = count < FORCE_POINTS ? count : random.nextLong(count + 1);
        for (int axis = 0; axis < point.length; axis++) {
            lowest[axis] = count == 0 ? point[axis] : Math.min(lowest[axis], point[axis]);
            highest[axis] = count == 0 ? point[axis] : Math.max(highest[axis], point[axis]);
        }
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

    private double longestExtent() {
        double longest = 0;
        for (int axis = 0; axis < lowest.length; axis++) {
            longest = Math.max(longest, highest[axis] - lowest[axis]);
        }
        return longest;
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
