package org.thalweg.cluster.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.thalweg.mesh.internal.io.AtomicFiles;

/** The files of a folder, packed for the way between driver and executor. */
final class Parcel implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] zip;

    Parcel(byte[] zip) {
        this.zip = zip;
    }

    static Parcel of(Path folder) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (Path file : filesIn(folder)) {
                out.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot pack " + folder, e);
        }
        return new Parcel(bytes.toByteArray());
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> paths = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            return paths.filter(Files::isRegularFile).toList();
        }
    }

    /** Replaces each file in one step, and writes nothing outside the folder. */
    void unpack(Path folder) {
        Path root = folder.toAbsolutePath().normalize();
        try (var in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                Path file = root.resolve(entry.getName()).normalize();
                if (!file.startsWith(root) || file.equals(root)) {
                    throw new IOException(entry.getName() + " lies outside the folder");
                }
                AtomicFiles.write(file, in::transferTo);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot unpack into " + folder, e);
        }
    }
}
