package org.thalweg.app.internal.batch.job;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Computes jobs one after another in a Java process of its own, which alone can be held to a limit of time or memory. The
 * process is kept while all goes well, so that its code is compiled only once. For one thread at a time.
 */
public final class WorkerProcess implements AutoCloseable {
    /** A run is asked to stop at its time limit, and is ended this much later: a share of the limit, and some seconds. */
    private static final double GRACE_SHARE = 0.1, GRACE_SECONDS = 3;

    private static final long POLL_MILLIS = 50;

    private final String classPath;
    private final Share share;
    private @Nullable Process process;
    private BlockingQueue<Verdict> answers = new LinkedBlockingQueue<>();

    public WorkerProcess(String classPath, Share share) {
        this.classPath = classPath;
        this.share = share;
    }

    /** Goes on from any checkpoints in the folder. Empty if it was asked to stop first. */
    public Optional<Verdict> run(Job job, Path folder, BooleanSupplier wantsToStop) {
        Optional<Verdict> verdict;
        try {
            if (process == null || !process.isAlive()) {
                process = start();
            }
            Wire.send(new Wire.Order(job, folder.toAbsolutePath().toString(), share), process.getOutputStream());
            verdict = await(job.timeLimit(), wantsToStop);
        } catch (IOException failure) {
            verdict = Optional.of(Verdict.accident("its process could not be started (" + failure.getMessage() + ")"));
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            verdict = Optional.empty();
        }
        if (verdict.filter(ended -> ended.cause() == Verdict.Cause.CASE).isEmpty()) {
            close();
        }
        // Ctrl-C reaches the worker too, whose death is then no accident.
        return verdict.filter(ended -> ended.cause() != Verdict.Cause.ACCIDENT || !wantsToStop.getAsBoolean());
    }

    private Optional<Verdict> await(double timeLimit, BooleanSupplier wantsToStop) throws InterruptedException {
        long start = System.nanoTime();
        while (!wantsToStop.getAsBoolean()) {
            Verdict answer = answers.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (answer != null) {
                return Optional.of(answer);
            }
            if ((System.nanoTime() - start) * 1e-9 > timeLimit * (1 + GRACE_SHARE) + GRACE_SECONDS) {
                return Optional.of(Verdict.outOfTime(timeLimit));
            }
        }
        return Optional.empty();
    }

    private Process start() throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + share.megabytes() + "m",
                "-XX:ActiveProcessorCount=" + share.threads(),
                share.threads() == 1 ? "-XX:+UseSerialGC" : "-XX:+UseParallelGC",
                // As in the launcher: a large run keeps nearly all that it allocates.
                "-XX:NewRatio=4"));
        if (Files.exists(Path.of("/sys/kernel/mm/transparent_hugepage"))) {
            command.add("-XX:+UseTransparentHugePages");
        }
        command.addAll(List.of("-cp", classPath, Worker.class.getName()));
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        // These could name a second collector, or override the share of memory.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process started = builder.start();
        BlockingQueue<Verdict> heard = new LinkedBlockingQueue<>();
        answers = heard;
        var listener = new Thread(() -> listen(started, heard), "thalweg-verdicts");
        listener.setDaemon(true);
        listener.start();
        return started;
    }

    /** The end of the process counts as a last answer. */
    private static void listen(Process worker, BlockingQueue<Verdict> heard) {
        String said = "";
        try (BufferedReader in = worker.inputReader(Charset.defaultCharset())) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                Optional<Verdict> verdict = Wire.read(line, Verdict.class);
                verdict.ifPresent(heard::add);
                said = verdict.isPresent() ? "" : said.isBlank() ? line : said;
            }
        } catch (IOException broken) {
            worker.destroyForcibly();
        }
        heard.add(Verdict.accident(
                "its process ended with status " + worker.onExit().join().exitValue()
                        + (said.isBlank() ? ", perhaps killed for want of memory" : " (" + said.strip() + ")")
                        + ". Repeat the command to go on with it"));
    }

    /** Returns once the process has gone, and so writes no more. A later job starts another. */
    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
            process = null;
        }
    }
}
