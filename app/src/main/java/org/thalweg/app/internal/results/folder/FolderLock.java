package org.thalweg.app.internal.results.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import org.thalweg.mesh.internal.io.AtomicFiles;

/**
 * Keeps other runs out of a folder, by a lock that the system frees however a process ends. The file that bears it goes with
 * its last holder, and so do the folders that were made for it and stayed empty.
 *
 * <p>Every holder locks the first byte. Those who share the folder also lock a byte that stands for their work.
 */
public final class FolderLock implements AutoCloseable {
    static final String FILE = ".thalweg-lock";

    /** Outlasts a holder that is just leaving. */
    private static final int TRIES = 10;

    private static final Duration BETWEEN_TRIES = Duration.ofMillis(20);

    /** The byte that is locked while a newcomer looks for other work, and the first of those that it looks at. */
    private static final long TURN = 1, FIRST_WORK = 2;

    /** By the file's real path. A process opens it only once, since closing any copy would free the lock. */
    private static final Map<Path, FolderLock> HELD = new HashMap<>();

    private final Path file;
    private final FileChannel channel;

    /** The byte of the work for which the folder is shared, if it is. */
    private final OptionalLong work;

    /** The innermost first. */
    private final List<Path> madeFolders;

    private int holders = 1;

    private FolderLock(Path file, FileChannel channel, OptionalLong work, List<Path> madeFolders) {
        this.file = file;
        this.channel = channel;
        this.work = work;
        this.madeFolders = madeFolders;
    }

    /** Throws a {@link FolderInUseException} if anyone has the folder. */
    public static FolderLock alone(Path folder) {
        return take(folder, OptionalLong.empty());
    }

    /** Throws a {@link FolderInUseException} if someone has the folder alone, or for work of another name. */
    public static FolderLock shared(Path folder, String work) {
        return take(folder, OptionalLong.of(FIRST_WORK + 1 + Integer.toUnsignedLong(work.hashCode())));
    }

    private static FolderLock take(Path folder, OptionalLong work) {
        List<Path> missing = new ArrayList<>();
        for (Path above = folder.toAbsolutePath(); above != null && Files.notExists(above); above = above.getParent()) {
            missing.add(above);
        }
        for (int triesLeft = TRIES; triesLeft > 0; triesLeft--) {
            try {
                Path file = madeIfMissing(folder).resolve(FILE);
                synchronized (HELD) {
                    FolderLock held = HELD.get(file);
                    if (held != null && work.isPresent() && work.equals(held.work)) {
                        held.holders++;
                        return held;
                    }
                    if (held == null) {
                        FileChannel channel = open(file);
                        // A mark that stays is on a file that is in place after all.
                        if (locks(channel, work.isPresent())
                                && (channel.size() == 0 || triesLeft == 1)
                                && (work.isEmpty() || joins(channel, work.getAsLong()))) {
                            var lock = new FolderLock(file, channel, work, missing);
                            HELD.put(file, lock);
                            return lock;
                        }
                        channel.close();
                    }
                }
            } catch (IOException e) {
                // One who leaves may have just removed the folder.
                if (!(e instanceof NoSuchFileException) || triesLeft == 1) {
                    throw new UncheckedIOException(
                            "cannot write " + folder.resolve(FILE) + ": " + AtomicFiles.reason(e), e);
                }
            }
            LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
        }
        throw new FolderInUseException(folder);
    }

    /** Returns its real path. Java would refuse to make a folder that is there as a link. */
    private static Path madeIfMissing(Path folder) throws IOException {
        return (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
    }

    private static FileChannel open(Path file) throws IOException {
        return FileChannel.open(
                file,
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
    }

    private static boolean locks(FileChannel channel, boolean isShared) {
        try {
            return channel.tryLock(0, 1, isShared) != null;
        } catch (OverlappingFileLockException heldByAnotherClassLoader) {
            return false;
        } catch (IOException unsupported) {
            // Some cluster file systems have no locks, which must not stop the work.
            return true;
        }
    }

    /** Locks the byte of this work, unless another process has that of any other. */
    private static boolean joins(FileChannel channel, long work) {
        try {
            FileLock turn = channel.lock(TURN, 1, false);
            try (turn;
                    FileLock below = channel.tryLock(FIRST_WORK, work - FIRST_WORK, false);
                    FileLock above = channel.tryLock(work + 1, Long.MAX_VALUE - work - 1, false)) {
                return below != null && above != null && channel.tryLock(work, 1, true) != null;
            }
        } catch (IOException unsupported) {
            return true;
        }
    }

    @Override
    public void close() {
        synchronized (HELD) {
            if (--holders == 0) {
                HELD.remove(file);
                try {
                    removeUnlessHeldElsewhere();
                    for (Path folder : madeFolders) {
                        Files.delete(folder);
                    }
                } catch (IOException notEmpty) {
                    // What stays is in nobody's way.
                }
            }
        }
    }

    private void removeUnlessHeldElsewhere() throws IOException {
        boolean isShared = work.isPresent();
        if (isShared) {
            channel.close();
        }
        try (FileChannel last = isShared ? open(file) : channel) {
            if (!isShared || (locks(last, false) && last.size() == 0)) {
                Files.delete(file);
                // Another process may have opened the file just before. This mark tells it that its lock there is void.
                last.write(ByteBuffer.allocate(1));
            }
        }
    }
}
