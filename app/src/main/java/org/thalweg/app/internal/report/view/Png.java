package org.thalweg.app.internal.report.view;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes PNG files. {@code ImageIO} would need the desktop module and its native libraries, which servers often lack. */
final class Png {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final byte BITS = 8, TRUE_COLOUR = 2, LESS_ROW_ABOVE = 2;

    private Png() {}

    /** Takes red, green and blue of each pixel, row by row from the top. */
    static byte[] of(byte[] pixels, int width) {
        int rowBytes = 3 * width, height = pixels.length / rowBytes;
        var packed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(packed)) {
            byte[] row = new byte[1 + rowBytes];
            row[0] = LESS_ROW_ABOVE;
            for (int start = 0; start < pixels.length; start += rowBytes) {
                for (int at = 0; at < rowBytes; at++) {
                    row[1 + at] = (byte) (pixels[start + at] - (start == 0 ? 0 : pixels[start + at - rowBytes]));
                }
                out.write(row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ByteBuffer header =
                ByteBuffer.allocate(13).putInt(width).putInt(height).put(BITS).put(TRUE_COLOUR);
        var file = new ByteArrayOutputStream();
        file.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
        file.writeBytes(chunk("IHDR", header.array()));
        file.writeBytes(chunk("IDAT", packed.toByteArray()));
        file.writeBytes(chunk("IEND", new byte[0]));
        return file.toByteArray();
    }

    private static byte[] chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 3 * Integer.BYTES);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        var checksum = new CRC32();
        checksum.update(chunk.array(), Integer.BYTES, Integer.BYTES + data.length);
        return chunk.putInt((int) checksum.getValue()).array();
    }
}
