package org.thalweg.mesh.internal.io.medit;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Scans;

/**
 * The keywords and numbers of a Medit file, in text or in binary. A binary section is its code, the position of the next
 * section, and its numbers, whose sizes depend on the file's version.
 */
final class MeditInput {
    static final String END = "End";

    private static final Pattern TEXT_START = Pattern.compile("(?m)^[ \\t]*+MeshVersionFormatted");
    private static final Pattern BINARY_START =
            Pattern.compile("(\\x01\\x00{3}[\\x01-\\x04]\\x00{3})|\\x00{3}\\x01\\x00{3}[\\x01-\\x04]");
    private static final int HEAD_BYTES = 4096;
    private static final Map<Integer, String> KEYWORDS =
            Map.of(3, "Dimension", 4, "Vertices", 46, "Polyhedra", 47, "Polygons", 54, END, 62, "SolAtVertices");

    private final FileScanner in;
    private final Consumer<String> comments;

    /** Of a binary file: 1 has single precision, 3 long positions, 4 also long integers. Zero for text. */
    private final int version;

    /** Empty for text. */
    private final ByteBuffer binary;

    private long nextSection;
    private boolean isSkipping;

    /** @param comments gets those between the sections of a text file */
    MeditInput(FileScanner in, Consumer<String> comments) {
        this.in = in;
        this.comments = comments;
        boolean isBinary = BINARY_START.matcher(in.peek(2 * Integer.BYTES)).matches();
        binary = ByteBuffer.wrap(isBinary ? Scans.remainingBytes(in) : new byte[0]);
        binary.order(in.peek(1).equals("\0") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        version = isBinary ? binary.position(Integer.BYTES).getInt() : 0;
    }

    static boolean recognises(FileScanner in) {
        String head = in.peek(HEAD_BYTES);
        return BINARY_START.matcher(head).lookingAt()
                || TEXT_START.matcher(head).find();
    }

    /** Starts the next section. Empty at the end of the file. */
    String keyword() {
        String keyword = version == 0 ? textKeyword() : binaryKeyword();
        in.enter(Scans.quotable(keyword));
        isSkipping = false;
        return keyword;
    }

    /** Has {@link #keyword} pass whatever is left of this section. */
    void skipSection() {
        isSkipping = true;
    }

    private String textKeyword() {
        for (String word = in.word(); !word.isEmpty(); word = in.word()) {
            if (Character.isLetter(word.charAt(0))) {
                return word;
            } else if (word.startsWith("#") || word.startsWith("\"")) {
                comments.accept(word + " " + in.restOfLine());
            } else if (!isSkipping) {
                throw in.error(
                        "there are more numbers than the section's count allows",
                        "check the count, the dimension, and that each record has all its numbers");
            }
        }
        return "";
    }

    private String binaryKeyword() {
        if (isSkipping) {
            if (nextSection < binary.position() || nextSection > binary.limit()) {
                throw error("the next section is not where this one says", FileScanner.EXPORT_AGAIN);
            }
            binary.position((int) nextSection);
        }
        if (!binary.hasRemaining()) {
            return "";
        }
        int code = int32();
        String keyword = MeditElement.withCode(code)
                .map(MeditElement::keyword)
                .orElse(KEYWORDS.getOrDefault(code, "section " + code));
        nextSection = keyword.equals(END)
                ? 0
                : version < 3 ? int32() : next(Long.BYTES).getLong();
        return keyword;
    }

    /** Passes any comments before a record of a text file. */
    void beginRecord() {
        if (version == 0) {
            Scans.skipComments(in, "#");
        }
    }

    long count() {
        beginRecord();
        return in.requireNonNegative(integer());
    }

    /** A node's number, or a reference. */
    long integer() {
        return version == 4 ? next(Long.BYTES).getLong() : int32();
    }

    /** A dimension or a type, which has the same size in all versions. */
    int int32() {
        return version == 0 ? in.int32() : next(Integer.BYTES).getInt();
    }

    double real() {
        if (version == 0) {
            return in.real();
        }
        return Scans.requireFinite(
                in,
                version == 1 ? next(Float.BYTES).getFloat() : next(Double.BYTES).getDouble());
    }

    private ByteBuffer next(int length) {
        if (binary.remaining() < length) {
            throw in.fileError("the file ends too early", "it is probably cut off, so " + FileScanner.EXPORT_AGAIN);
        }
        return binary;
    }

    /** An error at what was last read. */
    MeshException error(String cause, String remedy) {
        return version == 0
                ? in.error(cause, remedy)
                : in.fileError("byte " + binary.position() + ": " + cause, remedy);
    }
}
