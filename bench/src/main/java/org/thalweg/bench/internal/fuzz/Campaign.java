package org.thalweg.bench.internal.fuzz;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.physics.internal.IllPosedException;

/** Gives one parser many damaged inputs, and keeps the first input of each kind of fault. */
final class Campaign {
    private static final int PATIENCE_SECONDS = 30;

    /** In bytes, garbage included: in all, and for each byte of the input. More means that a count was believed. */
    private static final long MOST_ALLOCATED = 256L << 20, MOST_PER_BYTE = 4096;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Target target;
    private final Path folder;
    private final Set<String> places = new HashSet<>();
    private final List<String> faults = new ArrayList<>();
    private int accepted, refused;

    /** Inputs that are neither accepted nor refused are faults; each kind of those is described once. */
    record Tally(int accepted, int refused, List<String> faults) {}

    private Campaign(Target target, Path folder) {
        this.target = target;
        this.folder = folder;
    }

    /** The inputs depend on the seed alone, and those of a short campaign are the first of a long one. */
    static Tally run(Target target, int inputs, long seed, Path folder) throws IOException, InterruptedException {
        var campaign = new Campaign(target, folder.resolve(target.name()));
        campaign.run(inputs, new SplittableRandom(seed));
        return new Tally(campaign.accepted, campaign.refused, List.copyOf(campaign.faults));
    }

    private void run(int inputs, SplittableRandom random) throws IOException, InterruptedException {
        List<Sample> samples = target.samples().get();
        for (int index = 0; index < samples.size(); index++) {
            target.parser().accept(write(samples.get(index), "sample-" + index)); // a refused sample tests nothing
        }
        var mutator = new Mutator(random);
        ExecutorService reader = Executors.newSingleThreadExecutor(Campaign::daemon);
        try {
            for (int input = 0; input < inputs; input++) {
                int index = random.nextInt(samples.size());
                Sample good = samples.get(index);
                Map.Entry<String, byte[]> victim =
                        good.files().get(random.nextInt(good.files().size()));
                Sample damaged = good.with(victim.getKey(), mutator.damaged(victim.getValue()));
                if (!endsInTime(reader, damaged, write(damaged, "sample-" + index))) {
                    return;
                }
            }
        } finally {
            reader.shutdownNow();
        }
    }

    private boolean endsInTime(ExecutorService reader, Sample input, Path file)
            throws IOException, InterruptedException {
        try {
            boolean isAccepted = reader.submit(() -> accepts(file)).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            accepted += isAccepted ? 1 : 0;
            refused += isAccepted ? 0 : 1;
        } catch (ExecutionException thrown) {
            Throwable fault = thrown.getCause() == null ? thrown : thrown.getCause();
            keep(input, fault.getClass().getSimpleName() + " at " + placeOf(fault), String.valueOf(fault.getMessage()));
        } catch (TimeoutException hang) {
            keep(input, "a hang", "no answer in " + PATIENCE_SECONDS + " s");
            return false;
        }
        return true;
    }

    private boolean accepts(Path file) throws IOException {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        boolean isAccepted = true;
        try {
            target.parser().accept(file);
        } catch (BadInputException | MeshException | IllPosedException refusal) {
            isAccepted = false;
        }
        long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
        if (allocated > MOST_ALLOCATED + MOST_PER_BYTE * Files.size(file)) {
            throw new AssertionError("the parser allocated " + (allocated >> 20) + " MB");
        }
        return isAccepted;
    }

    private void keep(Sample input, String place, String message) throws IOException {
        if (places.add(place)) {
            faults.add(write(input, "fault-" + places.size()) + ": " + place + ": " + message);
        }
    }

    /** The innermost frame that is ours. */
    private static String placeOf(Throwable fault) {
        return Arrays.stream(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.thalweg."))
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .findFirst()
                .orElse("an unknown place");
    }

    private Path write(Sample sample, String name) throws IOException {
        for (Map.Entry<String, byte[]> file : sample.files()) {
            Path path = folder.resolve(name).resolve(file.getKey());
            if (!Files.deleteIfExists(path)) { // some file systems flush a file that is cut short and written again
                Files.createDirectories(path.resolveSibling(""));
            }
            Files.write(path, file.getValue());
        }
        return folder.resolve(name).resolve(sample.files().get(0).getKey());
    }

    /** A parser that hangs must not keep the program alive. */
    private static Thread daemon(Runnable work) {
        var thread = new Thread(work, "parser");
        thread.setDaemon(true);
        return thread;
    }
}
