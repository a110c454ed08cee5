package org.thalweg.app.internal;

import java.io.UncheckedIOException;
import org.thalweg.linalg.internal.HeapTooSmallException;

/** Words for what was thrown without being a mistake in the input or a failure of the method. */
public final class Faults {
    /** Follows advice on {@code JAVA_OPTS}. */
    public static final String WITHOUT_LAUNCHER = " (without the launcher, give that option to java).";

    private Faults() {}

    /** One line: what happened, and what to try. */
    public static String describe(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            long heap = Runtime.getRuntime().maxMemory();
            return "out of memory, with a limit of " + HeapTooSmallException.size(heap)
                    + ". Use fewer nodes, or raise the limit with " + HeapTooSmallException.optionFor(2 * heap)
                    + WITHOUT_LAUNCHER;
        }
        if (thrown instanceof HeapTooSmallException) {
            return thrown.getMessage() + WITHOUT_LAUNCHER;
        }
        if (thrown instanceof UncheckedIOException) {
            return thrown.getMessage() + ". Check the folder's permissions and free space.";
        }
        return "internal fault (" + thrown + "). Please report it, with the case and the output of --debug.";
    }

    /** Whether a larger heap could have spared this, be the lack met or foreseen. */
    public static boolean isLackOfMemory(Throwable thrown) {
        return thrown instanceof OutOfMemoryError
                || thrown instanceof HeapTooSmallException
                || (thrown.getCause() != null && isLackOfMemory(thrown.getCause()));
    }
}
