package org.thalweg.mesh.internal.io.foam;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Limits;

/**
 * One file of an OpenFOAM mesh: a header, then lists. A list is its length and its items in brackets; in a binary file
 * the items of a list of numbers or points are raw bytes, and all else is still text.
 */
final class FoamFile {
    private final FileScanner in;
    private final FoamTokens tokens;
    private final Map<String, String> header;
    private final boolean isBinary;
    private final ByteOrder order;
    private final int labelBytes;
    private final int scalarBytes;

    FoamFile(Path file) {
        this(FileScanner.open(file));
    }

    FoamFile(FileScanner in) {
        this.in = in;
        tokens = new FoamTokens(in);
        if (!tokens.word().equals("FoamFile")) {
            throw tokens.unexpected("the header FoamFile");
        }
        header = dictionary("", () -> {});
        String architecture = header.getOrDefault("arch", "");
        isBinary = header.getOrDefault("format", "").equals("binary");
        order = architecture.contains("MSB") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        labelBytes = architecture.contains("label=64") ? Long.BYTES : Integer.BYTES;
        scalarBytes = architecture.contains("scalar=32") ? Float.BYTES : Double.BYTES;
    }

    private boolean isCompact() {
        return header.getOrDefault("class", "").endsWith("CompactList");
    }

    /** The first word of each entry, by its key. The value of the special key is left to its own reader. */
    Map<String, String> dictionary(String specialKey, Runnable specialReader) {
        Map<String, String> entries = new HashMap<>();
        tokens.expect('{');
        while (!tokens.accept('}')) {
            String key = tokens.word();
            if (key.equals(specialKey)) {
                specialReader.run();
                tokens.expect(';');
            } else {
                entries.put(key, tokens.skipValue());
            }
        }
        return entries;
    }

    /** Reads a list of named dictionaries. The reader gets each name, and must read its {@link #dictionary}. */
    void namedList(Consumer<String> reader) {
        items(length(Limits.GROUPS, "groups"), () -> reader.accept(tokens.word()));
    }

    /** Three for each point. */
    double[] points() {
        long length = length(Limits.NODES, "nodes");
        DoubleStream.Builder xyz = DoubleStream.builder();
        if (isBinary) {
            for (ByteBuffer raw = raw(length, 3 * scalarBytes); raw.hasRemaining(); ) {
                xyz.add(in.requireFinite(scalarBytes == Double.BYTES ? raw.getDouble() : raw.getFloat()));
            }
        } else {
            items(length, () -> {
                tokens.expect('(');
                xyz.add(tokens.real()).add(tokens.real()).add(tokens.real());
                tokens.expect(')');
            });
        }
        return xyz.build().toArray();
    }

    /** The points round each face. */
    Adjacency faces() {
        if (isCompact()) {
            int[] offsets = labels(0), corners = labels(0);
            if (offsets.length == 0
                    || offsets[0] != 0
                    || offsets[offsets.length - 1] != corners.length
                    || IntStream.range(1, offsets.length).anyMatch(face -> offsets[face] < offsets[face - 1])) {
                throw in.fileError("the starts of the faces do not match their points", FileScanner.EXPORT_AGAIN);
            }
            return new Adjacency(offsets, corners);
        }
        IntStream.Builder offsets = IntStream.builder().add(0), corners = IntStream.builder();
        int[] end = {0};
        items(length(Limits.CORNERS, "faces"), () -> offsets.add(end[0] += addLabels(corners, 0)));
        return new Adjacency(offsets.build().toArray(), corners.build().toArray());
    }

    /** @param mostAlike bounds a list of one repeated value, {@code 6{0}}, whose length nothing else would */
    int[] labels(int mostAlike) {
        IntStream.Builder labels = IntStream.builder();
        if (tokens.next() == 'L') {
            tokens.word(); // List<label>
        }
        addLabels(labels, mostAlike);
        return labels.build().toArray();
    }

    /** Returns how many were added. */
    private int addLabels(IntStream.Builder labels, int mostAlike) {
        long length = length(Limits.CORNERS, "entries in a list");
        if (length >= 0 && length <= mostAlike && tokens.accept('{')) {
            int label = narrowed(tokens.wholeNumber());
            tokens.expect('}');
            IntStream.range(0, (int) length).forEach(unused -> labels.add(label));
            return (int) length;
        }
        if (!isBinary) {
            return items(length, () -> labels.add(narrowed(tokens.wholeNumber())));
        }
        for (ByteBuffer raw = raw(length, labelBytes); raw.hasRemaining(); ) {
            labels.add(narrowed(labelBytes == Long.BYTES ? raw.getLong() : raw.getInt()));
        }
        return (int) length;
    }

    private int narrowed(long label) {
        if (label != (int) label) {
            throw error("the label " + label + " is too large");
        }
        return (int) label;
    }

    /** An error at what was last read. */
    MeshException error(String cause) {
        return tokens.error(cause);
    }

    /** -1 for a list that gives none, as text may. */
    private long length(int limit, String things) {
        if (tokens.next() == '(') {
            return -1;
        }
        long length = tokens.wholeNumber();
        if (length < 0) {
            throw tokens.unexpected("the length of a list");
        }
        return Limits.requireAtMost(in, length, limit, things);
    }

    private int items(long length, Runnable reader) {
        int count = 0;
        tokens.expect('(');
        for (; !tokens.accept(')'); count++) {
            reader.run();
        }
        if (length >= 0 && count != length) {
            throw error("a list of " + length + " ends after " + count + " items");
        }
        return count;
    }

    private ByteBuffer raw(long length, int itemBytes) {
        if (length == 0 && tokens.next() != '(') {
            return ByteBuffer.allocate(0);
        }
        tokens.expect('(');
        ByteBuffer raw = tokens.bytes(Math.max(0, length) * itemBytes).order(order);
        if (!tokens.accept(')')) {
            throw in.fileError(
                    "a binary list does not end where its length says",
                    "check that 'arch' in the header has the sizes of label and scalar, or "
                            + FileScanner.EXPORT_AGAIN);
        }
        return raw;
    }
}
