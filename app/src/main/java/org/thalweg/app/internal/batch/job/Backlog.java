package org.thalweg.app.internal.batch.job;

import java.nio.file.Path;
import java.util.Optional;

/** The jobs that a batch still needs, and where their results go. Any thread may call it. */
public interface Backlog {
    int size();

    /**
     * Takes the next job that no other command has, and waits if there is none. Empty if that job needs no computing after
     * all, or if the batch is to stop. To be called at most {@link #size} times.
     */
    Optional<Job> claim();

    /** Where a job's files belong. It may hold the checkpoints of an earlier try. */
    Path folderOf(String id);

    /** Records a claimed job as ended. Its files must be in its folder by then. */
    void settle(String id, Verdict verdict);

    /** Once true, it stays so. Jobs that are not settled go on the next time. */
    boolean wantsToStop();
}
