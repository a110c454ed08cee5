package org.thalweg.bench.internal.fuzz;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages bytes as editors, broken transfers and slips of the hand do. Works on Latin-1 text, a character for a byte. */
final class Mutator {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[A-Za-z_$][\\w.]*");
    private static final Pattern LINE = Pattern.compile("(?md)^.*+\\n");
    private static final List<String> NUMBERS = List.of(
            "0",
            "1",
            "-1",
            "2",
            "3",
            "4",
            "7",
            "255",
            "65536",
            "1000000",
            "500000000",
            "2147483647",
            "2147483648",
            "-2147483648",
            "4294967296",
            "9223372036854775807",
            "99999999999999999999",
            "0.5",
            "-0.0",
            "1e-320",
            "1e-30",
            "1e30",
            "1e308",
            "1e999",
            "nan",
            "inf",
            "0,5",
            "1.",
            "");
    private static final long[] WORDS = {
        0, 1, -1, 2, 255, 1 << 20, 1 << 29, Integer.MAX_VALUE, Integer.MIN_VALUE, Long.MAX_VALUE
    };
    private static final String MARKS = "()[]{}<>\"'=,;.:#$%&*+-/\\^ \t\r\n\0\u00e9\u00ff";
    private static final int MOST_CHANGES = 4;

    private final SplittableRandom random;

    Mutator(SplittableRandom random) {
        this.random = random;
    }

    /** Half of the results have one change only, so that a parser gets far into them. */
    byte[] damaged(byte[] good) {
        String text = new String(good, StandardCharsets.ISO_8859_1);
        int changes = random.nextBoolean() ? 1 : random.nextInt(2, MOST_CHANGES + 1);
        for (int change = 0; change < changes && !text.isEmpty(); change++) {
            text = changed(text);
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private String changed(String text) {
        int at = random.nextInt(text.length()), end = Math.min(text.length(), at + random.nextInt(1, 17));
        return switch (random.nextInt(16)) {
            case 0 -> text.substring(0, at);
            case 1 -> spliced(text, at, end, "");
            case 2 -> spliced(text, at, at + 1, String.valueOf((char) (text.charAt(at) ^ (1 << random.nextInt(8)))));
            case 3 -> spliced(text, at, at + random.nextInt(2), mark());
            case 4 ->
                spliced(
                        text,
                        at,
                        at,
                        (random.nextBoolean() ? mark() : text.substring(at, end)).repeat(1 << random.nextInt(14)));
            case 5, 6 -> overwritten(text, at);
            case 7, 8, 9 -> replaced(text, NUMBER, NUMBERS.get(random.nextInt(NUMBERS.size())));
            case 10, 11 -> replaced(text, NUMBER, any(text, NUMBER));
            case 12 -> replaced(text, WORD, any(text, WORD));
            case 13 -> replaced(text, LINE, "");
            case 14 -> replaced(text, LINE, any(text, LINE));
            default -> spliced(text, text.indexOf('\n', at) + 1, text.indexOf('\n', at) + 1, any(text, LINE));
        };
    }

    private String mark() {
        return String.valueOf(MARKS.charAt(random.nextInt(MARKS.length())));
    }

    /** Puts a telling integer of 4 or 8 bytes where a binary file may have a count. */
    private String overwritten(String text, int at) {
        long word = WORDS[random.nextInt(WORDS.length)];
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES)
                .order(random.nextInt(4) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int length = (random.nextBoolean() ? bytes.putInt((int) word) : bytes.putLong(word)).position();
        return spliced(
                text,
                at,
                Math.min(text.length(), at + length),
                new String(bytes.array(), 0, length, StandardCharsets.ISO_8859_1));
    }

    private String replaced(String text, Pattern kind, String replacement) {
        List<MatchResult> found = kind.matcher(text).results().toList();
        if (found.isEmpty()) {
            return text + replacement;
        }
        MatchResult match = found.get(random.nextInt(found.size()));
        return spliced(text, match.start(), match.end(), replacement);
    }

    private String any(String text, Pattern kind) {
        List<MatchResult> found = kind.matcher(text).results().toList();
        return found.isEmpty() ? "" : found.get(random.nextInt(found.size())).group();
    }

    private static String spliced(String text, int from, int to, String insert) {
        return text.substring(0, from) + insert + text.substring(to);
    }
}
