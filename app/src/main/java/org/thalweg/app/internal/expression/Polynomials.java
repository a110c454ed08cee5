package org.thalweg.app.internal.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Numbers;
import org.thalweg.fv.internal.series.Polynomial;

/** Multiplies a formula out. */
public final class Polynomials {
    /** Of the operations that a message spells out. */
    private static final int QUOTED_DEPTH = 4;

    private final Algebra algebra = new Algebra();
    private final List<Polynomial> known = new ArrayList<>();

    private Polynomials() {}

    /**
     * Puts the given polynomials in place of x, y, z and t.
     *
     * @throws BadInputException with the first term that is no polynomial
     */
    public static Polynomial of(Expression formula, List<Polynomial> variables) {
        var terms = new Polynomials();
        int root = terms.algebra.formula(formula);
        terms.known.addAll(variables);
        while (terms.known.size() <= root) {
            terms.known.add(terms.expand(terms.known.size()));
        }
        return terms.known.get(root);
    }

    private Polynomial expand(int term) {
        try {
            Optional<Polynomial> result = algebra.term(term) instanceof Term.Call call
                    ? apply(call)
                    : Optional.of(Polynomial.constant(valueOf(term)));
            return result.filter(Polynomial::isFinite)
                    .orElseThrow(() -> new BadInputException(quote(term, QUOTED_DEPTH) + " is not a polynomial."));
        } catch (Polynomial.TooLargeException tooLarge) {
            throw new BadInputException(quote(term, QUOTED_DEPTH) + " is of too high a degree.");
        }
    }

    private Optional<Polynomial> apply(Term.Call call) {
        Polynomial a = known.get(call.first()), b = known.get(call.second());
        double second = valueOf(call.second());
        return switch (call.operation()) {
            case NEGATE -> Optional.of(a.times(-1));
            case ADD -> Optional.of(a.plus(b));
            case SUBTRACT -> Optional.of(a.minus(b));
            case MULTIPLY -> Optional.of(a.times(b));
            case DIVIDE -> Double.isNaN(second) ? Optional.empty() : Optional.of(a.times(1 / second));
            case POW -> second > 0 && second == (int) second ? Optional.of(power(a, (int) second)) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Polynomial power(Polynomial base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        Polynomial root = power(base, exponent / 2), square = root.times(root);
        return exponent % 2 == 1 ? square.times(base) : square;
    }

    /** Not a number unless the term is constant. */
    private double valueOf(int term) {
        return algebra.term(term) instanceof Term.Constant constant ? constant.value() : Double.NaN;
    }

    private String quote(int term, int depth) {
        if (!(algebra.term(term) instanceof Term.Call call)) {
            return term < Algebra.VARIABLES ? "xyzt".substring(term, term + 1) : Numbers.rounded(valueOf(term), 4);
        }
        if (depth == 0) {
            return "...";
        }
        int a = call.first(), b = call.second(), rest = depth - 1;
        return switch (call.operation()) {
            case NEGATE -> "-" + operand(a, rest);
            case ADD -> quote(a, rest) + " + " + quote(b, rest);
            case SUBTRACT -> quote(a, rest) + " - " + operand(b, rest);
            case MULTIPLY -> operand(a, rest) + "*" + operand(b, rest);
            case DIVIDE -> operand(a, rest) + "/" + operand(b, rest);
            case POW -> operand(a, rest) + "^" + operand(b, rest);
            default ->
                call.operation().functionName() + "(" + quote(a, rest)
                        + (call.operation().arity() == 1 ? "" : ", " + quote(b, rest)) + ")";
        };
    }

    private String operand(int term, int depth) {
        return algebra.term(term) instanceof Term.Call ? "(" + quote(term, depth) + ")" : quote(term, depth);
    }
}
