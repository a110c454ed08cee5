package org.thalweg.bench.internal.suite;

import java.util.Arrays;
import org.thalweg.linalg.internal.Workers;

/** McCalpin's STREAM triad on arrays far larger than the cache: the limit of a loop that is bound by memory. */
public final class Triad {
    private static final int LENGTH = 1 << 24;

    private final Workers workers;
    private final double[][] streams = new double[3][LENGTH];

    public Triad(Workers workers) {
        this.workers = workers;
        Arrays.stream(streams).forEach(stream -> Arrays.fill(stream, 1));
    }

    /** Of one pass. It counts what is read and written, but not the lines that a cache reads before it overwrites them. */
    public double bytesPerSecond() {
        return 3.0 * Double.BYTES * LENGTH / Scores.bestSeconds(1, this::pass);
    }

    private void pass() {
        workers.forRanges(LENGTH, LENGTH / workers.threads(), (from, to) -> {
            double[] a = streams[0], b = streams[1], c = streams[2];
            for (int i = from; i < to; i++) {
                a[i] = b[i] + 3 * c[i];
            }
        });
    }
}
