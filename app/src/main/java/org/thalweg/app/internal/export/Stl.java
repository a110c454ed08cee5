package org.thalweg.app.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.thalweg.linalg.internal.Vectors;

/** A binary STL file, with outward normals and every edge in exactly two facets. {@link Prism} and {@link Parts} make them. */
public final class Stl {
    private static final int HEADER_BYTES = 80;
    private static final int FACET_BYTES = 50;

    private final ByteBuffer bytes;

    Stl(List<Facet> facets, FloatGrid grid) {
        bytes = ByteBuffer.allocate(HEADER_BYTES + Integer.BYTES + FACET_BYTES * facets.size())
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(Arrays.copyOf(grid.header().getBytes(StandardCharsets.US_ASCII), HEADER_BYTES));
        bytes.putInt(facets.size());
        facets.forEach(this::put);
    }

    private void put(Facet facet) {
        double[] normal = facet.normal();
        double length = Math.sqrt(Vectors.dot(normal, 0, normal, 0, 3));
        for (double part : normal) {
            bytes.putFloat((float) (part / length));
        }
        for (Point corner : List.of(facet.a(), facet.b(), facet.c())) {
            bytes.putFloat((float) corner.x()).putFloat((float) corner.y()).putFloat((float) corner.z());
        }
        bytes.putShort((short) 0);
    }

    public boolean isEmpty() {
        return bytes.getInt(HEADER_BYTES) == 0;
    }

    public void write(OutputStream out) throws IOException {
        out.write(bytes.array());
    }
}
