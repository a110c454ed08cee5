package org.thalweg.app.internal.run;

import java.util.OptionalInt;

/** Hears how a run is getting on. */
@FunctionalInterface
public interface Progress extends AutoCloseable {
    Progress SILENT = (step, limit, state) -> {};

    /**
     * Called after each iteration of a design, or each nonlinear step of a solve.
     *
     * @param limit the most steps there can be, if that is known
     * @param state a few figures, as text
     */
    void onStep(int step, OptionalInt limit, String state);

    /** Hears a sentence that matters even to someone who follows no steps. */
    default void onNote(String note) {}

    /** Hears early of a warning that the outcome will list too. */
    default void onWarning(String warning) {
        onNote("warning: " + warning);
    }

    /** Asked between the iterations of a design, and the steps of a transient run. Once true, it stays so. */
    default boolean wantsToStop() {
        return false;
    }

    @Override
    default void close() {}
}
