package org.thalweg.mesh.internal.io.vtk;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.scan.FileScanner;

/** An array of a VTU file, of any number type and in any encoding. It is decoded when its values are asked for. */
final class DataArray {
    private final FileScanner in;
    private final BinaryData binary;
    private final Heading heading;
    private byte[] text = {};
    private int length;

    /** What the array's tag says. The offset is that in the appended data. */
    record Heading(String name, int line, String type, String format, int components, int offset) {}

    private record Values(int count, IntToDoubleFunction at) {}

    DataArray(FileScanner in, BinaryData binary, Heading heading) {
        this.in = in;
        this.binary = binary;
        this.heading = heading;
    }

    Heading heading() {
        return heading;
    }

    void addText(char[] characters, int start, int count) {
        if (count > text.length - length) {
            text = Arrays.copyOf(text, (int) Math.min(Integer.MAX_VALUE - 8, 2L * length + count));
        }
        boolean needsSpace = heading.format().equals("ascii");
        for (int at = start; at < start + count; at++) {
            if (needsSpace || characters[at] > ' ') {
                text[length++] = (byte) Math.min(characters[at], Byte.MAX_VALUE);
            }
        }
    }

    /** Exactly so many finite numbers. */
    double[] reals(long count) {
        Values values = values(count);
        double[] reals = new double[values.count()];
        Arrays.setAll(reals, values.at());
        for (double value : reals) {
            if (!Double.isFinite(value)) {
                throw damaged("holds " + value + " where a finite number belongs");
            }
        }
        return reals;
    }

    /** Exactly so many whole numbers. */
    int[] integers(long count) {
        return whole(values(count));
    }

    /** Some programs write whole numbers in a type for real ones. */
    boolean isWhole() {
        if (heading.type().contains("Int")) {
            return true;
        }
        Values values = values();
        return IntStream.range(0, values.count()).mapToDouble(values.at()).allMatch(value -> value == (int) value);
    }

    int[] integers() {
        return whole(values());
    }

    private int[] whole(Values values) {
        int[] integers = new int[values.count()];
        for (int i = 0; i < integers.length; i++) {
            double value = values.at().applyAsDouble(i);
            integers[i] = (int) value;
            if (integers[i] != value) {
                throw damaged("holds " + value + " where a whole number below 2^31 belongs");
            }
        }
        return integers;
    }

    private Values values(long count) {
        Values values = values();
        if (values.count() != count) {
            throw damaged("has " + values.count() + " values where " + count + " belong");
        }
        return values;
    }

    private Values values() {
        return switch (heading.format()) {
            case "ascii" -> parsed();
            case "binary" -> typed(binary.inline(ByteBuffer.wrap(text, 0, length), this::damaged));
            case "appended" -> typed(binary.appended(heading.offset(), this::damaged));
            default -> throw damaged("has the unknown format '" + FileScanner.quotable(heading.format()) + "'");
        };
    }

    private Values parsed() {
        DoubleStream.Builder numbers = DoubleStream.builder();
        if (IntStream.range(0, length).anyMatch(at -> text[at] > ' ')) {
            var words = new FileScanner(heading.name(), Arrays.copyOf(text, length));
            try {
                while (!words.atEnd()) {
                    numbers.add(words.real());
                }
            } catch (MeshException e) {
                String rest = new String(text, words.place(), length - words.place(), StandardCharsets.US_ASCII);
                String word = FileScanner.quotable(rest.split("\\s", 2)[0]);
                throw damaged("holds '" + word + "' where a finite number belongs");
            }
        }
        double[] all = numbers.build().toArray();
        return new Values(all.length, i -> all[i]);
    }

    private Values typed(ByteBuffer bytes) {
        int size = bytes.remaining();
        if (heading.type().matches("U?Int(8|16)")) {
            binary.count((long) Integer.BYTES * size); // as they will be widened
        }
        return switch (heading.type()) {
            case "Int8" -> new Values(size, bytes::get);
            case "UInt8" -> new Values(size, i -> Byte.toUnsignedInt(bytes.get(i)));
            case "Int16" -> new Values(size / 2, i -> bytes.getShort(2 * i));
            case "UInt16" -> new Values(size / 2, i -> Short.toUnsignedInt(bytes.getShort(2 * i)));
            case "Int32" -> new Values(size / 4, i -> bytes.getInt(4 * i));
            case "UInt32" -> new Values(size / 4, i -> (double) Integer.toUnsignedLong(bytes.getInt(4 * i)));
            case "Int64", "UInt64" -> new Values(size / 8, i -> (double) bytes.getLong(8 * i));
            case "Float32" -> new Values(size / 4, i -> bytes.getFloat(4 * i));
            case "Float64" -> new Values(size / 8, i -> bytes.getDouble(8 * i));
            default -> throw damaged("has the unknown type '" + FileScanner.quotable(heading.type()) + "'");
        };
    }

    /** Takes a predicate of the array, such as "is cut off". */
    MeshException damaged(String fault) {
        return in.errorOnLine(
                heading.line(),
                "the array '" + FileScanner.quotable(heading.name()) + "' " + fault,
                FileScanner.EXPORT_AGAIN);
    }
}
