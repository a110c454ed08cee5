package org.thalweg.app.internal.results.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.io.AtomicFiles;

/** A run's hold on its folder, through which every change there goes. Names are paths relative to the folder. */
public final class Claim implements AutoCloseable {
    private final Path folder;
    private final FolderLock lock;
    private final Manifest manifest;
    private final Consumer<String> notes;
    private final Set<Path> clearedOfDrafts = new HashSet<>();

    /**
     * Takes the lock over, even if it fails.
     *
     * @param notes hears of each file that is moved aside
     */
    public Claim(Path folder, FolderLock lock, Consumer<String> notes) {
        this.folder = folder;
        this.lock = lock;
        this.notes = notes;
        try {
            manifest = Manifest.of(folder);
        } catch (RuntimeException unusable) {
            lock.close();
            throw unusable;
        }
    }

    public synchronized boolean isSomeoneElses(String name) {
        return Files.isRegularFile(folder.resolve(name)) && !manifest.isOurs(name);
    }

    /** Makes the files side by side, and then the last ones. Once all are complete, it puts them in place in that order. */
    public void write(Map<String, AtomicFiles.Content> files, Workers workers, Map<String, AtomicFiles.Content> last) {
        Map<String, AtomicFiles.Draft> drafts = new ConcurrentHashMap<>();
        List<String> names = new ArrayList<>();
        try {
            for (Map<String, AtomicFiles.Content> group : List.of(files, last)) {
                var entries = List.copyOf(group.entrySet());
                group.keySet().forEach(this::removeDraftsBeside);
                workers.forEach(entries.size(), index -> {
                    String name = entries.get(index).getKey();
                    drafts.put(
                            name,
                            AtomicFiles.draft(
                                    folder.resolve(name), entries.get(index).getValue()));
                });
                names.addAll(group.keySet());
            }
            commit(names, drafts);
        } finally {
            drafts.values().forEach(AtomicFiles.Draft::close);
        }
    }

    /** Those of a process that was killed. */
    private synchronized void removeDraftsBeside(String name) {
        Path parent = folder.resolve(name).toAbsolutePath().resolveSibling("");
        if (clearedOfDrafts.add(parent)) {
            AtomicFiles.removeDrafts(parent);
        }
    }

    private synchronized void commit(List<String> names, Map<String, AtomicFiles.Draft> drafts) {
        drafts.forEach((name, draft) -> {
            if (isSomeoneElses(name) && !draft.changesNothing()) {
                moveAside(name);
            }
        });
        manifest.enter(names);
        for (String name : names) {
            manifest.wrote(name, Objects.requireNonNull(drafts.get(name)).commit());
        }
    }

    /** Removes those of the files that are ours. */
    public synchronized void remove(List<String> names) {
        List<String> ours = names.stream().filter(manifest::isOurs).toList();
        manifest.enter(ours);
        for (String name : ours) {
            try {
                Files.deleteIfExists(folder.resolve(name));
            } catch (IOException e) {
                throw new UncheckedIOException(
                        "cannot remove " + folder.resolve(name) + ": " + AtomicFiles.reason(e), e);
            }
        }
    }

    /** Renames {@code a.svg} to {@code a.kept.svg}, or to {@code a.kept-2.svg} and so on. Of a link, its target is renamed. */
    public synchronized void moveAside(String name) {
        Path file = folder.resolve(name);
        try {
            Path source = Files.isSymbolicLink(file) ? file.toRealPath() : file;
            Path kept = source;
            for (int number = 1; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); number++) {
                String mark = number == 1 ? ".kept" : ".kept-" + number;
                kept = source.resolveSibling(
                        String.valueOf(source.getFileName()).replaceFirst("(\\.[^.]*)?$", mark + "$1"));
            }
            Files.move(source, kept);
            notes.accept(file + " is not as a run wrote it, so it is kept as " + kept + ".");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot move " + file + " aside: " + AtomicFiles.reason(e), e);
        }
    }

    @Override
    public synchronized void close() {
        try (lock) {
            manifest.seal();
        }
    }
}
