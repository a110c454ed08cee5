package org.thalweg.app.internal.batch.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.batch.sweep.Setting;
import org.thalweg.app.internal.input.Mistakes;

/** Gathers the refusals of many runs, so that each distinct mistake is told once. */
final class Complaints {
    private static final int MOST_PLACES = 3;
    private static final Pattern FILE_AND_LINE = Pattern.compile("(.*?:)(\\d{1,9})[: ]");

    /** The same mistake, wherever it is made. */
    private static final class Complaint {
        final Set<String> places = new LinkedHashSet<>();
        final String text;
        final Optional<String> firstRun;
        int runs;

        Complaint(String text, Optional<String> firstRun) {
            this.text = text;
            this.firstRun = firstRun;
        }

        String describe() {
            List<String> others = places.stream().skip(1).toList();
            String also = others.stream().limit(MOST_PLACES).collect(Collectors.joining(", "))
                    + (others.size() > MOST_PLACES ? " and " + (others.size() - MOST_PLACES) + " more" : "");
            String more = runs > 1 ? ", and in " + Numbers.counted(runs - 1, "other run") : "";
            return places.stream().findFirst().orElse("")
                    + text
                    + (others.isEmpty() ? "" : " The same at " + also + ".")
                    + firstRun.map(run -> " This is in " + run + more + ".").orElse("");
        }
    }

    private final Map<String, Complaint> found = new LinkedHashMap<>();
    private final Consumer<Draft> check;

    /** The mistakes that the case has by itself, for which no run is to blame. A run may mend them. */
    private @Nullable List<String> inherent;

    /** Takes the check that refused the runs. */
    Complaints(Consumer<Draft> check) {
        this.check = check;
    }

    /** Takes a refusal with a line for each mistake, which begins with its place. */
    void add(Draft run, BadInputException refusal) {
        Mistakes.linesOf(refusal)
                .forEach(line ->
                        add(run, line.endsWith(".") || line.endsWith("?") ? line : line + ".", isInherent(run, line)));
    }

    private boolean isInherent(Draft run, String line) {
        if (inherent == null) {
            try {
                check.accept(run.plain());
                inherent = List.of();
            } catch (BadInputException refusal) {
                inherent = Mistakes.linesOf(refusal);
            }
        }
        return inherent.contains(line);
    }

    private void add(Draft run, String line, boolean isInherent) {
        List<Setting> there = run.settings().stream()
                .filter(setting -> line.startsWith(setting.assignment().place() + ": "))
                .toList();
        if (there.isEmpty()) {
            count(isInherent ? line : gist(line), line, isInherent ? Optional.empty() : Optional.of(run.describe()));
            return;
        }
        String place = there.get(0).assignment().place(), text = line.substring(place.length());
        // The cells of a row share their place.
        String key = text.substring(2).replaceFirst(": .*", "");
        Setting culprit = there.stream()
                .filter(setting -> (setting.assignment().key() + ".").startsWith(key + "."))
                .findFirst()
                .orElse(there.get(0));
        Optional<String> similar = run.similarTable(culprit).filter(name -> !text.contains("Did you mean"));
        boolean isOfKey = similar.isPresent() || text.contains(": unknown key. ");
        count(
                        culprit.isGenerated() ? place + gist(text) : text,
                        text
                                + similar.map(name -> " Did you mean '" + name + "'?")
                                        .orElse(""),
                        Optional.empty())
                .places
                .add(isOfKey ? culprit.keyPlace() : place);
    }

    private Complaint count(String kind, String text, Optional<String> run) {
        Complaint complaint = found.computeIfAbsent(kind, absent -> new Complaint(text, run));
        complaint.runs++;
        return complaint;
    }

    /** The place and the first sentence, in which the values of a range differ only by their numbers. */
    private static String gist(String line) {
        return line.replaceFirst("\\. [A-Z].*", "").replaceAll("(?<![\\w:.])-?\\d[\\d.]*(e-?\\d+)?", "#");
    }

    /** Sorts by file and line. */
    private static String position(String mistake) {
        Matcher place = FILE_AND_LINE.matcher(mistake);
        return place.lookingAt()
                ? place.group(1) + "0".repeat(10 - place.group(2).length()) + place.group(2)
                : "";
    }

    /** Throws a {@link BadInputException} with these mistakes and all that were added. */
    void throwIfAny(List<String> earlier) {
        List<String> lines = new ArrayList<>(earlier);
        found.values().forEach(complaint -> lines.add(complaint.describe()));
        lines.sort(Comparator.comparing(Complaints::position));
        Mistakes.throwIfAny(lines);
    }
}
