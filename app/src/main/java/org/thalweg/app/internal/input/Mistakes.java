package org.thalweg.app.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.thalweg.app.internal.BadInputException;

/** Collects what is wrong with the input, so that the user hears of everything at once. */
public final class Mistakes {
    static final int MOST_SHOWN = 20;

    private final List<Located<String>> found = new ArrayList<>();
    private final Set<Integer> explainedLines = new HashSet<>();

    /** Takes the cause and what to try, as sentences. */
    public void add(Origin origin, String mistake) {
        if (!explainedLines.contains(origin.line())) {
            found.add(new Located<>(mistake, origin));
        }
    }

    /** Adds a mistake from which any other on its line would only follow. */
    void addForWholeLine(Origin origin, String mistake) {
        add(origin, mistake);
        explainedLines.add(origin.line());
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    /** Throws a {@link BadInputException} with one line per mistake, in the order of the file. */
    public void throwIfAny() {
        throwIfAny(lines());
    }

    /** One for each mistake, in the order of the file. */
    public List<String> lines() {
        return found.stream()
                .sorted(Comparator.comparingInt(mistake -> mistake.origin().line()))
                .map(mistake -> mistake.origin().describe(mistake.value()))
                .toList();
    }

    /** The mistakes that a refusal shows. */
    public static List<String> linesOf(BadInputException refusal) {
        return String.valueOf(refusal.getMessage())
                .lines()
                .filter(line -> !line.matches("and \\d+ more"))
                .toList();
    }

    /** Throws a {@link BadInputException} with the first of these lines, and a count of the others. */
    public static void throwIfAny(List<String> mistakes) {
        if (mistakes.isEmpty()) {
            return;
        }
        String lines = mistakes.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n"));
        int hidden = mistakes.size() - MOST_SHOWN;
        throw new BadInputException(hidden > 0 ? lines + "\nand " + hidden + " more" : lines);
    }
}
