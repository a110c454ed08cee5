package org.thalweg.app.internal.batch.job;

import java.util.function.IntFunction;

/** Computes jobs, somewhere. */
public interface Engine {
    /** The heap of each job, if there are so many to do. The fewer they are, the more each may have. */
    long megabytes(int runs);

    /** Returns when every job is settled, or soon after the backlog wants to stop. */
    void work(Backlog backlog);

    /** The {@linkplain java.util.ServiceLoader service} by which the cluster module offers Spark. */
    interface OnSpark {
        /**
         * Connects to nothing before there is work.
         *
         * @param shareAmong a number of runs, if they were computed on this machine
         */
        Engine engine(String master, String batchName, IntFunction<Share> shareAmong);
    }
}
