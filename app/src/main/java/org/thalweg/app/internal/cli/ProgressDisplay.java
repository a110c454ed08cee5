package org.thalweg.app.internal.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.thalweg.app.internal.run.Progress;

/** Progress as a bar on a terminal, which is wiped at the end; anywhere else, as a line per step. */
final class ProgressDisplay implements Progress {
    /** Fixed, since asking the terminal for its width needs native code or a child process. */
    private static final int WIDTH = 79;

    private static final int REFRESH_MILLIS = 100;
    private static final int UNKNOWN_LIMIT = -1;

    private final PrintWriter err;
    private final ProgressBar bar;
    private boolean closed;

    ProgressDisplay(PrintWriter err) {
        this.err = err;
        this.bar = new ProgressBarBuilder()
                .setInitialMax(UNKNOWN_LIMIT)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REFRESH_MILLIS)
                .hideEta()
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                .build();
    }

    static Progress on(PrintWriter err, String caseName) {
        if (isTerminal()) {
            return new ProgressDisplay(err);
        }
        return (step, limit, state) -> err.println(caseName + " " + step + ": " + state);
    }

    @Override
    public void onStep(int step, OptionalInt limit, String state) {
        bar.maxHint(limit.orElse(UNKNOWN_LIMIT)).stepTo(step).setExtraMessage(state);
    }

    @Override
    public void close() {
        wipe();
        bar.close();
    }

    /** The bar comes back below the line at its next change. */
    synchronized void printAbove(String line) {
        draw(" ".repeat(WIDTH) + "\r");
        err.println(line);
    }

    private synchronized void draw(String line) {
        if (!closed) {
            err.print("\r" + line);
            err.flush();
        }
    }

    private synchronized void wipe() {
        draw(" ".repeat(WIDTH) + "\r");
        closed = true;
    }

    /** Java can only tell of standard input and output; Linux can tell of standard error itself. */
    private static boolean isTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return Optional.ofNullable(System.console())
                    .filter(ProgressDisplay::isTerminal)
                    .isPresent();
        }
    }

    /** Since Java 22, redirected streams have a console too, and a method tells them apart. */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
