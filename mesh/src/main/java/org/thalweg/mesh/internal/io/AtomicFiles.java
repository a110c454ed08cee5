package org.thalweg.mesh.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** Replaces files in one step, so that a reader or an interrupted run finds the old content or the new, never half. */
public final class AtomicFiles {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final String DRAFT_PREFIX = ".thalweg-", DRAFT_SUFFIX = ".tmp";

    private AtomicFiles() {}

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes the file, creating its folder if need be. If anything fails, an earlier file stays as it was.
     *
     * @throws UncheckedIOException with a message for the user
     */
    public static void write(Path file, Content content) {
        try (Draft draft = draft(file, content)) {
            draft.commit();
        }
    }

    /** The first half of {@link #write}, for files that are to be replaced all or not at all. */
    public static Draft draft(Path file, Content content) {
        try {
            var draft = new Draft(file);
            boolean isComplete = false;
            try {
                draft.fill(content);
                isComplete = true;
                return draft;
            } finally {
                if (!isComplete) {
                    draft.close();
                }
            }
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** A file's next content, complete and on disk beside it. Closing discards it, unless it was committed. */
    public static final class Draft implements AutoCloseable {
        private final Path file;
        private final Path target;
        private final Path draft;
        private final CRC32C checksum = new CRC32C();

        private Draft(Path file) throws IOException {
            this.file = file;
            target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            // A sibling, since a move is atomic only within a file system. createTempFile would hide it from other
            // users.
            draft = target.resolveSibling(
                    DRAFT_PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + DRAFT_SUFFIX);
        }

        private void fill(Content content) throws IOException {
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IOException("it is a folder or a device; name a file");
            }
            if (!Files.isDirectory(target.resolveSibling(""))) {
                Files.createDirectories(target.resolveSibling(""));
            }
            try (var out = new BufferedOutputStream(
                    new CheckedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), checksum),
                    BUFFER_BYTES)) {
                content.writeTo(out);
            } catch (RuntimeException thrown) {
                // Writers that may throw no checked exception wrap the stream's.
                if (thrown.getCause() instanceof IOException cause) {
                    throw cause;
                }
                throw thrown;
            }
        }

        /** Whether the file has this content already. */
        public boolean changesNothing() {
            try {
                return Files.mismatch(draft, target) < 0;
            } catch (IOException unreadable) {
                return false;
            }
        }

        /** Puts it in place, and returns the content's CRC-32C. */
        public long commit() {
            try {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                return checksum.getValue();
            } catch (IOException e) {
                throw failure(file, e);
            }
        }

        @Override
        public void close() {
            try {
                Files.deleteIfExists(draft);
            } catch (IOException lesserFailure) {
                // It must not hide the one that has left the draft unused.
            }
        }
    }

    /** Removes what killed processes have left half written in a folder, as far as it can. */
    public static void removeDrafts(Path folder) {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFT_PREFIX + "*" + DRAFT_SUFFIX)) {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | DirectoryIteratorException harmless) {
            // There is no such folder yet, or the next write will tell what is wrong with it.
        }
    }

    private static UncheckedIOException failure(Path file, IOException cause) {
        return new UncheckedIOException("cannot write " + file + ": " + reason(cause), cause);
    }

    /** The cause in words; the file system's exceptions often give only a path. */
    public static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is not a folder";
        }
        String reason = e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage();
        return reason == null ? e.toString() : reason;
    }
}
