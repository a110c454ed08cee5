package org.thalweg.mesh.internal.io.scan;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.thalweg.mesh.internal.MeshException;

/** For formats that a {@link FileScanner}'s words and numbers do not cover. */
public final class Scans {
    private static final int MAX_QUOTED = 40;

    private Scans() {}

    /** A copy of what is still to be read. Afterwards the scanner's place is that of its first byte. */
    public static byte[] remainingBytes(FileScanner in) {
        in.skip(0);
        return in.peek(Integer.MAX_VALUE).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Passes space and the lines that start with the mark, and returns whether anything is left. */
    public static boolean skipComments(FileScanner in, String mark) {
        while (!in.atEnd() && in.peek(mark.length()).equals(mark)) {
            in.restOfLine();
        }
        return !in.atEnd();
    }

    public static double requireFinite(FileScanner in, double value) {
        if (!Double.isFinite(value)) {
            throw in.fileError("found " + value + " where a finite number belongs", FileScanner.EXPORT_AGAIN);
        }
        return value;
    }

    /** An error on a line, counted from 1 at the scanner's position. */
    public static MeshException errorOnLine(FileScanner in, int line, String cause, String remedy) {
        ByteBuffer rest = ByteBuffer.wrap(remainingBytes(in));
        for (int passed = 1; passed < line && rest.hasRemaining(); ) {
            passed += rest.get() == '\n' ? 1 : 0;
        }
        return in.errorAt(in.place() + rest.position(), cause, remedy);
    }

    /** Text from a file, made short and harmless for a message. */
    public static String quotable(String text) {
        return text.substring(0, Math.min(text.length(), MAX_QUOTED)).replaceAll("[^ -~]", "?");
    }
}
