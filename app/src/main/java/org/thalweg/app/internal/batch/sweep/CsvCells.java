package org.thalweg.app.internal.batch.sweep;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.input.TomlInput;

/** Turns the cells of one CSV file into values. A cell that could mean two numbers is refused. */
final class CsvCells {
    private static final Pattern NUMBER = Pattern.compile(
            "([-+\u2212]?(?=[.,]?\\d)\\d{0,400}+([.,])?\\d{0,400}+(?:[eE][-+\u2212]?\\d{1,4})?)\\h*(%)?");

    /** Its mark may as well separate thousands. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}\\h*%?");

    private static final Pattern GROUPED =
            Pattern.compile("[-+\u2212]?\\d{1,3}(?:[.,'\u2019\\h]\\d{3})++(?:[.,]\\d+)?");

    /** It would pass for a formula. */
    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-/])\\d{1,2}\\1\\d{1,4}");

    /** So would this, with the other sign than an accountant means. */
    private static final Pattern BRACKETED = Pattern.compile("\\(\\h*+([\\d.,]++)\\h*+\\)");

    private static final Pattern NO_VALUE = Pattern.compile("(?i)#[\\w/]++[!?]?|n/a|-");
    private static final int MOST_WHOLE_DIGITS = 18;

    /** Those of the file's numbers that leave no doubt; failing that, the one that goes with its separator. */
    private final Set<String> decimalMarks;

    /** Takes no separator for a single column. */
    CsvCells(Optional<Character> separator, Stream<String> cells) {
        Set<String> seen = cells.filter(cell -> !AMBIGUOUS.matcher(cell).matches())
                .map(NUMBER::matcher)
                .filter(Matcher::matches)
                .flatMap(number -> Stream.ofNullable(number.group(2)))
                .collect(Collectors.toSet());
        decimalMarks = !seen.isEmpty()
                ? seen
                : switch (separator.orElse(',')) {
                    case ',' -> Set.of(".");
                    case ';' -> Set.of(",");
                    default -> Set.of();
                };
    }

    /** Takes a cell that is not empty. Throws a {@link BadInputException} with the cause and what to try. */
    Object valueOf(String cell) {
        Matcher number = NUMBER.matcher(cell);
        if (number.matches()) {
            String mark = number.group(2);
            if (AMBIGUOUS.matcher(cell).matches() && !decimalMarks.equals(Set.of(mark))) {
                String digits = number.group(1);
                throw new BadInputException("the '" + mark + "' in " + cell + " may mark decimals or thousands. Write "
                        + digits + "0 or " + digits.replace(mark, "") + ".");
            }
            return numberOf(number.group(1), number.group(3) != null);
        }
        if (GROUPED.matcher(cell).matches()) {
            throw new BadInputException(cell + " has its digits in groups. Write it without thousands separators.");
        }
        if (DATE.matcher(cell).matches()) {
            throw new BadInputException(cell + " looks like a date. Format the column as numbers, and type it again.");
        }
        Matcher bracketed = BRACKETED.matcher(cell);
        if (bracketed.matches()) {
            throw new BadInputException("the brackets in " + cell + " may stand for a minus sign. Write -"
                    + bracketed.group(1) + " or " + bracketed.group(1) + ".");
        }
        if (NO_VALUE.matcher(cell).matches()) {
            throw new BadInputException(
                    "'" + cell + "' stands for no value. Give one, or empty the cell to leave the case's.");
        }
        if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
            return Boolean.valueOf(cell);
        }
        try {
            return cell.startsWith("[") || cell.startsWith("{") ? TomlInput.parseValue(cell) : cell;
        } catch (BadInputException notToml) {
            throw new BadInputException(cell + " is not a list or a table as a case file has them. Write something like"
                    + " [0.8, 0] within quotes, or give each item a column, with .0 and .1 after the key.");
        }
    }

    private static Object numberOf(String typed, boolean isPercent) {
        String digits = typed.replace(',', '.').replace('\u2212', '-');
        if (!isPercent && digits.length() <= MOST_WHOLE_DIGITS && digits.matches("[-+]?\\d+")) {
            return Long.valueOf(digits);
        }
        return Double.valueOf(
                new BigDecimal(digits).scaleByPowerOfTen(isPercent ? -2 : 0).toString());
    }
}
