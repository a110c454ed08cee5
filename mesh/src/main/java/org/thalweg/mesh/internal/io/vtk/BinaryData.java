package org.thalweg.mesh.internal.io.vtk;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.function.Function;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Limits;

/**
 * Turns the binary form of a VTU file's arrays into their bytes. An array is its length and then its bytes or, if
 * compressed, the number of blocks, the size of a block and of the last, each block's packed size, and the blocks.
 */
final class BinaryData {
    private static final String ZLIB = "vtkZLibDataCompressor";

    /** Deflate packs no better than this, so a larger size is false. */
    private static final int BEST_RATIO = 1032;

    /** The least that a mesh takes for each byte of its arrays. */
    private static final int MEMORY_PER_BYTE = 4;

    private final FileScanner in;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private int headerBytes = Integer.BYTES;
    private String compressor = "";
    private ByteBuffer appended = ByteBuffer.allocate(0);
    private boolean isAppendedInBase64;

    /** Counted over the file, since any number of arrays may point to the same appended data. */
    private long bytesDecoded;

    BinaryData(FileScanner in) {
        this.in = in;
    }

    void layOut(ByteOrder order, int headerBytes, String compressor) {
        this.order = order;
        this.headerBytes = headerBytes;
        this.compressor = compressor;
    }

    void append(ByteBuffer data, boolean isBase64) {
        appended = data.slice();
        isAppendedInBase64 = isBase64;
    }

    ByteBuffer inline(ByteBuffer base64, Function<String, MeshException> fault) {
        return decode(new Source(base64, true, fault));
    }

    ByteBuffer appended(int offset, Function<String, MeshException> fault) {
        ByteBuffer data = appended.duplicate().position(Math.min(offset, appended.limit()));
        return decode(new Source(data, isAppendedInBase64, fault));
    }

    private ByteBuffer decode(Source source) {
        if (compressor.isEmpty()) {
            ByteBuffer bytes = source.take(source.size());
            count(bytes.remaining());
            return bytes;
        }
        if (!compressor.equals(ZLIB)) {
            throw in.fileError(
                    "the data are packed by " + FileScanner.quotable(compressor) + ", and only zlib is read",
                    "save the file again with the compressor type ZLib or None");
        }
        int blocks = source.size(), blockSize = source.size(), lastSize = source.size();
        var packedSizes = new Source(source.take((long) blocks * headerBytes), false, source.fault);
        long size = blocks == 0 ? 0 : (blocks - 1L) * blockSize + (lastSize == 0 ? blockSize : lastSize);
        if (size > (long) BEST_RATIO * source.data.remaining()) {
            throw source.fault.apply("declares " + size + " bytes, which its packed data cannot hold");
        }
        count(size + (long) blocks * headerBytes);
        byte[] bytes = new byte[(int) size];
        var inflater = new Inflater();
        try {
            for (int block = 0; block < blocks; block++) {
                int start = block * blockSize, length = block < blocks - 1 ? blockSize : bytes.length - start;
                inflater.reset();
                inflater.setInput(source.take(packedSizes.size()));
                if (inflater.inflate(bytes, start, length) < length
                        || inflater.inflate(new byte[1]) > 0
                        || !inflater.finished()) {
                    throw source.fault.apply("has a block that does not unpack to its declared size");
                }
            }
        } catch (DataFormatException e) {
            throw source.fault.apply("has damaged zlib data");
        } finally {
            inflater.end();
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    /** Refuses the file once its arrays pass the limit, or the memory. */
    void count(long bytes) {
        bytesDecoded += bytes;
        Limits.requireAtMost(in, bytesDecoded, Limits.BYTES, "unpacked bytes");
        in.expectMemory(MEMORY_PER_BYTE * bytesDecoded);
    }

    /** Hands out bytes as they are needed: some writers start the base64 anew after the header, and some do not. */
    private final class Source {
        private final ByteBuffer data;
        private final boolean isBase64;
        private final Function<String, MeshException> fault;
        private ByteBuffer decoded = ByteBuffer.allocate(0);

        Source(ByteBuffer data, boolean isBase64, Function<String, MeshException> fault) {
            this.data = data;
            this.isBase64 = isBase64;
            this.fault = fault;
        }

        int size() {
            ByteBuffer word = take(headerBytes);
            long size = headerBytes == Long.BYTES ? word.getLong() : word.getInt();
            if (size < 0 || size > Integer.MAX_VALUE) {
                throw fault.apply("declares a size of 2 GB or more");
            }
            return (int) size;
        }

        ByteBuffer take(long length) {
            if (!isBase64) {
                return cut(data, length);
            }
            if (length > decoded.remaining()) {
                ByteBuffer characters = cut(data, (length - decoded.remaining() + 2) / 3 * 4);
                try {
                    ByteBuffer more = Base64.getDecoder().decode(characters);
                    decoded = ByteBuffer.allocate(decoded.remaining() + more.remaining())
                            .put(decoded)
                            .put(more)
                            .flip();
                } catch (IllegalArgumentException e) {
                    throw fault.apply("has damaged base64 text");
                }
            }
            return cut(decoded, length);
        }

        private ByteBuffer cut(ByteBuffer from, long length) {
            if (length > from.remaining()) {
                throw fault.apply("is cut off, or shorter than it declares");
            }
            ByteBuffer part = from.slice(from.position(), (int) length).order(order);
            from.position(from.position() + (int) length);
            return part;
        }
    }
}
