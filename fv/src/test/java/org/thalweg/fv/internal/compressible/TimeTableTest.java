package org.thalweg.fv.internal.compressible;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class TimeTableTest {
    private static final int STEPS = 10_000;

    @Test
    void followsASineFromFewValues() {
        assertTrue(evaluationsToFollow(t -> 1e-9 * Math.sin(20 * t), 1e-14) < STEPS / 4);
    }

    @Test
    void meetsAJumpInItsOwnStep() {
        assertTrue(evaluationsToFollow(t -> t < 0.33333 ? 0 : 1, 1e-12) < STEPS / 10);
    }

    @Test
    void looksAtNoTimeBeyondTheLast() {
        evaluationsToFollow(t -> Math.sqrt(1 - t), 1e-5);
    }

    private static int evaluationsToFollow(DoubleUnaryOperator data, double tolerance) {
        var count = new AtomicInteger();
        TimeTable.Source source = (time, blocks) -> {
            count.incrementAndGet();
            blocks[0][0] = data.applyAsDouble(time);
        };
        var table = new TimeTable(source, 1, 1);
        double[] value = new double[1];
        for (double step = 1; step <= STEPS; step++) {
            table.cover((step - 1) / STEPS, step / STEPS);
            table.fill(0, 0, step / STEPS, value);
            assertEquals(data.applyAsDouble(step / STEPS), value[0], tolerance, "in step " + step);
        }
        return count.get();
    }
}
