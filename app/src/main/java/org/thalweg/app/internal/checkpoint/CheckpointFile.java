package org.thalweg.app.internal.checkpoint;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.mesh.internal.MeshException;

/**
 * The envelope of every checkpoint file, in the terms of {@link Encoder}: the text {@code thalweg checkpoint}, the
 * version, the name of the run that wrote it as a text, the content, and the CRC-32C of all that as a whole number.
 *
 * <p>The envelope never changes, so that any release can tell a damaged file from a newer one. A change of any content
 * raises the version, and keeps a reader for the earlier ones.
 *
 * @param run the name of the run that wrote the file
 */
record CheckpointFile<T>(String run, T content) {
    static final int VERSION = 1;

    private static final String SIGNATURE = "thalweg checkpoint";

    static void write(ResultFolder folder, String name, String run, Consumer<Encoder> content) {
        folder.write(name, out -> {
            var checksum = new CRC32C();
            var encoder = new Encoder(new CheckedOutputStream(out, checksum));
            content.accept(encoder.text(SIGNATURE).whole(VERSION).text(run));
            encoder.flush();
            encoder.whole((int) checksum.getValue()).flush();
        });
    }

    /**
     * Reads and checks a file.
     *
     * @throws IOException if it is damaged or cannot be read
     * @throws CannotResumeException if it is sound, but of a later version
     */
    static <T> CheckpointFile<T> read(Path file, Function<Decoder, T> content) throws IOException {
        try (FileChannel bytes = FileChannel.open(file)) {
            if (!new Decoder(bytes, bytes.size()).endsWithItsChecksum()) {
                throw new IOException("its checksum is wrong");
            }
            var decoder = new Decoder(bytes, bytes.size() - Integer.BYTES);
            if (!decoder.text().equals(SIGNATURE)) {
                throw new IOException("it is not a checkpoint");
            }
            int version = decoder.whole();
            if (version > VERSION) {
                throw new CannotResumeException(file + " is in checkpoint format " + version
                        + ", and this version reads format " + VERSION
                        + ". Use a newer thalweg, or start afresh without --resume.");
            }
            return new CheckpointFile<>(decoder.text(), content.apply(decoder));
        } catch (BufferUnderflowException | IllegalArgumentException | MeshException nonsense) {
            throw new IOException("its content does not fit its format", nonsense);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
