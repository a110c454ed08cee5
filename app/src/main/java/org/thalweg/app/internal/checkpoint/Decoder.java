package org.thalweg.app.internal.checkpoint;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/**
 * Reads what an {@link Encoder} wrote, in small pieces. Throws {@link BufferUnderflowException} where the bytes run out, and
 * {@link UncheckedIOException} where they cannot be read.
 */
final class Decoder {
    private static final int PIECE_BYTES = 1 << 16;

    private final FileChannel file;
    private final long end;
    private long position;

    /** Of the file's bytes before {@code end}. */
    Decoder(FileChannel file, long end) {
        this.file = file;
        this.end = end;
    }

    int whole() {
        return take(Integer.BYTES).getInt();
    }

    double real() {
        return take(Double.BYTES).getDouble();
    }

    boolean flag() {
        return take(1).get() != 0;
    }

    String text() {
        return new String(take(length(1)).array(), StandardCharsets.UTF_8);
    }

    int[] wholes() {
        int[] values = new int[length(Integer.BYTES)];
        take(values.length * Integer.BYTES).asIntBuffer().get(values);
        return values;
    }

    double[] reals() {
        double[] values = new double[length(Double.BYTES)];
        fill(values);
        return values;
    }

    /** Where an array of real numbers lies. */
    record Place(long position, int length) {}

    /** Passes over an array of real numbers, which can then be read later. */
    Place skipReals() {
        int length = length(Double.BYTES);
        var place = new Place(position, length);
        position += (long) length * Double.BYTES;
        return place;
    }

    void fillFrom(Place place, double[] values) {
        position = place.position();
        fill(values);
    }

    private void fill(double[] values) {
        for (int at = 0; at < values.length; at += PIECE_BYTES / Double.BYTES) {
            int count = Math.min(PIECE_BYTES / Double.BYTES, values.length - at);
            take(count * Double.BYTES).asDoubleBuffer().get(values, at, count);
        }
    }

    <T> List<T> list(Supplier<T> decodeOne) {
        return IntStream.range(0, length(1)).mapToObj(index -> decodeOne.get()).toList();
    }

    /** Reads all but the last whole number, and tells whether that is the CRC-32C of the rest. */
    boolean endsWithItsChecksum() {
        var checksum = new CRC32C();
        while (position < end - Integer.BYTES) {
            checksum.update(take((int) Math.min(PIECE_BYTES, end - Integer.BYTES - position)));
        }
        return end >= Integer.BYTES && whole() == (int) checksum.getValue();
    }

    private int length(int bytesEach) {
        int length = whole();
        if (length < 0 || length > (end - position) / bytesEach) {
            throw new BufferUnderflowException();
        }
        return length;
    }

    private ByteBuffer take(int size) {
        ByteBuffer part = ByteBuffer.allocate(size);
        try {
            while (part.hasRemaining()) {
                if (size > end - position || file.read(part, position + part.position()) < 0) {
                    throw new BufferUnderflowException();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        position += size;
        return part.flip();
    }
}
