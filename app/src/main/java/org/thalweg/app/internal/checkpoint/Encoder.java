package org.thalweg.app.internal.checkpoint;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.Consumer;

/**
 * Turns values into big-endian bytes: 4 for a whole number, 8 for a real one, 1 for a flag. Arrays, lists and texts
 * (UTF-8) are led by their length. The bytes go out in small pieces, so a large state is never held twice.
 */
final class Encoder {
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    private final OutputStream out;

    Encoder(OutputStream out) {
        this.out = out;
    }

    Encoder whole(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    Encoder real(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    Encoder flag(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
        return this;
    }

    Encoder text(String value) {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        whole(bytes.length);
        for (byte one : bytes) {
            room(1).put(one);
        }
        return this;
    }

    Encoder wholes(int[] values) {
        whole(values.length);
        for (int value : values) {
            whole(value);
        }
        return this;
    }

    Encoder reals(double[] values) {
        whole(values.length);
        for (double value : values) {
            real(value);
        }
        return this;
    }

    <T> Encoder list(Collection<T> items, Consumer<T> encodeOne) {
        whole(items.size());
        items.forEach(encodeOne);
        return this;
    }

    /** Throws an {@link UncheckedIOException}, as all else here may. */
    void flush() {
        try {
            out.write(buffer.array(), 0, buffer.position());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        buffer.clear();
    }

    private ByteBuffer room(int size) {
        if (buffer.remaining() < size) {
            flush();
        }
        return buffer;
    }
}
