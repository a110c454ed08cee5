package org.thalweg.app.internal.batch.job;

import java.io.Serializable;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.results.Status;

/**
 * How a job ended.
 *
 * @param limit what it ran into, if anything: seconds, or megabytes
 */
public record Verdict(Status status, String message, Cause cause, double limit) implements Serializable {
    static final String FOR_MORE_MEMORY = "fewer --jobs leave each run more; on Spark, set spark.thalweg.memory";

    public enum Cause {
        /** The case itself, so another try would end the same way. */
        CASE,
        TIME_LIMIT,
        MEMORY,
        /** Something else, such as a process that was killed or a full disk. */
        ACCIDENT
    }

    public static Verdict accident(String message) {
        return new Verdict(Status.FAILED, message, Cause.ACCIDENT, 0);
    }

    static Verdict outOfTime(double seconds) {
        return new Verdict(
                Status.STOPPED,
                "it exceeded its time limit of " + Numbers.brief(seconds) + " s. Raise the limit to go on with it",
                Cause.TIME_LIMIT,
                seconds);
    }

    static Verdict outOfMemory(long megabytes) {
        return new Verdict(
                Status.FAILED,
                "out of memory, with a limit of " + megabytes
                        + " MB. Use a smaller mesh, or raise any -Xmx that you gave (" + FOR_MORE_MEMORY + ")",
                Cause.MEMORY,
                (double) megabytes);
    }

    /** Whether a try within these limits could end otherwise. */
    public boolean isWorthAnotherTry(double seconds, long megabytes) {
        return switch (cause) {
            case CASE -> false;
            case TIME_LIMIT -> seconds > limit;
            case MEMORY -> megabytes > limit;
            case ACCIDENT -> true;
        };
    }
}
