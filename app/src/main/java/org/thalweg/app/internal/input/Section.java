package org.thalweg.app.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Spelling;

/**
 * Reads one table and remembers what was asked of it. Reading a key is all it takes to define it: keys that nobody
 * asked for are refused as unknown, and the values used, defaults included, make up {@link #toToml the resolved file}.
 *
 * <p>A mistake does not stop the reading, so nothing read may be used until {@link #finish} has returned.
 */
public final class Section {
    private final Map<String, Located<Object>> given;
    private final Map<String, List<Origin>> itemOrigins;
    private final Origin origin;
    private final Mistakes mistakes;
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> dismissed = new HashSet<>();
    private final Map<String, Object> used = new LinkedHashMap<>();
    private final Set<String> atDefault = new HashSet<>();
    private final Set<String> whole = new HashSet<>();
    private final Map<String, Section> children = new LinkedHashMap<>();
    private final List<Section> listed = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private boolean abandoned;

    /** One of these keys is needed, and none was given. */
    private record Gap(List<String> keys, String mistake) {}

    Section(Table table, Origin origin, Mistakes mistakes) {
        this.given = new LinkedHashMap<>(table.entries());
        this.itemOrigins = table.itemOrigins();
        this.origin = origin;
        this.mistakes = mistakes;
    }

    /** Where the table begins. */
    public Origin origin() {
        return origin;
    }

    /** Where the key is given, or else where its table begins. */
    public Origin origin(String key) {
        Located<Object> entry = given.get(key);
        String path = (origin.key().isEmpty() ? "" : origin.key() + ".") + TomlText.key(key);
        return entry != null ? entry.origin() : new Origin(origin.place(), origin.line(), path);
    }

    /** The keys given, for a table whose keys are the user's own names. */
    public List<String> names() {
        return List.copyOf(given.keySet());
    }

    /** Like {@link #names}, but more than {@link Limits#ITEMS} are one mistake, and none of them is read. */
    public List<String> limitedNames() {
        return limitedNames(Limits.ITEMS);
    }

    public List<String> limitedNames(int most) {
        if (given.size() <= most) {
            return names();
        }
        mistakes.add(origin, tooMany(given.size(), most));
        abandon();
        return List.of();
    }

    public static String tooMany(int count, int most) {
        return "has " + count + " entries, and the limit is " + most + ". Give fewer.";
    }

    public boolean has(String key) {
        known.add(key);
        return given.containsKey(key);
    }

    /** Whether the key's value comes from {@code --set}. */
    public boolean isOverridden(String key) {
        return has(key) && origin(key).isOverride();
    }

    /** Whether the key's value is this word, in any case. If so, it counts as read. */
    public boolean says(String key, String word) {
        Located<Object> entry = given.get(key);
        boolean matches = entry != null
                && entry.value() instanceof String text
                && text.strip().equalsIgnoreCase(word);
        if (matches) {
            known.add(key);
            used.put(key, word);
        }
        return matches;
    }

    public boolean hasTable(String key) {
        Located<Object> entry = given.get(key);
        return entry != null && entry.value() instanceof Table;
    }

    /** An inner table, which is empty if it is not given. */
    public Section section(String key) {
        known.add(key);
        Located<Object> entry = given.get(key);
        Table table = entry != null && entry.value() instanceof Table inner ? inner : Table.empty();
        var child = new Section(table, origin(key), mistakes);
        if (entry != null && !hasTable(key)) {
            refuse(key, "expected a table. Write [" + origin(key).key() + "] with its keys on the lines below.");
            child.abandon();
        }
        children.put(key, child);
        return child;
    }

    /**
     * The tables in a list, which is empty if it is not given. One item needs no brackets.
     *
     * @param shorthand an item that is text or a whole number stands for a table with this one key
     * @param example an item, as TOML
     */
    public List<Section> sections(String key, String shorthand, String example) {
        known.add(key);
        Located<Object> entry = given.get(key);
        if (entry == null) {
            return List.of();
        }
        used.put(key, entry.value());
        List<Section> sections = new ArrayList<>();
        for (Located<Object> located : items(key)) {
            Object item = located.value();
            Origin at = located.origin();
            if (item instanceof Table table) {
                sections.add(new Section(table, at, mistakes));
            } else if (item instanceof String || item instanceof Long) {
                sections.add(new Section(Table.empty().with(shorthand, located), at, mistakes));
            } else {
                refuse(
                        key,
                        "expected a table or a name, not " + TomlText.value(item) + ". Write something like [" + example
                                + "].");
                break;
            }
        }
        listed.addAll(sections);
        return sections;
    }

    /** The items of a list as they are given, each with its own place. Any other value is the only item. */
    public List<Located<Object>> items(String key) {
        known.add(key);
        Located<Object> entry = given.get(key);
        if (entry == null || !(entry.value() instanceof List<?> list)) {
            return Stream.ofNullable(entry).toList();
        }
        List<Origin> origins = itemOrigins.getOrDefault(key, Collections.nCopies(list.size(), entry.origin()));
        return IntStream.range(0, list.size())
                .mapToObj(index -> new Located<Object>(list.get(index), origins.get(index)))
                .toList();
    }

    /** The value as it is given, without counting as read. */
    public Optional<Object> peek(String key) {
        return Optional.ofNullable(given.get(key)).map(Located::value);
    }

    /** Empty if the key is absent or wrong. */
    public <T> Optional<T> optional(String key, Kind<T> kind) {
        known.add(key);
        Located<Object> entry = given.get(key);
        if (entry == null) {
            return Optional.empty();
        }
        try {
            T value = kind.convert(entry.value());
            // A relative path would mean another file where the resolved text is saved.
            used.put(key, value instanceof Path file ? file.toAbsolutePath() : entry.value());
            if (value instanceof Integer
                    || (value instanceof List<?> list && list.stream().anyMatch(Integer.class::isInstance))) {
                whole.add(key);
            }
            return Optional.of(value);
        } catch (BadInputException refusal) {
            refuse(key, String.valueOf(refusal.getMessage()));
            return Optional.empty();
        }
    }

    public OptionalDouble number(String key, Kind<Double> kind) {
        return optional(key, kind).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    public <T> Optional<Located<T>> located(String key, Kind<T> kind) {
        return optional(key, kind).map(value -> new Located<>(value, origin(key)));
    }

    /** Takes the default as it would be written in the file. */
    public <T> T get(String key, Kind<T> kind, Object byDefault) {
        return unlessWrong(key, kind, byDefault).orElseGet(() -> kind.convert(byDefault));
    }

    /** Like {@link #get}, but empty after a mistake. */
    public <T> Optional<T> unlessWrong(String key, Kind<T> kind, Object byDefault) {
        Optional<T> value = has(key) ? optional(key, kind) : Optional.of(kind.convert(byDefault));
        Object read = used.computeIfAbsent(key, absent -> byDefault);
        if (read.equals(byDefault)
                || TomlText.canonical(TomlText.value(read)).equals(TomlText.canonical(TomlText.value(byDefault)))) {
            atDefault.add(key);
        }
        return value;
    }

    public <T> T required(String key, Kind<T> kind) {
        if (!has(key)) {
            String line = key + " = " + TomlText.value(kind.example());
            gaps.add(new Gap(List.of(key), "'" + key + "' is missing. Add a line like " + line + "."));
        }
        return optional(key, kind).orElseGet(() -> kind.convert(kind.example()));
    }

    /** Reads {@code format}. A newer one ends the reading at once, since none of its keys can be judged. */
    public void requireFormat(String kindOfFile, int newest) {
        int format = get("format", Kinds.whole(1, Integer.MAX_VALUE), newest);
        if (format > newest) {
            throw origin("format")
                    .refusal("this " + kindOfFile + " is in format " + format + ", and this version reads format "
                            + newest + ". Use a newer thalweg.");
        }
    }

    /** Which of some keys that exclude each other is given. One from {@code --set} replaces the file's. */
    public Optional<String> atMostOneOf(String... keys) {
        List<String> present = Arrays.stream(keys).filter(this::has).toList();
        List<String> overriding = present.stream().filter(this::isOverridden).toList();
        List<String> rivals = overriding.isEmpty() ? present : overriding;
        dismissed.addAll(present);
        rivals.stream().skip(1).forEach(key -> refuse(key, "cannot go with " + rivals.get(0) + ". Keep one of them."));
        return rivals.stream().findFirst();
    }

    /** Like {@link #atMostOneOf}, but none is a mistake. */
    public Optional<String> oneOf(String... keys) {
        Optional<String> chosen = atMostOneOf(keys);
        if (chosen.isEmpty()) {
            gaps.add(new Gap(List.of(keys), "a key is missing. Add one of " + String.join(", ", keys) + "."));
        }
        return chosen;
    }

    /** Accepts the keys that a reader of this table would ask for, and uses none of them. */
    public void tolerate(Consumer<Section> reader) {
        var blank = new Section(Table.empty(), origin, new Mistakes());
        reader.accept(blank);
        known.addAll(blank.known);
    }

    /** Drops the file's values of these keys, because a {@code --set} elsewhere leaves no room for them. */
    public void supersede(String... keys) {
        Arrays.stream(keys).filter(key -> !isOverridden(key)).forEach(given::remove);
    }

    /** Reports a mistake: the cause and what to try, as sentences. */
    public void refuse(String key, String mistake) {
        dismissed.add(key);
        mistakes.add(origin(key), mistake);
    }

    /** Reports each of these keys that is given. */
    public void refuseAny(String mistake, String... keys) {
        Arrays.stream(keys).filter(given::containsKey).forEach(key -> refuse(key, mistake));
    }

    /** Refuses keys that the format has, but this version does not. */
    public void notAvailable(String... keys) {
        refuseAny("not available in this version. Remove it.", keys);
    }

    /** Says nothing of unknown or missing keys here, after a mistake that leaves it open which belong. */
    public void abandon() {
        abandoned = true;
    }

    /**
     * Ends the reading of the file whose root this is.
     *
     * @throws BadInputException with every mistake in it
     */
    public void finish() {
        reportUnread();
        mistakes.throwIfAny();
    }

    /** Like {@link #finish}, but only adds to the mistakes that the file was opened with. */
    public void reportUnread() {
        reportUnknownAndMissing(this);
    }

    /** Whether no key of this table has been refused or missed so far. */
    public boolean isSound() {
        return dismissed.isEmpty() && gaps.isEmpty();
    }

    /** The values that were used, as a file. */
    public String toToml() {
        var text = new StringBuilder();
        withDescendants().filter(section -> !section.used.isEmpty()).forEach(section -> {
            if (!section.origin.key().isEmpty()) {
                text.append("\n[").append(section.origin.key()).append("]\n");
            }
            section.used.forEach((key, value) -> text.append(TomlText.key(key) + " = " + TomlText.value(value) + "\n"));
        });
        return text.toString();
    }

    /** The values that were used, as they are written, by their dotted keys. */
    public Map<String, String> toKeys() {
        Map<String, String> keys = new LinkedHashMap<>();
        withDescendants()
                .forEach(section -> section.used.forEach(
                        (key, value) -> keys.put(section.origin(key).key(), TomlText.value(value))));
        return Collections.unmodifiableMap(keys);
    }

    /** Those of {@link #toKeys} that have their default values, whether written out or not. */
    public Set<String> keysAtDefault() {
        return dottedKeys(section -> section.atDefault);
    }

    /** The dotted keys that were given, and read as whole numbers or as lists of them. */
    public Set<String> wholeKeys() {
        return dottedKeys(section -> section.whole);
    }

    private Set<String> dottedKeys(Function<Section, Set<String>> chosen) {
        return withDescendants()
                .flatMap(section -> chosen.apply(section).stream()
                        .map(key -> section.origin(key).key()))
                .collect(Collectors.toUnmodifiableSet());
    }

    private Stream<Section> withDescendants() {
        return Stream.concat(Stream.of(this), children.values().stream().flatMap(Section::withDescendants));
    }

    private void reportUnknownAndMissing(Section root) {
        if (abandoned) {
            return;
        }
        // A misspelt key is one mistake, not an unknown key and a missing one.
        Set<String> misspelt = new HashSet<>();
        for (String key : given.keySet()) {
            if (!known.contains(key) && !dismissed.contains(key)) {
                Spelling.closest(key, known)
                        .filter(match -> !given.containsKey(match))
                        .ifPresent(misspelt::add);
                mistakes.add(origin(key), "unknown key. " + adviceOn(key, root));
            }
        }
        for (Gap gap : gaps) {
            if (gap.keys().stream().noneMatch(misspelt::contains)) {
                mistakes.add(origin, gap.mistake());
            }
        }
        listed.forEach(item -> item.reportUnknownAndMissing(root));
        children.forEach((key, child) -> {
            if (!misspelt.contains(key)) {
                child.reportUnknownAndMissing(root);
            }
        });
    }

    private String adviceOn(String key, Section root) {
        String here = Spelling.suggest(key, known, "The keys here are");
        if (Spelling.closest(key, known).isPresent()) {
            return here;
        }
        return root.withDescendants()
                .filter(other -> other.known.contains(key))
                .findFirst()
                .map(home -> "Did you mean " + home.origin(key).key() + "? " + here)
                .orElse(here);
    }
}
