package org.thalweg.physics.internal.time;

import java.util.Arrays;
import org.thalweg.physics.internal.SolveFailedException;

/**
 * Takes any method from its present time to the end. The way to the next output time is cut into equal steps, so the loop
 * lands on it exactly, and never by a sliver of a step. It keeps no state but the stepper's own.
 */
public final class TimeLoop {
    /** Of the whole run. Shorter steps would never get there. */
    private static final double SHORTEST_STEP = 1e-12;

    /** Hears of each step, and may then look at the stepper. */
    @FunctionalInterface
    public interface Listener {
        Listener SILENT = (size, isOutputTime) -> {};

        /** The end is an output time too. */
        void onStep(double size, boolean isOutputTime);
    }

    private TimeLoop() {}

    /**
     * Runs to the end. The listener never hears of a state that is not finite.
     *
     * @throws SolveFailedException if the flow blows up or a step fails
     */
    public static void run(Stepper stepper, Schedule schedule, Listener listener) {
        double end = schedule.endTime();
        while (stepper.time() < end) {
            double now = stepper.time(), stop = schedule.nextStop(now);
            double longest = schedule.step().orElseGet(() -> stepper.suggestedStep(end));
            if (!(longest >= SHORTEST_STEP * end)) {
                throw new SolveFailedException("the time step is only " + (float) longest + " at t = " + (float) now
                        + ", too short to reach the end. Look for data that grow without bound, or give a longer"
                        + " solver.time_step");
            }
            double steps = Math.ceil((stop - now) / longest - Schedule.SLACK);
            double next = steps <= 1 ? stop : now + (stop - now) / steps;
            stepper.advanceTo(next);
            if (!Double.isFinite(stepper.kineticEnergy())) {
                throw blowUp(stepper, now);
            }
            listener.onStep(next - now, steps <= 1);
        }
    }

    private static SolveFailedException blowUp(Stepper stepper, double lastGoodTime) {
        var where = new StringBuilder();
        stepper.sample((point, weight, velocity, pressure) -> {
            if (where.isEmpty() && !Arrays.stream(velocity).allMatch(part -> Double.isFinite(part * part))) {
                where.append(" near ")
                        .append(Arrays.stream(point).mapToObj(x -> (float) x).toList());
            }
        });
        return new SolveFailedException("the flow blew up" + where + " between t = " + (float) lastGoodTime + " and "
                + (float) stepper.time() + ". Try a shorter solver.time_step or a finer mesh");
    }
}
