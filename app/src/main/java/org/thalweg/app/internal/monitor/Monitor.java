package org.thalweg.app.internal.monitor;

import org.thalweg.app.internal.results.Results;
import org.thalweg.physics.internal.time.StateExchange;
import org.thalweg.physics.internal.time.TimeLoop;

/** Notes something of a flow every so many steps, and makes results of it at the end. */
public abstract class Monitor {
    private final String name;
    private long dueStep;
    private long latestStep = -1;

    /** The name is that of its part of a checkpoint. */
    Monitor(String name) {
        this.name = name;
    }

    /** The count of steps at which it wants its next look. */
    public final long dueStep() {
        return dueStep;
    }

    /** Looks at the flow, unless it has done so since the last step. */
    public final void lookAt(TimeLoop loop) {
        if (loop.steps() > latestStep) {
            latestStep = loop.steps();
            dueStep = look();
        }
    }

    public final void exchangeWith(StateExchange checkpoint) {
        StateExchange part = checkpoint.within(name);
        dueStep = part.count("due step", dueStep);
        latestStep = part.count("latest step", latestStep);
        exchange(part);
    }

    /** Asks for a look at once. */
    final void lookAnew() {
        dueStep = 0;
        latestStep = -1;
    }

    /** Returns the next {@link #dueStep}. */
    abstract long look();

    abstract void exchange(StateExchange checkpoint);

    /** To be called after the last flow has been added. */
    public abstract void addTo(Results results);
}
