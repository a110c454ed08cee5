package org.thalweg.app.internal.batch.job;

/** Computes jobs, somewhere. */
public interface Engine {
    /** The heap of each job. */
    long megabytes();

    /** Returns when every job is settled, or soon after the backlog wants to stop. */
    void work(Backlog backlog);

    /** The {@linkplain java.util.ServiceLoader service} by which the cluster module offers Spark. */
    interface OnSpark {
        /**
         * Connects to nothing before there is work.
         *
         * @param share what a job would get on this machine
         */
        Engine engine(String master, String batchName, Share share);
    }
}
