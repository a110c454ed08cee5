package org.thalweg.app.internal.cli;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;

/**
 * Turns Ctrl-C, or any other signal to end, into a request to stop. Java tells of a signal only by beginning to shut down,
 * so a hook holds the shutdown until the command is over, and then ends the process with the command's status.
 */
final class Interruption {
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private final PrintWriter err;
    private final Thread hook = new Thread(this::awaitCommand, "thalweg-interruption");
    private boolean installed;
    private volatile boolean deferred;
    private volatile boolean requested;

    Interruption(PrintWriter err) {
        this.err = err;
    }

    /** Sets whether a signal waits for the work that comes next. If not, it ends the process at once. */
    void defer(boolean waits) {
        deferred = waits;
        if (waits && !installed) {
            installed = true;
            Runtime.getRuntime().addShutdownHook(hook);
        }
    }

    boolean isRequested() {
        return requested;
    }

    /** To be called when the command has printed its last word. */
    void end(int exitStatus) {
        status.complete(exitStatus);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has the status now.
        }
    }

    private void awaitCommand() {
        if (deferred) {
            requested = true;
            err.println(System.lineSeparator() + "Stopping after this step, to write the results so far.");
            err.flush();
            Runtime.getRuntime().halt(status.join());
        }
    }
}
