package org.thalweg.mesh.internal.io.scan;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.zip.GZIPInputStream;
import org.thalweg.mesh.internal.MeshException;

/** Loads a file within the limits, and undoes what its first two bytes announce: gzip, or UTF-16 as Windows writes it. */
final class FileBytes {
    private static final int GZIP = 0x1F8B;
    private static final int CHUNK = 1 << 16;

    /** What a gzipped mesh usually unpacks to, for each of its bytes. */
    private static final int USUAL_PACKING = 5;

    private final Path file;

    /** The latest guess at the length of the content. */
    private long likelyLength;

    private FileBytes(Path file) {
        this.file = file;
    }

    static byte[] of(Path file) {
        var loader = new FileBytes(file);
        try {
            byte[] bytes = loader.stored();
            bytes = mark(bytes) == GZIP ? loader.unpacked(bytes) : bytes;
            return mark(bytes) == 0xFEFF || mark(bytes) == 0xFFFE
                    ? new String(bytes, StandardCharsets.UTF_16).getBytes(StandardCharsets.UTF_8)
                    : bytes;
        } catch (OutOfMemoryError e) {
            throw loader.heap().refusal();
        } catch (NoSuchFileException e) {
            throw new MeshException(file + ": there is no such file; check the name, and that it lies in "
                    + file.toAbsolutePath().normalize().getParent());
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new MeshException(file + ": cannot be read (" + reason + "); name a file that you may read");
        }
    }

    private static int mark(byte[] bytes) {
        return bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    }

    /** A pipe has the size 0, and is read to its end all the same. */
    private byte[] stored() throws IOException {
        long size = Files.size(file);
        if (size > Limits.BYTES) {
            throw pastTheLimit("is larger than");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(2);
            likelyLength = mark(head) == GZIP ? USUAL_PACKING * size : size;
            heap().require(size);
            return readOn(in, Arrays.copyOf(head, (int) Math.max(size, head.length)), head.length, length -> length);
        }
    }

    /** The length that gzip declares is not used: the share of the packed bytes that has been read tells the same. */
    private byte[] unpacked(byte[] packed) {
        var source = new ByteArrayInputStream(packed);
        try (var in = new GZIPInputStream(source, CHUNK / 16)) {
            return readOn(
                    in, new byte[CHUNK], 0, length -> length * packed.length / (packed.length - source.available()));
        } catch (IOException e) {
            throw new MeshException(file + ": the gzip data are damaged or cut off; " + FileScanner.EXPORT_AGAIN);
        }
    }

    /** Fills the array from a position on, and grows it as needed. {@code whole} guesses the end from the length so far. */
    private byte[] readOn(InputStream in, byte[] start, int position, LongUnaryOperator whole) throws IOException {
        byte[] bytes = start;
        int length = position;
        while (true) {
            if (length == bytes.length) {
                int next = in.read();
                if (next < 0) {
                    return bytes;
                }
                bytes = grown(bytes, whole.applyAsLong(length));
                bytes[length++] = (byte) next;
            }
            int count = in.read(
                    bytes, length, Math.min(CHUNK, bytes.length - length)); // a channel buffers all that is asked
            if (count < 0) {
                return Arrays.copyOf(bytes, length);
            }
            length += count;
        }
    }

    private byte[] grown(byte[] full, long guess) {
        likelyLength = guess;
        int length = (int) Math.min(Limits.BYTES, 2L * full.length + CHUNK);
        boolean fits = (long) full.length + length <= Runtime.getRuntime().maxMemory() / 2;
        if (full.length == Limits.BYTES || (!fits && guess > Limits.BYTES)) {
            throw pastTheLimit("unpacks to more than");
        }
        return Arrays.copyOf(full, length);
    }

    private Heap heap() {
        return new Heap(file.toString(), likelyLength);
    }

    private MeshException pastTheLimit(String verb) {
        return new MeshException(file + ": the file " + verb + " the limit of " + Limits.BYTES / 1_000_000_000
                + " GB; save it in binary and without results, or coarsen the mesh");
    }
}
