package org.thalweg.app.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.results.folder.Claim;
import org.thalweg.app.internal.results.folder.FolderLock;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.io.AtomicFiles;

/**
 * A folder for output, which no other run can use until it is closed. Each file is replaced atomically. One that we did not
 * write is never lost: it stays, or is moved aside if a result needs its name. If nothing is written, no trace is left.
 */
public final class ResultFolder implements AutoCloseable {
    /** Holds nothing and takes nothing, for a run of which only the figures are wanted. No content is ever made. */
    public static final ResultFolder NOWHERE = new ResultFolder(Path.of(""), null, "");

    private final Path path;
    private final @Nullable Claim claim;

    /** The way from the claimed folder to this one: empty, or ending in a slash. */
    private final String prefix;

    private ResultFolder(Path path, @Nullable Claim claim, String prefix) {
        this.path = path;
        this.claim = claim;
        this.prefix = prefix;
    }

    /**
     * Takes a folder for one run.
     *
     * @param notes hears of each file that is moved aside
     * @throws BadInputException if it cannot be written, or is in use
     */
    public static ResultFolder claim(Path path, Consumer<String> notes) {
        requireWritable(path);
        return new ResultFolder(path, new Claim(path, FolderLock.alone(path), notes), "");
    }

    /** The same for the commands of one sweep, which see to it themselves that they write in turns. */
    public static ResultFolder share(Path path, String sweep, Consumer<String> notes) {
        requireWritable(path);
        return new ResultFolder(path, new Claim(path, FolderLock.shared(path, sweep), notes), "");
    }

    /** Refuses a folder that cannot be written, so that no run is wasted on it. */
    public static void requireWritable(Path path) {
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

    /** It is held for as long as this one, and is not to be closed. */
    public ResultFolder inner(String name) {
        if (claim == null) {
            return this;
        }
        requireWritable(path.resolve(name));
        return new ResultFolder(path.resolve(name), claim, prefix + name + "/");
    }

    public boolean holdsFolder(String name) {
        return claim != null && Files.isDirectory(path.resolve(name));
    }

    /** Whether there is a file of this name that we did not write, or that has been changed since. */
    public boolean holdsSomeoneElses(String name) {
        return claim != null && claim.isSomeoneElses(prefix + name);
    }

    /** Removes the files with such names that we wrote. */
    public void remove(Predicate<String> names) {
        if (claim != null) {
            claim.remove(list().filter(names).map(name -> prefix + name).toList());
        }
    }

    /** Like {@link #remove}, but also moves the files of others aside, for names under which they would be believed. */
    public void vacate(Predicate<String> names) {
        remove(names);
        for (String name : list().filter(names).toList()) {
            if (claim != null && holdsSomeoneElses(name)) {
                claim.moveAside(prefix + name);
            }
        }
    }

    public void removeIfEmpty() {
        try {
            if (claim != null
                    && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                    && list().findAny().isEmpty()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove " + path + ": " + AtomicFiles.reason(e), e);
        }
    }

    private Stream<String> list() {
        try (Stream<Path> files = claim != null && Files.isDirectory(path) ? Files.list(path) : Stream.empty()) {
            return files.map(file -> String.valueOf(file.getFileName())).toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot look into " + path + ": " + AtomicFiles.reason(e), e);
        }
    }

    /** Whether writing the file of this name would replace {@code other}. */
    public boolean wouldReplace(String name, Path other) {
        try {
            return claim != null
                    && Files.exists(path.resolve(name))
                    && Files.exists(other)
                    && Files.isSameFile(path.resolve(name), other);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot look at " + other, e);
        }
    }

    public Path write(String name, AtomicFiles.Content content) {
        writeTogether(Map.of(), Workers.SERIAL, name, content);
        return path.resolve(name);
    }

    public Path write(String name, String text) {
        return write(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Makes the files side by side, and then a last one. If any cannot be made, none is replaced. */
    public void writeTogether(
            Map<String, AtomicFiles.Content> files, Workers workers, String lastName, AtomicFiles.Content last) {
        if (claim != null) {
            Map<String, AtomicFiles.Content> byPath = new LinkedHashMap<>();
            files.forEach((name, content) -> byPath.put(prefix + name, content));
            claim.write(byPath, workers, Map.of(prefix + lastName, last));
        }
    }

    @Override
    public void close() {
        if (claim != null) {
            claim.close();
        }
    }
}
