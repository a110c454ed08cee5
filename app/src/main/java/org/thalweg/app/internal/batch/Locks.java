package org.thalweg.app.internal.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.thalweg.mesh.internal.io.AtomicFiles;

/**
 * Keeps two commands from computing one run at once. Each run stands for one byte of an empty file, and the system frees
 * the locks on them however a process ends.
 */
final class Locks implements AutoCloseable {
    /** As many of an id's digits as make a position in a file. */
    private static final int DIGITS = 15;

    static final Duration BETWEEN_TRIES = Duration.ofMillis(200);

    /** Stands for the table and the report. */
    private static final String TABLE = "0".repeat(DIGITS);

    private final FileChannel channel;
    private final Map<String, FileLock> held = new HashMap<>();

    Locks(Path folder) {
        try {
            Files.createDirectories(folder);
            channel = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to " + folder + ": " + AtomicFiles.reason(e), e);
        }
    }

    /** False if another command has the run. */
    synchronized boolean take(String id) {
        try {
            FileLock lock = channel.tryLock(Long.parseLong(id.substring(0, DIGITS), 16), 1, false);
            if (lock != null) {
                held.put(id, lock);
            }
            return lock != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException unsupported) {
            // Some cluster file systems have no locks. Shards need none.
            return true;
        }
    }

    /** Waits until no other command is gathering the table, and keeps them from it until this is closed. */
    void takeTable() {
        while (!take(TABLE)) {
            LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
        }
    }

    synchronized void release(String id) {
        try {
            FileLock lock = held.remove(id);
            if (lock != null) {
                lock.release();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot unlock the run " + id, e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot unlock the runs", e);
        }
    }
}
