package org.thalweg.app.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The lines that the parser gets. Its time grows with the cube of the number of comments and blank lines in a row, so
 * only the first few of those are kept.
 *
 * @param numbers of the lines in the file, from 1
 */
record TomlLines(List<String> kept, List<Integer> numbers) {
    /** Text in triple quotes may have such lines too, but not so many. */
    private static final int MOST_IDLE = 8;

    private static final Pattern IDLE = Pattern.compile("[ \\t]*+(?:#.*)?", Pattern.DOTALL);

    static TomlLines of(String text) {
        List<String> all = text.lines().toList(), kept = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        for (int index = 0, idle = 0; index < all.size(); index++) {
            idle = IDLE.matcher(all.get(index)).matches() ? idle + 1 : 0;
            if (idle <= MOST_IDLE) {
                kept.add(all.get(index));
                numbers.add(index + 1);
            }
        }
        return new TomlLines(kept, numbers);
    }

    String text() {
        return String.join("\n", kept);
    }

    /** Takes the parser's number of a line. */
    int numberInFile(int line) {
        return line <= numbers.size() ? numbers.get(line - 1) : line;
    }
}
