package org.thalweg.app.internal.results.folder;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.mesh.internal.io.AtomicFiles;

/**
 * The files that we wrote in a folder and below it. Its own file has the line {@code thalweg files 1}, and then one for each
 * of them: the CRC-32C in hexadecimal, a space and the relative path. A file that has changed since is no longer ours.
 *
 * <p>A file is entered before it is touched, with a dash for its checksum, which any content matches. The checksums are filled in at
 * the end of the run. So a run may be killed at any moment, and still knows its files afterwards.
 *
 * <p>A line that makes no sense is passed over, and its file is then safe from us. Not for several threads at once.
 */
public final class Manifest {
    public static final String FILE = ".thalweg-files";

    private static final int VERSION = 1;
    private static final String HEADING = "thalweg files ", ANY_CONTENT = "-";

    /** That of a series of a million files. */
    private static final int MOST_BYTES = 32 << 20;

    private static final Pattern FIRST_LINE = Pattern.compile(HEADING + "(\\d{1,9})");

    /** No part begins with a dot, so none leads out of the folder. */
    private static final Pattern LINE = Pattern.compile("(-|[0-9a-f]{1,8}) ((?!.*/[./])\\w[\\w./-]{0,255})");

    private final Path folder;

    /** By path. */
    private final Map<String, String> checksums = new TreeMap<>();

    /** Of the files written since this was read. */
    private final Map<String, String> written = new HashMap<>();

    /** Whether this run has stored the entries, as they are now. */
    private boolean isStored;

    private Manifest(Path folder) {
        this.folder = folder;
    }

    /**
     * Reads the folder's, or makes one for a folder without. Nothing is written.
     *
     * @throws BadInputException if it is of a later version
     */
    public static Manifest of(Path folder) {
        var manifest = new Manifest(folder);
        Path file = folder.resolve(FILE);
        if (Files.isRegularFile(file) && file.toFile().length() > 0) {
            manifest.read(file);
        } else {
            UnlistedResults.in(folder).forEach(name -> manifest.enterLine(ANY_CONTENT + " " + name));
        }
        manifest.dropMissing();
        return manifest;
    }

    private void read(Path file) {
        List<String> lines;
        try (InputStream in = Files.newInputStream(file)) {
            lines = new String(in.readNBytes(MOST_BYTES), StandardCharsets.US_ASCII)
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + AtomicFiles.reason(e), e);
        }
        Matcher heading = FIRST_LINE.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (heading.matches()) {
            if (Integer.parseInt(heading.group(1)) > VERSION) {
                throw new BadInputException(file + " was written by a later version. Use that one, or another --out.");
            }
            lines.forEach(this::enterLine);
        }
    }

    private void enterLine(String line) {
        Matcher parts = LINE.matcher(line);
        if (parts.matches()) {
            checksums.put(parts.group(2), parts.group(1));
        }
    }

    private void dropMissing() {
        checksums.keySet().removeIf(name -> !Files.isRegularFile(folder.resolve(name)));
    }

    /** Whether we wrote the file at this path, as it is now. */
    public boolean isOurs(String name) {
        String checksum = checksums.get(name);
        if (checksum == null || checksum.equals(ANY_CONTENT)) {
            return checksum != null;
        }
        try (var in = new CheckedInputStream(Files.newInputStream(folder.resolve(name)), new CRC32C())) {
            // A power cut can leave a new file empty.
            return in.transferTo(OutputStream.nullOutputStream()) == 0
                    || Long.toHexString(in.getChecksum().getValue()).equals(checksum);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** To be called before the files at these paths are written or removed. They must be ours, or absent. */
    public void enter(Collection<String> names) {
        for (String name : names) {
            if (!LINE.matcher(ANY_CONTENT + " " + name).matches()) {
                throw new IllegalArgumentException("'" + name + "' is no name for a result");
            }
            written.remove(name);
            isStored &= ANY_CONTENT.equals(checksums.put(name, ANY_CONTENT));
        }
        if (!isStored && !names.isEmpty()) {
            store();
            isStored = true;
        }
    }

    /** Notes the CRC-32C of a file that was entered and is now in place. */
    public void wrote(String name, long checksum) {
        written.put(name, Long.toHexString(checksum));
    }

    /** Ends the run's changes, if it made any. */
    public void seal() {
        if (isStored) {
            checksums.putAll(written);
            dropMissing();
            try {
                store();
            } catch (UncheckedIOException fullDisk) {
                // What is stored is still true, as after a killed run.
            }
        }
    }

    private void store() {
        var text = new StringBuilder(HEADING + VERSION + "\n");
        checksums.forEach((name, checksum) -> text.append(checksum + " " + name + "\n"));
        AtomicFiles.write(folder.resolve(FILE), out -> out.write(text.toString().getBytes(StandardCharsets.US_ASCII)));
    }
}
