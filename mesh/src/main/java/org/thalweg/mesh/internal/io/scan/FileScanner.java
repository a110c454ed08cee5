package org.thalweg.mesh.internal.io.scan;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.thalweg.mesh.internal.MeshException;
import tools.jackson.core.io.NumberInput;

/**
 * Reads words and numbers from a file's bytes, as text or in binary, and words errors with their place. Every read
 * either moves on or throws, so a loop over a count from the file ends however wrong the count is.
 */
public final class FileScanner {
    /** The remedy for a file that is damaged. */
    public static final String EXPORT_AGAIN = "export or copy the file again";

    /** How the names of sections start, in Gmsh's files and in FVCA's. */
    private static final Pattern KEYWORD = Pattern.compile("(?i)\\$|cells|centers|\\w+->");

    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final long EXACT_WHOLES = 1L << 53;
    private static final double[] EXACT_POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();
    private static final int MAX_QUOTED = 40;
    private static final int MAX_DIGITS = 18;
    private static final int NOWHERE = -1;
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private final String name;
    private final byte[] bytes;
    private final ByteBuffer buffer;
    private final Heap heap;
    private final char[] digits = new char[128];
    private int position;
    private int itemStart;
    private String section = "";
    private boolean withinLine;
    private boolean binaryFile;
    private boolean inBinary;
    private int sizeBytes = Long.BYTES;

    public FileScanner(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        this.heap = new Heap(name, bytes.length);
        this.buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        this.position = matches(0, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
        if (atEnd()) {
            throw fileError("the file is empty", EXPORT_AGAIN);
        }
    }

    public static FileScanner open(Path file) {
        return new FileScanner(file.toString(), FileBytes.of(file));
    }

    /** Says how many bytes of memory the mesh read so far will take, and refuses the file if they cannot be had. */
    public void expectMemory(long meshBytes) {
        heap.expect(meshBytes, position);
    }

    /** The error for when memory has run out all the same. */
    public MeshException lackOfMemory() {
        return heap.refusal();
    }

    /** Up to so many of the next bytes, one character for each, without moving on. */
    public String peek(int length) {
        return new String(bytes, position, Math.min(length, bytes.length - position), StandardCharsets.ISO_8859_1);
    }

    public void skip(int length) {
        take(length);
    }

    /** Passes all words up to one that may be a keyword, without making a string of each. */
    public void skipNumbers() {
        int at = position;
        while (at < bytes.length && !(bytes[at] >= 'A' && (at == 0 || isSpace(bytes[at - 1])))) {
            at++;
        }
        position = at;
    }

    /** Moves forward to a place, and returns false if it is behind or not in the file. */
    public boolean skipToPlace(long place) {
        boolean isAhead = place >= position && place <= bytes.length;
        position = isAhead ? (int) place : position;
        return isAhead;
    }

    /** Passes space and the lines that start with the mark, and returns whether anything is left. */
    public boolean skipComments(char mark) {
        while (!atEnd() && bytes[position] == mark) {
            restOfLine();
        }
        return !atEnd();
    }

    /**
     * Leaves the file, from {@link #position} on, to a parser with a syntax of its own. The bytes are shared, and their
     * indices are places for {@link #errorAt}. From now on, {@link #error} names no place.
     */
    public byte[] handOver() {
        itemStart = NOWHERE;
        return bytes;
    }

    /** The place of the next byte to be read. */
    public int position() {
        return position;
    }

    /** Whether the marker is still to come. */
    public boolean contains(String marker) {
        return find(marker) >= 0;
    }

    /** Names the part of the file being read, for errors. */
    public void enter(String section) {
        this.section = section;
    }

    /** Declares that the file holds binary data, and finds their byte order from the int 1 on the next line. */
    public void detectBinary(int sizeBytes) {
        this.sizeBytes = sizeBytes;
        binaryFile = true;
        beginData();
        int one = int32();
        if (one == Integer.reverseBytes(1)) {
            buffer.order(ByteOrder.BIG_ENDIAN);
        } else if (one != 1) {
            throw error("the mark of the byte order is damaged", EXPORT_AGAIN + ", without converting line ends");
        }
    }

    /** Declares that all the rest of the file is binary. */
    public void beginBinary(ByteOrder order) {
        buffer.order(order);
        binaryFile = true;
        inBinary = true;
    }

    public boolean isBinaryFile() {
        return binaryFile;
    }

    /** In a binary file, passes the end of this line and reads numbers in binary until the next {@link #word}. */
    public void beginData() {
        if (binaryFile) {
            restOfLine();
            take(1);
            inBinary = true;
        }
    }

    /** Text records may share a line but not span two, so that a missing number is reported where it is missing. */
    public void beginRecord() {
        if (!inBinary) {
            skipSpace();
            withinLine = true;
        }
    }

    public void endRecord() {
        withinLine = false;
    }

    public boolean atEnd() {
        if (!inBinary) {
            skipSpace();
        }
        return position == bytes.length;
    }

    /** The next run of characters other than white space; empty at the end of the file. */
    public String word() {
        inBinary = false;
        Limits.requireAtMost(this, token(), Limits.NAME, "characters in a word");
        return text();
    }

    public String restOfLine() {
        itemStart = position;
        while (position < bytes.length && bytes[position] != '\n') {
            position++;
        }
        return text().strip();
    }

    /** The item last read, as UTF-8 or, if it is not that, as Windows writes western languages. */
    private String text() {
        String text = new String(bytes, itemStart, position - itemStart, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, itemStart, position - itemStart, WINDOWS);
    }

    /** Moves to where the marker next starts. */
    public void skipTo(String marker) {
        int at = find(marker);
        if (at < 0) {
            throw cutOff();
        }
        position = at;
    }

    private int find(String marker) {
        byte[] wanted = marker.getBytes(StandardCharsets.UTF_8);
        for (int at = position; at < bytes.length; at++) {
            if (bytes[at] == wanted[0] && matches(at, wanted)) {
                return at;
            }
        }
        return -1;
    }

    /** A C {@code int}. */
    public int int32() {
        if (inBinary) {
            return buffer.getInt(take(Integer.BYTES));
        }
        long value = wholeNumber();
        if (value != (int) value) {
            throw unexpected("a smaller number");
        }
        return (int) value;
    }

    public long int64() {
        return inBinary ? buffer.getLong(take(Long.BYTES)) : wholeNumber();
    }

    /** A C {@code size_t}. */
    public long size() {
        return requireNonNegative(inBinary && sizeBytes != Long.BYTES ? Integer.toUnsignedLong(int32()) : int64());
    }

    /** A {@link #size} that must be within one of the {@link Limits}. It may still be wrong, so allocate nothing by it. */
    public int count(int limit, String things) {
        return Limits.requireAtMost(this, size(), limit, things);
    }

    public long requireNonNegative(long value) {
        if (value < 0) {
            throw error("found " + value + " where a count or a number of 0 or more belongs", EXPORT_AGAIN);
        }
        return value;
    }

    /** A finite C {@code double}. */
    public double real() {
        return requireFinite(inBinary ? buffer.getDouble(take(Double.BYTES)) : decimalNumber());
    }

    public double requireFinite(double value) {
        if (!Double.isFinite(value)) {
            throw error("found " + value + " where a finite number belongs", EXPORT_AGAIN);
        }
        return value;
    }

    /** Passes doubles of any value, such as the endless bounds of an empty entity. */
    public void skipReals(int count) {
        for (int i = 0; i < count; i++) {
            if (inBinary) {
                take(Double.BYTES);
            } else if (token() == 0) {
                throw unexpected("a number");
            }
        }
    }

    private long wholeNumber() {
        skipSpace();
        boolean negative = position < bytes.length && bytes[position] == '-';
        int first = negative ? position + 1 : position, at = first;
        long value = 0;
        for (; at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
            value = 10 * value + (bytes[at] - '0');
        }
        if (at == first || at - first > MAX_DIGITS || (at < bytes.length && !isSpace(bytes[at]))) {
            token();
            throw unexpected("a whole number");
        }
        itemStart = position;
        position = at;
        return negative ? -value : value;
    }

    /** Most numbers are a quotient of two exact doubles, which one division rounds correctly (Clinger, 1990). */
    private double decimalNumber() {
        skipSpace();
        boolean negative = position < bytes.length && bytes[position] == '-';
        int first = negative ? position + 1 : position, at = first, point = -1;
        long whole = 0;
        for (; at < bytes.length && whole < EXACT_WHOLES; at++) {
            if (bytes[at] >= '0' && bytes[at] <= '9') {
                whole = 10 * whole + (bytes[at] - '0');
            } else if (bytes[at] == '.' && point < 0 && at > first) {
                point = at;
            } else {
                break;
            }
        }
        int decimals = point < 0 ? 0 : at - point - 1;
        if (at == first
                || at == bytes.length
                || !isSpace(bytes[at])
                || whole >= EXACT_WHOLES
                || decimals >= EXACT_POWERS.length) {
            return anyDecimalNumber();
        }
        itemStart = position;
        position = at;
        return (negative ? -1.0 : 1.0) * (whole / EXACT_POWERS[decimals]);
    }

    private double anyDecimalNumber() {
        int length = token();
        if (length == 0 || length > digits.length || bytes[position - 1] > '9') { // Java would accept "1f"
            throw unexpected("a number");
        }
        for (int i = 0; i < length; i++) {
            char next = (char) bytes[itemStart + i];
            digits[i] = next == 'D' || next == 'd' ? 'e' : next; // Fortran's exponent of a double
        }
        try {
            return NumberInput.parseDouble(digits, 0, length, /* useFastParser= */ true);
        } catch (NumberFormatException e) {
            throw unexpected("a number");
        }
    }

    private int take(int length) {
        if (bytes.length - position < length) {
            throw cutOff();
        }
        itemStart = position;
        position += length;
        return itemStart;
    }

    /** Passes the next word and returns its length. */
    private int token() {
        skipSpace();
        int at = position;
        while (at < bytes.length && !isSpace(bytes[at])) {
            at++;
        }
        itemStart = position;
        position = at;
        return at - itemStart;
    }

    private void skipSpace() {
        while (position < bytes.length && isSpace(bytes[position]) && !(withinLine && bytes[position] == '\n')) {
            position++;
        }
    }

    private static boolean isSpace(byte b) {
        return b == ' ' || (b >= '\t' && b <= '\r');
    }

    private boolean matches(int at, byte[] wanted) {
        return bytes.length - at >= wanted.length
                && Arrays.equals(bytes, at, at + wanted.length, wanted, 0, wanted.length);
    }

    /** Where the item last read starts, for {@link #errorAt}. */
    public int place() {
        return itemStart;
    }

    /** The error for when the word last read is not what belongs there. */
    public MeshException unexpected(String expected) {
        boolean foundKeyword = KEYWORD.matcher(lastItem()).lookingAt();
        return unexpected(
                expected,
                foundKeyword || expected.startsWith("$")
                        ? "a count in " + section + " does not match its entries, so " + EXPORT_AGAIN
                        : EXPORT_AGAIN);
    }

    public MeshException unexpected(String expected, String remedy) {
        if (position == bytes.length) {
            return cutOff();
        }
        String found = position == itemStart ? "the end of the line" : "'" + lastItem() + "'";
        return error("expected " + expected + " but found " + found, remedy);
    }

    private String lastItem() {
        int length = Math.min(position - itemStart, MAX_QUOTED);
        return quotable(new String(bytes, itemStart, length, StandardCharsets.UTF_8));
    }

    /** Text from a file, made short and harmless for a message. */
    public static String quotable(String text) {
        return text.substring(0, Math.min(text.length(), MAX_QUOTED)).replaceAll("[^ -~]", "?");
    }

    private MeshException cutOff() {
        String where = section.isEmpty() ? "too early" : "in the middle of " + section;
        return errorAt(bytes.length - 1, "the file ends " + where, "it is probably cut off, so " + EXPORT_AGAIN);
    }

    /** An error at the item last read. */
    public MeshException error(String cause, String remedy) {
        return errorAt(itemStart, cause, remedy);
    }

    /** An error on a line, counted from 1 at the scanner's position. */
    public MeshException errorOnLine(int line, String cause, String remedy) {
        int place = position;
        for (int passed = 1; passed < line && place < bytes.length; place++) {
            passed += bytes[place] == '\n' ? 1 : 0;
        }
        return errorAt(place, cause, remedy);
    }

    public MeshException errorAt(int place, String cause, String remedy) {
        if (place == NOWHERE) {
            return fileError(cause, remedy);
        }
        int line = 1;
        for (int at = 0; at < place; at++) {
            line += bytes[at] == '\n' ? 1 : 0;
        }
        return new MeshException(name + (binaryFile ? ": byte " + place : ":" + line) + ": " + cause + "; " + remedy);
    }

    /** An error in the file as a whole. */
    public MeshException fileError(String cause, String remedy) {
        return new MeshException(name + ": " + cause + "; " + remedy);
    }
}
