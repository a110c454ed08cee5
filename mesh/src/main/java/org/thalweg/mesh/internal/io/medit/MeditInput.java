package org.thalweg.mesh.internal.io.medit;

import java.nio.ByteOrder;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.thalweg.mesh.internal.io.scan.FileScanner;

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

    private long nextSection;
    private boolean isSkipping;

    /** @param comments gets those between the sections of a text file */
    MeditInput(FileScanner in, Consumer<String> comments) {
        this.in = in;
        this.comments = comments;
        boolean isBinary = BINARY_START.matcher(in.peek(2 * Integer.BYTES)).matches();
        if (isBinary) {
            in.beginBinary(in.peek(1).equals("\0") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            in.skip(Integer.BYTES);
        }
        version = isBinary ? in.int32() : 0;
    }

    static boolean recognises(FileScanner in) {
        String head = in.peek(HEAD_BYTES);
        return BINARY_START.matcher(head).lookingAt()
                || TEXT_START.matcher(head).find();
    }

    /** Starts the next section. Empty at the end of the file. */
    String keyword() {
        String keyword = version == 0 ? textKeyword() : binaryKeyword();
        in.enter(FileScanner.quotable(keyword));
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
        if (isSkipping && !in.skipToPlace(nextSection)) {
            throw in.error("the next section is not where this one says", FileScanner.EXPORT_AGAIN);
        }
        if (in.atEnd()) {
            return "";
        }
        int code = in.int32();
        String keyword = MeditElement.withCode(code)
                .map(MeditElement::keyword)
                .orElse(KEYWORDS.getOrDefault(code, "section " + code));
        nextSection = keyword.equals(END) ? 0 : version < 3 ? in.int32() : in.int64();
        return keyword;
    }

    /** Passes any comments before a record of a text file. */
    void beginRecord() {
        if (version == 0) {
            in.skipComments('#');
        }
    }

    long count() {
        beginRecord();
        return in.requireNonNegative(integer());
    }

    /** A node's number, or a reference. */
    long integer() {
        return version == 4 ? in.int64() : in.int32();
    }

    double real() {
        return version == 1 ? in.requireFinite(Float.intBitsToFloat(in.int32())) : in.real();
    }
}
