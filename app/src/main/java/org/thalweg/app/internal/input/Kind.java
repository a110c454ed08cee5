package org.thalweg.app.internal.input;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.thalweg.app.internal.BadInputException;

/**
 * What a key may hold; {@link Kinds} has the usual ones.
 *
 * @param example a valid TOML value. Messages show it, and it stands in for a wrong one so that reading can go on.
 * @param converter throws a {@link BadInputException} with the cause and what to try
 */
public record Kind<T>(Object example, Function<Object, T> converter) {
    T convert(Object given) {
        return converter.apply(given);
    }

    public Kind<T> like(Object otherExample) {
        return new Kind<>(otherExample, converter);
    }

    public <R> Kind<R> map(Function<T, R> function) {
        return new Kind<>(example, converter.andThen(function));
    }

    /** Refuses values that break the rule, with the given cause and advice. */
    public Kind<T> where(Predicate<T> rule, Function<T, String> mistake) {
        return map(value -> {
            if (!rule.test(value)) {
                throw new BadInputException(mistake.apply(value));
            }
            return value;
        });
    }

    /** A list of these, or one of them without brackets. */
    public Kind<List<T>> oneOrMore() {
        Kind<List<T>> list = list(1, Integer.MAX_VALUE, List.of(example));
        return new Kind<>(list.example, given -> list.convert(given instanceof List ? given : List.of(given)));
    }

    /** A list of {@code fewest} to {@code most} of these. */
    public Kind<List<T>> list(int fewest, int most, List<?> listExample) {
        return new Kind<>(listExample, given -> {
            if (given instanceof List<?> items && items.size() >= fewest && items.size() <= most) {
                return items.stream().map(converter).toList();
            }
            boolean isTooLong = given instanceof List<?> items && items.size() > most;
            boolean isShort = most <= fewest + 1;
            if (isTooLong && !isShort) {
                throw new BadInputException("has more than " + most + " values, which is the limit. Give fewer.");
            }
            String count = fewest == most ? "" + fewest : fewest + (isShort ? " or " + most : " or more");
            BadInputException mismatch = Kinds.mismatch("a list of " + count + " values", given, listExample);
            throw isTooLong && DecimalComma.couldExplain(given)
                    ? new BadInputException(mismatch.getMessage() + " " + DecimalComma.ADVICE)
                    : mismatch;
        });
    }
}
