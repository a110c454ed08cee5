package org.thalweg.app.internal.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Spelling;

/**
 * Recursive descent over this grammar, in which {@code -x^2} is {@code -(x^2)} and powers group to the right.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom [("^" | "**") signed]
 * atom    = number | name | name "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
final class Parser {
    // The limits keep the parser well inside a thread's stack, and the derivatives small.
    private static final int MAX_NESTING = 100;
    private static final int MAX_TERMS = 1000;

    private static final int LONGEST_QUOTE = 80;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");

    private static final Pattern SPACE = Pattern.compile("[\\h\\u200B]"),
            DASH = Pattern.compile("[\\u2010-\\u2013\\u2212]");
    /** A number, and then a word that is no name in a formula. */
    private static final Pattern QUANTITY =
            Pattern.compile(" *+[-+]?(?>" + NUMBER + ") *+(?!(?:[xyzte]|pi)\\b)\\p{L}[^(]*+");

    private static final String DECIMAL_POINT = "Write decimals with a point: 0.5, not 0,5.";

    private final Algebra algebra = new Algebra();
    private final String text;
    private int position;
    private int nesting;
    private int terms;

    private Parser(String text) {
        this.text = SPACE.matcher(DASH.matcher(text).replaceAll("-")).replaceAll(" ");
    }

    static Program parse(String text) {
        var parser = new Parser(text);
        int root = parser.sum();
        if (parser.position < text.length()) {
            throw parser.unexpected("an operator", "Write a product with *, as in 2*x, and decimals with a point.");
        }
        return parser.algebra.compile(root);
    }

    private int sum() {
        int formula = product();
        while (true) {
            if (accept("+")) {
                formula = algebra.apply(Operation.ADD, formula, product());
            } else if (accept("-")) {
                formula = algebra.apply(Operation.SUBTRACT, formula, product());
            } else {
                return formula;
            }
        }
    }

    private int product() {
        int formula = signed();
        while (true) {
            if (accept("*")) {
                formula = algebra.apply(Operation.MULTIPLY, formula, signed());
            } else if (accept("/")) {
                formula = algebra.apply(Operation.DIVIDE, formula, signed());
            } else {
                return formula;
            }
        }
    }

    private int signed() {
        if (++nesting > MAX_NESTING) {
            throw error(position, "more than " + MAX_NESTING + " levels of nesting", "Simplify the formula.");
        }
        if (++terms > MAX_TERMS) {
            throw error(position, "more than " + MAX_TERMS + " terms", "Simplify the formula.");
        }
        int formula;
        if (accept("-")) {
            formula = algebra.apply(Operation.NEGATE, signed());
        } else if (accept("+")) {
            formula = signed();
        } else {
            formula = atom();
            if (accept("^") || accept("**")) {
                formula = algebra.apply(Operation.POW, formula, signed());
            }
        }
        nesting--;
        return formula;
    }

    private int atom() {
        if (accept("(")) {
            int inner = sum();
            close();
            return inner;
        }
        int start = position;
        if (accept(NUMBER)) {
            return algebra.constant(Double.parseDouble(text.substring(start, position)));
        }
        if (!accept(NAME)) {
            throw unexpected("a number, a name or '('", "A formula looks like 4*y*(1 - y).");
        }
        String name = text.substring(start, position);
        return accept("(") ? call(name, start) : named(name, start);
    }

    private int named(String name, int start) {
        // A capital T or E is more likely a period or an energy, which the case does not know.
        return switch (name) {
            case "pi", "Pi", "PI" -> algebra.constant(Math.PI);
            case "e" -> algebra.constant(Math.E);
            case "x", "y", "z", "t" -> "xyzt".indexOf(name);
            case "X", "Y", "Z" -> "XYZ".indexOf(name);
            case "nan", "NaN", "inf", "Inf", "Infinity" ->
                throw error(start, "'" + name + "' is not a finite number", "Give an ordinary value.");
            default -> {
                String advice =
                        functions().anyMatch(function -> function.functionName().equals(name))
                                ? "A function takes its argument in brackets: " + name + "(x)."
                                : Spelling.suggest(name, List.of("x", "y", "z", "t", "pi", "e"), "The names are");
                throw error(start, "unknown name '" + name + "'", advice);
            }
        };
    }

    private int call(String name, int start) {
        Operation function = functions()
                .filter(candidate -> candidate.functionName().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> error(
                        start,
                        "unknown function '" + name + "'",
                        Spelling.suggest(
                                name, functions().map(Operation::functionName).toList(), "The functions are")));
        List<Integer> arguments = new ArrayList<>();
        int tightComma = -1;
        boolean hasSpacedComma = false, splitsNumber = false;
        arguments.add(sum());
        while (accept(",")) {
            int comma = position - 1, before = arguments.get(arguments.size() - 1), after = sum();
            arguments.add(after);
            hasSpacedComma |= text.startsWith(", ", comma);
            if (isBetweenDigits(comma)) {
                tightComma = comma;
                splitsNumber |=
                        algebra.term(before) instanceof Term.Constant && algebra.term(after) instanceof Term.Constant;
            }
        }
        close();
        boolean takesMore = function == Operation.MIN || function == Operation.MAX;
        if (tightComma >= 0 && arguments.size() > function.arity() && (!takesMore || hasSpacedComma || splitsNumber)) {
            throw error(
                    tightComma, "a comma within a number", DECIMAL_POINT + " Between arguments, put a space after it.");
        }
        if (arguments.size() < function.arity() || (arguments.size() > function.arity() && !takesMore)) {
            String form = name + (function.arity() == 1 ? "(a)" : "(a, b)");
            throw error(start, "wrong number of arguments for " + name, "Write " + form + ".");
        }
        if (function.arity() == 1) {
            return algebra.apply(function, arguments.get(0));
        }
        return arguments.stream()
                .reduce((a, b) -> algebra.apply(function, a, b))
                .orElseThrow();
    }

    private static Stream<Operation> functions() {
        return Arrays.stream(Operation.values()).filter(Operation::isFunction);
    }

    private void close() {
        if (!accept(")")) {
            throw unexpected("an operator or ')'", "Close every bracket, and write a product with *.");
        }
    }

    private boolean accept(String token) {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        boolean found = text.startsWith(token, position);
        if (found) {
            position += token.length();
        }
        return found;
    }

    private boolean accept(Pattern token) {
        Matcher matcher = token.matcher(text).region(position, text.length());
        boolean found = matcher.lookingAt();
        if (found) {
            position = matcher.end();
        }
        return found;
    }

    private BadInputException unexpected(String expected, String advice) {
        String found =
                position < text.length() ? "'" + Character.toString(text.codePointAt(position)) + "'" : "the end";
        return error(
                position,
                "expected " + expected + " but found " + found,
                adviceOnHabit().orElse(advice));
    }

    /** For what is right in prose, or in another program. */
    private Optional<String> adviceOnHabit() {
        if (isBetweenDigits(position) && text.charAt(position) == ',') {
            return Optional.of(DECIMAL_POINT);
        }
        if (text.startsWith("%", position)) {
            return Optional.of("Write a share as a fraction: 0.25 for 25 %.");
        }
        if (position < text.length() && "\u2018\u2019\u201C\u201D\u201E".indexOf(text.charAt(position)) >= 0) {
            return Optional.of("Use straight quotes (\"), not curly ones.");
        }
        return QUANTITY.matcher(text).matches()
                ? Optional.of("Give the number alone, without a unit: all values are in the case's own units.")
                : Optional.empty();
    }

    private boolean isBetweenDigits(int at) {
        return at > 0
                && at + 1 < text.length()
                && Character.isDigit(text.charAt(at - 1))
                && Character.isDigit(text.charAt(at + 1));
    }

    private BadInputException error(int at, String cause, String advice) {
        String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return new BadInputException(cause + " at character " + (at + 1) + " of \"" + quote + "\". " + advice);
    }
}
