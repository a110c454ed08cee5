package org.thalweg.physics.internal.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.SolveFailedException;

class TimeLoopTest {
    private final List<Double> sizes = new ArrayList<>();
    private final List<Double> outputs = new ArrayList<>();

    @Test
    void dividesEachIntervalEvenlyAndLandsOnItsEnd() {
        run(new Uniform(t -> 1, t -> 1), Schedule.until(1).withStep(0.15).withOutputEvery(0.4));
        assertEquals(List.of(0.4, 0.8, 1.0), outputs);
        assertEquals(8, sizes.size());
        for (int step = 0; step < 8; step++) {
            assertEquals(step < 6 ? 0.4 / 3 : 0.1, sizes.get(step), 1e-15);
        }
    }

    @Test
    void roundOffAddsNeitherStepsNorOutputs() {
        run(new Uniform(t -> 1, t -> 1), Schedule.until(2.1).withStep(1e-4).withOutputEvery(0.7));
        assertEquals(List.of(0.7, 1.4, 2.1), outputs);
        assertEquals(21_000, sizes.size());
    }

    @Test
    void followsTheSuggestedStep() {
        run(new Uniform(t -> 1, t -> t < 0.499 ? 0.1 : 0.01), Schedule.until(1));
        assertEquals(List.of(1.0), outputs);
        assertEquals(5 + 50, sizes.size());
    }

    @Test
    void stopsAtTheFirstStateThatIsNotFinite() {
        var stepper = new Uniform(t -> Math.sqrt(0.6 - t), t -> 0.25);
        String message = assertThrows(SolveFailedException.class, () -> run(stepper, Schedule.until(1)))
                .getMessage();
        assertTrue(message.contains("near [2.0, 3.0] between t = 0.5 and 0.75"), message);
        assertEquals(2, sizes.size());
    }

    @Test
    void givesUpWhenTheStepsCollapse() {
        var stepper = new Uniform(t -> 1, t -> (0.5 - t) / 2);
        assertThrows(SolveFailedException.class, () -> run(stepper, Schedule.until(1)));
        assertEquals(0.5, stepper.time(), 1e-9);
    }

    private void run(Stepper stepper, Schedule schedule) {
        TimeLoop.run(stepper, schedule, (size, isOutputTime) -> {
            sizes.add(size);
            if (isOutputTime) {
                outputs.add(stepper.time());
            }
        });
    }

    /** One cell, whose speed and suggested step are given functions of time. */
    private static final class Uniform implements Stepper {
        private final DoubleUnaryOperator speed;
        private final DoubleUnaryOperator step;
        private double now;

        Uniform(DoubleUnaryOperator speed, DoubleUnaryOperator step) {
            this.speed = speed;
            this.step = step;
        }

        @Override
        public double time() {
            return now;
        }

        @Override
        public double suggestedStep(double duration) {
            return step.applyAsDouble(now);
        }

        @Override
        public void advanceTo(double time) {
            now = time;
        }

        @Override
        public double kineticEnergy() {
            return Math.pow(speed.applyAsDouble(now), 2) / 2;
        }

        @Override
        public double largestDivergence() {
            return 0;
        }

        @Override
        public void exchange(StateExchange checkpoint) {
            now = checkpoint.number("time", now);
        }

        @Override
        public int linearIterations() {
            return 0;
        }

        @Override
        public void sample(Samples samples) {
            samples.add(new double[] {2, 3}, 1, new double[] {speed.applyAsDouble(now), 0}, 0);
        }

        @Override
        public FlowSolution solution() {
            throw new AssertionError("the loop must not pay for a whole solution");
        }
    }
}
