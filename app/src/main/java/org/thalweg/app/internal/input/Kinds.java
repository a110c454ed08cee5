package org.thalweg.app.internal.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.Spelling;
import org.thalweg.app.internal.expression.Expression;

/** The kinds of value that keys hold. */
public final class Kinds {
    /** A number, or a formula in {@code x y z t}. */
    public static final Kind<Expression> FORMULA = new Kind<>(0, Kinds::formula);

    /** A finite number, which may be written as a formula without variables. */
    public static final Kind<Double> NUMBER = new Kind<>(1.0, Kinds::number);

    public static final Kind<Double> POSITIVE = NUMBER.where(
            value -> value > 0, value -> "must be positive, not " + Numbers.brief(value) + ". Give a value above 0.");

    public static final Kind<Double> NOT_NEGATIVE = NUMBER.where(
            value -> value >= 0, value -> "cannot be negative, as " + Numbers.brief(value) + " is. Give 0 or more.");

    /** Strictly between 0 and 1. */
    public static final Kind<Double> FRACTION =
            NUMBER.where(value -> value > 0 && value < 1, Kinds::notAFraction).like(0.25);

    /** A position along an axis. */
    public static final Kind<Double> COORDINATE = length(NUMBER);

    public static final Kind<List<Double>> POINT = COORDINATE.list(2, 3, List.of(0, 0.5));

    /** Two corners, the second beyond the first on every axis. */
    public static final Kind<List<List<Double>>> BOX = POINT.list(2, 2, List.of(List.of(0, 0), List.of(1, 1)))
            .where(
                    ends -> ends.get(0).size() == ends.get(1).size(),
                    ends -> "one corner has 2 values, and the other 3. Give both one for each axis. "
                            + DecimalComma.ADVICE)
            .where(
                    ends -> IntStream.range(0, ends.get(0).size())
                            .allMatch(
                                    axis -> ends.get(0).get(axis) < ends.get(1).get(axis)),
                    ends ->
                            "the second corner must exceed the first on every axis. Write [[xmin, ymin], [xmax, ymax]].");

    public static final Kind<List<Double>> PLANE_POINT = COORDINATE.list(2, 2, List.of(0, 1));

    public static final Kind<List<List<Double>>> POLYGON =
            PLANE_POINT.list(3, Limits.POLYGON_CORNERS, List.of(List.of(0, 0), List.of(1, 0), List.of(0, 1)));

    public static final Kind<List<Expression>> VECTOR = FORMULA.list(2, 3, List.of("4*y*(1-y)", 0));

    /** Text; a whole number counts as its digits, since mesh groups go by either. */
    public static final Kind<String> TEXT = new Kind<>("text", given -> {
        if (given instanceof String || given instanceof Long) {
            return given.toString();
        }
        throw mismatch("text in quotes", given, "text");
    });

    public static final Kind<Boolean> SWITCH = new Kind<>(true, given -> {
        if (given instanceof Boolean on) {
            return on;
        }
        throw mismatch("true or false, without quotes", given, true);
    });

    /** Whatever is given, for a value that another reader checks. */
    public static final Kind<Object> ANY = new Kind<>(1, given -> given);

    private Kinds() {}

    /** The same kind, but small enough that areas and volumes of such lengths can be multiplied. */
    public static Kind<Double> length(Kind<Double> kind) {
        return kind.where(
                value -> Math.abs(value) <= Limits.LENGTH,
                value -> Numbers.brief(value) + " is past the limit of " + Numbers.brief(Limits.LENGTH)
                        + " for a length. Check its units.");
    }

    public static Kind<Integer> whole(int least, int most) {
        return NUMBER.where(
                        value -> value >= least && value <= most && value == Math.rint(value),
                        value -> Numbers.brief(value) + " is not allowed. Give a whole number from " + least + " to "
                                + most + ".")
                .map(Double::intValue)
                .like(least);
    }

    /**
     * One of an enum's constants, written in any case and with {@code -} or {@code _} between words.
     *
     * @param later values that the case format has, but this version does not
     */
    public static <E extends Enum<E>> Kind<E> choice(Class<E> type, String... later) {
        return choice(type, '-', later);
    }

    /** Like {@link #choice}, for values that messages spell with {@code _}, because they are keys elsewhere. */
    public static <E extends Enum<E>> Kind<E> keyword(Class<E> type) {
        return choice(type, '_');
    }

    private static <E extends Enum<E>> Kind<E> choice(Class<E> type, char joint, String... later) {
        E[] constants = type.getEnumConstants();
        List<String> names = Arrays.stream(constants)
                .map(constant -> spelling(constant.name(), joint))
                .toList();
        return TEXT.like(names.get(0)).map(given -> {
            int index = names.indexOf(spelling(given, joint));
            if (index >= 0) {
                return constants[index];
            }
            if (Arrays.asList(later).contains(spelling(given, joint))) {
                throw new BadInputException("'" + given + "' is not available in this version. The choices are "
                        + String.join(", ", names) + ".");
            }
            throw new BadInputException(
                    "'" + given + "' is not known. " + Spelling.suggest(given, names, "The choices are"));
        });
    }

    /** An existing file, named relative to the folder of {@code neighbour}. */
    public static Kind<Path> fileBeside(Path neighbour) {
        return fileBeside(neighbour, path -> path);
    }

    /** The same, where a folder stands for the file of this name in it. */
    public static Kind<Path> fileBeside(Path neighbour, String inFolder) {
        return fileBeside(neighbour, path -> Files.isDirectory(path) ? path.resolve(inFolder) : path);
    }

    /** The same, where the completion says which file a path stands for. */
    public static Kind<Path> fileBeside(Path neighbour, Function<Path, Path> completion) {
        return TEXT.map(name -> {
            Path file = completion.apply(FileNames.beside(neighbour, name));
            TextFiles.requireFile(file);
            return file;
        });
    }

    static BadInputException mismatch(String expected, Object given, Object example) {
        return new BadInputException("expected " + expected + ", not " + TomlText.shortened(TomlText.value(given))
                + ". Write something like " + TomlText.value(example) + ".");
    }

    private static double number(Object given) {
        // Compiling a formula for each number would be much of the time that it takes to plan a sweep.
        if (given instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        Expression formula = formula(given);
        return formula.constantValue()
                .orElseThrow(() -> new BadInputException(
                        "\"" + formula + "\" varies, but this is one number. Leave out x, y, z and t."));
    }

    private static Expression formula(Object given) {
        if (!(given instanceof Number || given instanceof String)) {
            throw mismatch("a number or a formula in quotes", given, 0.5);
        }
        Expression formula = given instanceof Number number
                ? Expression.constant(number.doubleValue())
                : Expression.parse(given.toString());
        if (!Double.isFinite(formula.constantValue().orElse(0))) {
            throw new BadInputException(
                    TomlText.shortened(TomlText.value(given)) + " is not a finite number. Give an ordinary value.");
        }
        return formula;
    }

    private static String notAFraction(double value) {
        return "must lie strictly between 0 and 1, not " + Numbers.brief(value) + ". "
                + (value > 1 && value < 100
                        ? "For " + Numbers.brief(value) + " %, write " + Numbers.brief(value / 100) + "."
                        : "For a quarter, write 0.25.");
    }

    private static String spelling(String name, char joint) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', joint).replace('-', joint);
    }
}
