package org.thalweg.linalg.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads behind {@link Workers}. Unlike those of an executor they spin briefly before they sleep, since the next
 * job often comes sooner than a thread can wake, and a caller that waits for its last task helps with the jobs that this
 * task starts. A caller that is itself inside a task does not, so a thread never has two unrelated tasks open.
 */
final class ThreadPool {
    private static final int SPINS = 2000;

    /** A monitor, since a thread that waits for one allocates nothing. */
    private final Object lock = new Object();

    /** Counts the jobs started and finished, so that a spinning thread has one word to watch. */
    private final AtomicInteger changes = new AtomicInteger();

    /** Unfinished jobs, oldest first. Guarded by the lock. */
    private final List<Job> open = new ArrayList<>();

    /** Finished jobs, to be used again, so that a job allocates nothing. Guarded by the lock. */
    private final List<Job> spare = new ArrayList<>();

    private volatile boolean stopped;

    private ThreadPool() {}

    static ThreadPool start(int threads) {
        var pool = new ThreadPool();
        for (int i = 0; i < threads; i++) {
            var thread = new Thread(() -> pool.waitUntil(() -> pool.stopped, true), "thalweg-worker");
            thread.setDaemon(true);
            thread.start();
        }
        return pool;
    }

    void run(int count, IntConsumer task) {
        Job job;
        boolean outermost;
        synchronized (lock) {
            job = spare.isEmpty() ? new Job() : spare.remove(spare.size() - 1);
            job.begin(count, task);
            outermost = open.isEmpty();
            open.add(job);
            announce();
        }
        job.work();
        waitUntil(job.isFinished, outermost);
        // A job that has failed is not used again.
        job.rethrowFailure();
        synchronized (lock) {
            job.task = ThreadPool::nothing;
            spare.add(job);
        }
    }

    /** The task of a spare job, which must not keep the data of its last one alive. */
    private static void nothing(int index) {}

    void stop() {
        stopped = true;
        synchronized (lock) {
            announce();
        }
    }

    private void waitUntil(BooleanSupplier done, boolean helping) {
        for (int seen = changes.get(); !done.getAsBoolean(); seen = changes.get()) {
            Job job = helping ? joinJobWithTasksLeft() : null;
            if (job == null) {
                awaitChange(seen);
            } else {
                job.work();
            }
        }
    }

    private @Nullable Job joinJobWithTasksLeft() {
        synchronized (lock) {
            for (int at = 0; at < open.size(); at++) {
                Job job = open.get(at);
                if (job.started.get() < job.count) {
                    job.hands++;
                    return job;
                }
            }
            return null;
        }
    }

    private void awaitChange(int seen) {
        for (int spin = 0; spin < SPINS; spin++) {
            if (changes.get() != seen) {
                return;
            }
            Thread.onSpinWait();
        }
        boolean wasInterrupted = false;
        synchronized (lock) {
            while (changes.get() == seen) {
                try {
                    lock.wait();
                } catch (InterruptedException interruption) {
                    wasInterrupted = true;
                }
            }
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** A thread leaves only when all tasks have started, so they have ended when the last one leaves. */
    private void leave(Job job) {
        synchronized (lock) {
            if (--job.hands == 0) {
                open.remove(job);
                job.finished = true;
                announce();
            }
        }
    }

    private void announce() {
        changes.incrementAndGet();
        lock.notifyAll();
    }

    private final class Job {
        final AtomicInteger started = new AtomicInteger();
        volatile boolean finished;
        final BooleanSupplier isFinished = () -> finished;
        int count;
        IntConsumer task = ThreadPool::nothing;

        /** The threads that are at work on it. Guarded by the lock. */
        int hands;

        private volatile int failedIndex = Integer.MAX_VALUE;
        private @Nullable Throwable failure;

        void begin(int taskCount, IntConsumer newTask) {
            count = taskCount;
            task = newTask;
            started.set(0);
            finished = false;
            hands = 1;
        }

        void work() {
            for (int index = started.getAndIncrement(); index < count; index = started.getAndIncrement()) {
                try {
                    if (index < failedIndex) {
                        task.accept(index);
                    }
                } catch (RuntimeException | Error thrown) {
                    recordFailure(index, thrown);
                }
            }
            leave(this);
        }

        /** Of several failures the one with the lowest index counts, as it would on a single thread. */
        private synchronized void recordFailure(int index, Throwable thrown) {
            if (index < failedIndex) {
                failedIndex = index;
                failure = thrown;
            }
        }

        synchronized void rethrowFailure() {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }
    }
}
