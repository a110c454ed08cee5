package org.thalweg.app.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.internal.batch.job.Engine;
import org.thalweg.app.internal.batch.job.Job;
import org.thalweg.app.internal.batch.job.LocalEngine;
import org.thalweg.app.internal.batch.job.Share;
import org.thalweg.app.internal.batch.job.Verdict;
import org.thalweg.app.internal.batch.plan.BatchPlan;
import org.thalweg.app.internal.batch.plan.Entry;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.app.internal.results.Status;
import org.thalweg.app.internal.run.Progress;

class OpenRunsTest {
    private static final String FIRST = "1".repeat(16), SECOND = "2".repeat(16);
    private static final Verdict CONVERGED = new Verdict(Status.CONVERGED, "", Verdict.Cause.CASE, 0);

    @TempDir
    Path folder;

    private Ledger ledger() {
        return Ledger.in(folder);
    }

    private static List<Entry> entries(Map<String, String> files) {
        return Stream.of(FIRST, SECOND)
                .map(id -> new Entry(id, Map.of(), () -> new Job(id, "case.toml", "", false, files, 1)))
                .toList();
    }

    private OpenRuns backlog(Map<String, String> files) {
        return new OpenRuns(
                entries(files), ledger(), id -> ledger().verdictOn(id).isEmpty(), Progress.SILENT);
    }

    private Path writeSummary(String id) {
        try (var run = ResultFolder.claim(ledger().folderOf(id), note -> {})) {
            return run.write("summary.json", "{}");
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void twoCommandsShareTheRuns() {
        try (var one = backlog(Map.of());
                var other = backlog(Map.of())) {
            assertEquals(FIRST, one.claim().orElseThrow().id());
            assertEquals(SECOND, other.claim().orElseThrow().id());
            writeSummary(FIRST);
            one.settle(FIRST, CONVERGED);
            assertTrue(other.claim().isEmpty());
        }
    }

    @Test
    void noResultIsKeptUnderTheIdOfAnotherMesh() throws IOException {
        Path mesh = Files.writeString(folder.resolve("part.msh"), "coarse");
        try (var backlog = backlog(Map.of("domain.mesh", mesh.toString()))) {
            assertTrue(backlog.claim().isPresent());
            Files.writeString(mesh, "fine");
            Path summary = writeSummary(FIRST);
            backlog.settle(FIRST, CONVERGED);
            assertFalse(Files.exists(summary));
            assertTrue(backlog.claim().isEmpty());
        }
        for (String id : List.of(FIRST, SECOND)) {
            Verdict verdict = ledger().verdictOn(id).orElseThrow();
            assertEquals(Verdict.Cause.ACCIDENT, verdict.cause());
            assertTrue(verdict.message().contains("part.msh has changed"));
        }
    }

    @Test
    void aRunThatLackedMemoryIsOpenOnceItNeedNotShare() {
        var plan = new BatchPlan("sweep", List.of(), entries(Map.of()), 0, 1, Optional.empty(), List.of(), "");
        Engine sharing = new LocalEngine(runs -> new Share(runs, 1, 1000 / runs));
        var lack = new Verdict(Status.FAILED, "", Verdict.Cause.MEMORY, 500);
        ledger().record(FIRST, lack);
        ledger().record(SECOND, lack);
        assertEquals(List.of(), new Batch(plan, Shard.WHOLE, folder, sharing).openRuns());

        writeSummary(FIRST);
        ledger().record(FIRST, CONVERGED);
        assertEquals(plan.entries().subList(1, 2), new Batch(plan, Shard.WHOLE, folder, sharing).openRuns());
    }

    @Test
    void aStoppedRunWhoseSummaryIsLostHasNotEnded() {
        ledger().record(FIRST, new Verdict(Status.STOPPED, "", Verdict.Cause.CASE, 0));
        assertTrue(ledger().verdictOn(FIRST).isEmpty());
        writeSummary(FIRST);
        assertTrue(ledger().verdictOn(FIRST).isPresent());
    }
}
