package org.thalweg.mesh.internal.io.foam;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import tools.jackson.core.io.NumberInput;

/** The words, numbers and punctuation of an OpenFOAM file, between comments as in C++. Directives are never obeyed. */
final class FoamTokens {
    private static final int END = -1;
    private static final int MAX_DIGITS = 18;

    private final FileScanner in;
    private final byte[] bytes;
    private final char[] digits = new char[128];
    private int position;
    private int tokenStart;

    FoamTokens(FileScanner in) {
        this.in = in;
        this.bytes = in.handOver();
        this.position = in.position();
    }

    /** The first byte of the next token, without passing it. */
    int next() {
        while (true) {
            int first = byteAt(position);
            if (first == END || (first > ' ' && !startsComment(position))) {
                return first;
            } else if (first <= ' ') {
                position++;
            } else if (byteAt(position + 1) == '/') {
                passBeyond('\n');
            } else {
                int earliestEnd = position + "/**/".length();
                do {
                    passBeyond('/');
                } while (position < bytes.length && (position < earliestEnd || bytes[position - 2] != '*'));
            }
        }
    }

    private int byteAt(int at) {
        return at < bytes.length ? Byte.toUnsignedInt(bytes[at]) : END;
    }

    private boolean startsComment(int at) {
        return bytes[at] == '/' && (byteAt(at + 1) == '/' || byteAt(at + 1) == '*');
    }

    private void passBeyond(char mark) {
        do {
            position++;
        } while (position < bytes.length && bytes[position - 1] != mark);
    }

    private static boolean isPunctuation(int mark) {
        return mark == '(' || mark == ')' || mark == '{' || mark == '}' || mark == ';';
    }

    /** Passes a token and returns its length. */
    private int token() {
        int first = next();
        tokenStart = position;
        if (isPunctuation(first)) {
            position++;
        } else if (first == '"' && ++position < bytes.length) {
            passBeyond('"');
        } else {
            while (byteAt(position) > ' ' && !isPunctuation(bytes[position]) && !startsComment(position)) {
                position++;
            }
        }
        return position - tokenStart;
    }

    private String lastToken() {
        return new String(bytes, tokenStart, position - tokenStart, StandardCharsets.UTF_8).replace("\"", "");
    }

    boolean accept(char mark) {
        boolean isNext = next() == mark;
        if (isNext) {
            tokenStart = position++;
        }
        return isNext;
    }

    void expect(char mark) {
        if (!accept(mark)) {
            token();
            throw unexpected("'" + mark + "'");
        }
    }

    /** Without its quotes, if it has any. */
    String word() {
        if (token() == 0 || isPunctuation(bytes[tokenStart])) {
            throw unexpected("a word");
        }
        return lastToken();
    }

    /** Passes an entry's value, up to its semicolon or the end of its dictionary, and returns its first token. */
    String skipValue() {
        String first = "";
        boolean isDictionary = next() == '{';
        for (int depth = 0; depth > 0 || !accept(';'); ) {
            depth += next() == '{' ? 1 : next() == '}' ? -1 : 0;
            if (token() == 0 || depth < 0) {
                throw unexpected("';'");
            } else if (isDictionary && depth == 0) {
                break;
            }
            first = first.isEmpty() ? lastToken() : first;
        }
        return first;
    }

    long wholeNumber() {
        int length = token(), first = length > 0 && bytes[tokenStart] == '-' ? tokenStart + 1 : tokenStart;
        boolean isNumber = first < position && length <= MAX_DIGITS;
        long value = 0;
        for (int at = first; isNumber && at < position; at++) {
            isNumber = bytes[at] >= '0' && bytes[at] <= '9';
            value = 10 * value + bytes[at] - '0';
        }
        if (!isNumber) {
            throw unexpected("a whole number");
        }
        return first == tokenStart ? value : -value;
    }

    double real() {
        int length = token();
        try {
            if (length > 0 && length <= digits.length && bytes[position - 1] <= '9') { // Java would accept "1f"
                for (int k = 0; k < length; k++) {
                    digits[k] = (char) bytes[tokenStart + k];
                }
                return in.requireFinite(NumberInput.parseDouble(digits, 0, length, /* useFastParser= */ true));
            }
        } catch (NumberFormatException e) {
            // reported below
        }
        throw unexpected("a number");
    }

    /** Raw data, which follow the last token at once. */
    ByteBuffer bytes(long length) {
        if (length > bytes.length - position) {
            throw cutOff();
        }
        position += (int) length;
        return ByteBuffer.wrap(bytes).slice(position - (int) length, (int) length);
    }

    MeshException unexpected(String expected) {
        return tokenStart == bytes.length
                ? cutOff()
                : error("expected " + expected + " but found '" + FileScanner.quotable(lastToken()) + "'");
    }

    private MeshException cutOff() {
        return in.fileError("the file ends too early", "it is probably cut off, so " + FileScanner.EXPORT_AGAIN);
    }

    /** An error at the last token. */
    MeshException error(String cause) {
        return in.errorAt(tokenStart, cause, FileScanner.EXPORT_AGAIN);
    }
}
