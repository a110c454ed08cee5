package org.thalweg.app.internal.batch.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.batch.sweep.Setting;
import org.thalweg.app.internal.input.Mistakes;

/** Gathers the refusals of many runs, so that each distinct mistake is told once. */
final class Complaints {
    private static final int MOST_PLACES = 3;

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

    /** Takes a refusal with a line for each mistake, which begins with its place. */
    void add(Draft run, BadInputException refusal) {
        String.valueOf(refusal.getMessage())
                .lines()
                .filter(line -> !line.matches("and \\d+ more"))
                .forEach(line -> add(run, line));
    }

    private void add(Draft run, String line) {
        List<Setting> there = run.settings().stream()
                .filter(setting -> line.startsWith(setting.assignment().place() + ": "))
                .toList();
        if (there.isEmpty()) {
            count(run.causes(line) ? withoutNumbers(line) : line, line, run.blamedFor(line));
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
                        culprit.isGenerated() ? place + withoutNumbers(text) : text,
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

    /** Keeps the place, and the digits in a name. */
    private static String withoutNumbers(String line) {
        return line.replaceAll("(?<![\\w:.])-?\\d[\\d.]*(e-?\\d+)?", "#");
    }

    /** Throws a {@link BadInputException} with these mistakes and all that were added. */
    void throwIfAny(List<String> earlier) {
        List<String> lines = new ArrayList<>(earlier);
        found.values().stream()
                .sorted(Comparator.comparing(complaint -> complaint.places.isEmpty()))
                .forEach(complaint -> lines.add(complaint.describe()));
        Mistakes.throwIfAny(lines);
    }
}
