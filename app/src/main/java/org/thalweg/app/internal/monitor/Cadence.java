package org.thalweg.app.internal.monitor;

import org.thalweg.physics.internal.time.TimeLoop;

/** How often a flow is looked at. It follows from counts and never from the clock, so that results can be repeated. */
record Cadence(TimeLoop loop, int cells) {
    /** A run is short up to this many steps, and steps times cells. */
    private static final double SHORT_STEPS = 1000, SHORT_WORK = 1e7;

    /** A row costs about a step. A long run has this many for each root of its steps, up to the most. */
    private static final double ROWS_PER_ROOT = 20, MOST_ROWS = 40_000;

    /** A survey of the whole flow costs many rows. This many are enough, unless they would lie too many rows apart. */
    private static final int SURVEYS = 200, MOST_ROWS_PER_SURVEY = 10;

    long stepsPerRow() {
        int perLook = loop.stepper().stepsPerLook();
        double steps = (double) (loop.steps()
                + loop.stepsIn(loop.schedule().endTime() - loop.stepper().time()));
        if (perLook == 1 || (steps <= SHORT_STEPS && steps * cells <= SHORT_WORK)) {
            return 1;
        }
        double rows = Math.min(ROWS_PER_ROOT * Math.sqrt(steps), MOST_ROWS);
        return perLook * Math.max(1, Math.round(steps / rows / perLook));
    }

    /** For an integral over this much time. */
    long stepsPerSurvey(double duration) {
        long perRow = stepsPerRow(), rows = loop.stepsIn(duration) / perRow;
        return loop.stepper().stepsPerLook() == 1
                ? 1
                : perRow * Math.max(1, Math.min(rows / SURVEYS, MOST_ROWS_PER_SURVEY));
    }

    /** The next multiple of the interval. Looks thus fall together, and can share one solution. */
    long next(long interval) {
        return (loop.steps() / interval + 1) * interval;
    }
}
