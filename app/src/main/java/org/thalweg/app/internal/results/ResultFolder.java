package org.thalweg.app.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.mesh.internal.io.AtomicFiles;

/** A folder for output. It is not made or changed until the first file is written, and each is replaced atomically. */
public final class ResultFolder {
    /** Holds nothing and takes nothing, for a run of which only the figures are wanted. No content is ever made. */
    public static final ResultFolder NOWHERE = new ResultFolder();

    private final Path path;

    private ResultFolder() {
        this.path = Path.of("");
    }

    /** Refuses a folder that cannot be written, so that no run is wasted on it. */
    public ResultFolder(Path path) {
        this.path = path;
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new BadInputException("cannot write to " + path + ": " + existing
                    + (Files.isDirectory(existing) ? " is not writable" : " is not a folder")
                    + ". Choose another folder with --out.");
        }
    }

    public Path path() {
        return path;
    }

    public ResultFolder inner(String name) {
        return this == NOWHERE ? this : new ResultFolder(path.resolve(name));
    }

    public boolean holdsFolder(String name) {
        return exists() && Files.isDirectory(path.resolve(name));
    }

    private boolean exists() {
        return this != NOWHERE && Files.isDirectory(path);
    }

    /** Removes the plain files with such names. */
    public void remove(Predicate<String> names) {
        for (Path file : list()) {
            if (names.test(String.valueOf(file.getFileName())) && Files.isRegularFile(file)) {
                delete(file);
            }
        }
    }

    /** Removes the half-written files of a process that was killed. */
    public void removeDrafts() {
        remove(name -> name.matches("\\.[0-9a-f]{8,16}\\.tmp"));
    }

    public void removeIfEmpty() {
        if (exists() && list().isEmpty()) {
            delete(path);
        }
    }

    private List<Path> list() {
        try (Stream<Path> files = exists() ? Files.list(path) : Stream.empty()) {
            return files.toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot look into " + path, e);
        }
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove " + file, e);
        }
    }

    /** Whether writing the file of this name would replace {@code other}. */
    public boolean wouldReplace(String name, Path other) {
        try {
            return exists()
                    && Files.exists(path.resolve(name))
                    && Files.exists(other)
                    && Files.isSameFile(path.resolve(name), other);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot look at " + other, e);
        }
    }

    public Path write(String name, AtomicFiles.Content content) {
        Path file = path.resolve(name);
        if (this != NOWHERE) {
            AtomicFiles.write(file, content);
        }
        return file;
    }

    public Path write(String name, String text) {
        return write(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
