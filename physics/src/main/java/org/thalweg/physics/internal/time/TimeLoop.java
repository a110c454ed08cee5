package org.thalweg.physics.internal.time;

import org.thalweg.physics.internal.SolveFailedException;

/**
 * Takes any method from its present time to the end. The way to the next output time is cut into equal steps, so the loop
 * lands on it exactly, and never by a sliver of a step. It looks at the flow only now and then, and allocates nothing.
 */
public final class TimeLoop {
    /** Of the whole run. Shorter steps would never get there. */
    private static final double SHORTEST_STEP = 1e-12;

    /** Of the energy, from one of the stepper's looks to the next. Faster growth may be the start of a blow-up. */
    static final double CALM_GROWTH = 2;

    /** Without convection a blow-up takes long to overflow, but no flow that grows past this is real. */
    private static final double ABSURD_MACH = 1e3;

    /** Hears of each step, and may then look at the stepper. */
    @FunctionalInterface
    public interface Listener {
        Listener SILENT = (size, isOutputTime) -> {};

        /** The end is an output time too. */
        void onStep(double size, boolean isOutputTime);
    }

    private final Stepper stepper;
    private final Schedule schedule;
    private long steps;
    private double latestStep = Double.NaN;
    private double energy;
    private boolean isOutputTime = true;
    private boolean isCalm = true;
    private boolean hasBlownUp;

    public TimeLoop(Stepper stepper, Schedule schedule) {
        this.stepper = stepper;
        this.schedule = schedule;
        energy = stepper.kineticEnergy();
    }

    /**
     * Runs to the end, and looks after every step. The listener never hears of a state that is not finite.
     *
     * @throws SolveFailedException if the flow blows up or a step fails
     */
    public static void run(Stepper stepper, Schedule schedule, Listener listener) {
        var loop = new TimeLoop(stepper, schedule);
        while (!loop.isOver()) {
            loop.advance(1);
            listener.onStep(loop.latestStep, loop.isOutputTime);
        }
    }

    /**
     * Steps to the next look: by at most this many steps, and no further than the stepper's own next look or the next
     * output time.
     *
     * @throws SolveFailedException if the flow blows up or a step fails
     */
    public void advance(long mostSteps) {
        int perLook = stepper.stepsPerLook();
        long first = steps, last = steps + Math.min(mostSteps, perLook - steps % perLook);
        double from = stepper.time(), before = energy;
        do {
            step();
        } while (steps < last && !isOutputTime);
        energy = stepper.kineticEnergy();
        isCalm = energy <= before * Math.pow(CALM_GROWTH, (double) (steps - first) / perLook);
        if (!Double.isFinite(energy) || (!isCalm && stepper.largestMach() > ABSURD_MACH)) {
            throw blowUp(Fastest.placeIn(stepper), from);
        }
    }

    private void step() {
        double end = schedule.endTime(), now = stepper.time(), stop = schedule.nextStop(now);
        double longest = schedule.step().isPresent() ? schedule.step().getAsDouble() : stepper.suggestedStep(end);
        if (!(longest >= SHORTEST_STEP * end)) {
            throw Double.isFinite(stepper.kineticEnergy())
                    ? collapse(longest)
                    : blowUp(Fastest.placeIn(stepper), now - latestStep);
        }
        double count = Math.ceil((stop - now) / longest - Schedule.SLACK);
        isOutputTime = count <= 1;
        double next = isOutputTime ? stop : now + (stop - now) / count;
        stepper.advanceTo(next);
        latestStep = next - now;
        steps++;
    }

    /**
     * Repeats steps that are known to blow up, one at a time. Between two looks an overflow spreads far, whereas just before
     * it the flow is fastest where the trouble began.
     *
     * @param lastGood the steps at the last look that found nothing amiss
     * @param failed the steps at the look after that
     */
    public SolveFailedException retrace(long lastGood, long failed) {
        while (steps < lastGood && !isOver()) {
            step();
        }
        String place = Fastest.placeIn(stepper);
        double from = stepper.time();
        while (steps < failed && !isOver()) {
            from = stepper.time();
            step();
            if (!Double.isFinite(stepper.kineticEnergy())) {
                break;
            }
            place = Fastest.placeIn(stepper);
        }
        return blowUp(place, from);
    }

    private SolveFailedException blowUp(String place, double from) {
        hasBlownUp = true;
        return new SolveFailedException("the flow blew up near " + place + " between t = " + (float) from + " and "
                + (float) stepper.time() + ". Try a shorter solver.time_step or a finer mesh");
    }

    private SolveFailedException collapse(double step) {
        return new SolveFailedException("the time step is only " + (float) step + " at t = " + (float) stepper.time()
                + ", too short to reach the end. The flow is fastest near " + Fastest.placeIn(stepper)
                + ". Look for data that grow without bound, or give a longer solver.time_step");
    }

    public Stepper stepper() {
        return stepper;
    }

    public Schedule schedule() {
        return schedule;
    }

    public boolean isOver() {
        return stepper.time() >= schedule.endTime();
    }

    /** Since time zero. */
    public long steps() {
        return steps;
    }

    /** Not a number before the first step. */
    public double latestStep() {
        return latestStep;
    }

    /** How many steps of the latest size this time takes; zero before the first step. */
    public long stepsIn(double duration) {
        return Math.round(duration / latestStep);
    }

    /** At the latest look. */
    public double kineticEnergy() {
        return energy;
    }

    /** The start and the end are output times too. */
    public boolean isOutputTime() {
        return isOutputTime;
    }

    /** False while the flow grows fast. That is no fault, but should it blow up, such a state is not one to go back to. */
    public boolean isCalm() {
        return isCalm;
    }

    public boolean hasBlownUp() {
        return hasBlownUp;
    }

    /** The loop's own state and the stepper's. */
    public void exchange(StateExchange checkpoint) {
        steps = checkpoint.count("steps", steps);
        latestStep = checkpoint.number("latest step", latestStep);
        energy = checkpoint.number("energy", energy);
        stepper.exchange(checkpoint.within("stepper"));
    }
}
