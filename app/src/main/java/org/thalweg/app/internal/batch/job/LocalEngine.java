package org.thalweg.app.internal.batch.job;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.thalweg.linalg.internal.Workers;

/** Computes jobs on this machine, each process taking the next as soon as it is free. */
public record LocalEngine(IntFunction<Share> shareAmong) implements Engine {
    @Override
    public long megabytes(int runs) {
        return shareAmong.apply(runs).megabytes();
    }

    @Override
    public void work(Backlog backlog) {
        Share share = shareAmong.apply(backlog.size());
        var claims = new Semaphore(backlog.size());
        var hasFailed = new AtomicBoolean();
        BooleanSupplier wantsToStop = () -> hasFailed.get() || backlog.wantsToStop();
        int slots = Math.min(share.jobs(), backlog.size());
        try (Workers threads = Workers.of(slots)) {
            threads.forEach(slots, slot -> {
                try (var process = new WorkerProcess(System.getProperty("java.class.path"), share)) {
                    while (!wantsToStop.getAsBoolean() && claims.tryAcquire()) {
                        backlog.claim()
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
