package org.thalweg.app.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Numbers;

/**
 * A value that is laid over a file's, by {@code --set} or by a sweep.
 *
 * @param path the names of the tables and of the key. Within a list, a name is an index from 0
 * @param place where it was given, as in an {@link Origin}
 */
public record Assignment(List<String> path, Object value, String place) {
    private static final Pattern ARGUMENT = Pattern.compile(
            "((?:[^=\"']++|\"[^\"]*+\"|'[^']*+')++)=\\s*(\\S.*)", Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS);

    private static final Pattern INDEX = Pattern.compile("0|[1-9]\\d{0,8}");

    /** Reads arguments of {@code --set}, leaving out the wrong ones. */
    public static List<Assignment> ofArguments(List<String> arguments, Mistakes mistakes) {
        List<Assignment> assignments = new ArrayList<>();
        for (String argument : arguments) {
            String place = "--set " + argument;
            try {
                Matcher parts = ARGUMENT.matcher(argument);
                if (!parts.matches()) {
                    throw new BadInputException("expected key.path=value, as in fluid.viscosity=0.01.");
                }
                assignments.add(new Assignment(
                        TomlInput.parseKey(parts.group(1)),
                        TomlInput.parseValue(parts.group(2).strip()),
                        place));
            } catch (BadInputException refusal) {
                mistakes.add(Origin.ofOverride(place, List.of()), String.valueOf(refusal.getMessage()));
            }
        }
        return assignments;
    }

    /** The dotted path. */
    public String key() {
        return TomlText.path(path);
    }

    /** Whether this gives the value at the other path, alone or as a part of a table or a list. */
    public boolean covers(List<String> other) {
        return other.size() >= path.size() && other.subList(0, path.size()).equals(path);
    }

    /** The part of the value that lies at this path. */
    public Optional<Object> partAt(List<String> other) {
        Optional<Object> part = covers(other) ? Optional.of(value) : Optional.empty();
        for (String name : other.subList(Math.min(path.size(), other.size()), other.size())) {
            part = part.flatMap(whole -> whole instanceof Table table
                    ? Optional.ofNullable(table.entries().get(name)).map(Located::value)
                    : whole instanceof List<?> list && isIndex(name, list)
                            ? Optional.<Object>of(list.get(Integer.parseInt(name)))
                            : Optional.empty());
        }
        return part;
    }

    /** The same, with the text that it gives at this path changed, if it gives one. */
    public Assignment withTextAt(List<String> other, UnaryOperator<String> change) {
        if (!(partAt(other).orElse(null) instanceof String text)) {
            return this;
        }
        return new Assignment(path, new Assignment(other, change.apply(text), place).into(value, path.size()), place);
    }

    /** A copy of the file's root with this value in it. The copy shares all that stays the same. */
    Table over(Table root) {
        return (Table) into(root, 0);
    }

    private Object into(Object whole, int depth) {
        if (depth == path.size()) {
            Object folded = Table.inLowerCase(value, path, (origin, mistake) -> {
                throw new BadInputException(origin.key() + " " + mistake);
            });
            return Table.placed(folded, path, inner -> Origin.ofOverride(place, inner));
        }
        String name = path.get(depth), outer = TomlText.path(path.subList(0, depth));
        if (whole instanceof Table table) {
            Located<Object> old = table.entries().get(name);
            Object inner = into(old == null ? Table.empty() : old.value(), depth + 1);
            return table.with(name, new Located<>(inner, originAfter(old, depth + 1)));
        }
        if (whole instanceof List<?> list && isIndex(name, list)) {
            List<Object> copy = new ArrayList<>(list);
            int index = Integer.parseInt(name);
            copy.set(index, into(list.get(index), depth + 1));
            return List.copyOf(copy);
        }
        throw new BadInputException(
                whole instanceof List<?> list
                        ? outer + " is a list of " + Numbers.counted(list.size(), "value")
                                + ". Name one by its index, counted from 0, or set the whole list."
                        : outer + " is not a table. Set its whole value.");
    }

    /** A list is checked as a whole, so its origin names everything that has changed it. */
    private Origin originAfter(@Nullable Located<Object> old, int depth) {
        List<String> reached = path.subList(0, depth);
        if (old == null || depth == path.size()) {
            return Origin.ofOverride(place, reached);
        }
        Origin before = old.origin();
        if (old.value() instanceof Table) {
            return before;
        }
        boolean isShared = before.isOverride() && !before.place().endsWith(place);
        return Origin.ofOverride(isShared ? before.place() + " and " + place : place, reached);
    }

    private static boolean isIndex(String name, List<?> list) {
        return INDEX.matcher(name).matches() && Integer.parseInt(name) < list.size();
    }
}
