package org.thalweg.app.internal.batch.job;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.thalweg.linalg.internal.Workers;

/** Computes jobs on this machine, each process taking the next as soon as it is free. */
public record LocalEngine(Share share) implements Engine {
    @Override
    public long megabytes() {
        return share.megabytes();
    }

    @Override
    public void work(Backlog backlog) {
        var next = new AtomicInteger();
        var hasFailed = new AtomicBoolean();
        BooleanSupplier wantsToStop = () -> hasFailed.get() || backlog.wantsToStop();
        int slots = Math.min(share.jobs(), backlog.size());
        try (Workers threads = Workers.of(slots)) {
            threads.forEach(slots, slot -> {
                try (var process = new WorkerProcess(System.getProperty("java.class.path"), share)) {
                    for (int index = next.getAndIncrement();
                            index < backlog.size() && !wantsToStop.getAsBoolean();
                            index = next.getAndIncrement()) {
                        backlog.claim(index)
                                .ifPresent(job -> process.run(job, backlog.folderOf(job.id()), wantsToStop)
                                        .ifPresent(verdict -> backlog.settle(job.id(), verdict)));
                    }
                } catch (RuntimeException failure) {
                    hasFailed.set(true);
                    throw failure;
                }
            });
        }
    }
}
