package org.thalweg.app.internal.cli;

import java.io.PrintWriter;
import java.util.OptionalInt;
import org.thalweg.app.internal.run.Progress;

/** A run's link to the person who started it. Notes are printed even where steps are not shown. */
record Terminal(Progress steps, PrintWriter err, Interruption interruption, Warnings warnings) implements Progress {
    @Override
    public void onStep(int step, OptionalInt limit, String state) {
        steps.onStep(step, limit, state);
    }

    @Override
    public void onNote(String note) {
        if (steps instanceof ProgressDisplay bar) {
            bar.printAbove(note);
        } else {
            err.println(note);
        }
    }

    @Override
    public void onWarning(String warning) {
        Progress.super.onWarning(warning);
        warnings.printed(warning);
    }

    @Override
    public boolean wantsToStop() {
        return interruption.isRequested();
    }

    @Override
    public void close() {
        steps.close();
    }
}
