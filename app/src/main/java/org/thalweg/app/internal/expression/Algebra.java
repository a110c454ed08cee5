package org.thalweg.app.internal.expression;

import static org.thalweg.app.internal.expression.Operation.ADD;
import static org.thalweg.app.internal.expression.Operation.DIVIDE;
import static org.thalweg.app.internal.expression.Operation.IF_POSITIVE;
import static org.thalweg.app.internal.expression.Operation.MULTIPLY;
import static org.thalweg.app.internal.expression.Operation.NEGATE;
import static org.thalweg.app.internal.expression.Operation.POW;
import static org.thalweg.app.internal.expression.Operation.SUBTRACT;
import static org.thalweg.app.internal.expression.Operation.UNLESS_POSITIVE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds formulas and their exact derivatives. A formula is the number of its last term, and a term refers only to earlier
 * ones, so nothing here recurses over a formula. Constants are folded, and equal terms are one term. For one thread.
 */
public final class Algebra {
    /** The variables x, y and z are the formulas 0, 1 and 2, and t is this one. */
    public static final int TIME = 3;

    static final int VARIABLES = 4;

    /** Whole powers up to this one become products, which are faster and share their factors. */
    private static final int LARGEST_EXPANDED_POWER = 16;

    private final List<Term> terms = new ArrayList<>();
    private final Map<Term, Integer> numbers = new HashMap<>();

    /** By variable, the derivatives of the terms that were needed so far. */
    private final List<Map<Integer, Integer>> derivatives = new ArrayList<>();

    private final int zero;
    private final int one;

    public Algebra() {
        for (int variable = 0; variable < VARIABLES; variable++) {
            numberOf(new Term.Variable(variable));
            derivatives.add(new HashMap<>());
        }
        zero = constant(0);
        one = constant(1);
    }

    public int constant(double value) {
        return numberOf(new Term.Constant(value == 0 ? 0 : value));
    }

    public int formula(Expression expression) {
        return expression.program().addTo(this)[0];
    }

    public int plus(int a, int b) {
        return apply(ADD, a, b);
    }

    public int times(int a, int b) {
        return apply(MULTIPLY, a, b);
    }

    /** At a kink, that of one side. */
    public int derivative(int formula, int variable) {
        // Only the formula's own terms: the others include earlier derivatives, which would multiply with every call.
        boolean[] needed = Program.needed(terms, new int[] {formula});
        Map<Integer, Integer> known = derivatives.get(variable);
        for (int next = 0; next <= formula; next++) {
            if (!needed[next] || known.containsKey(next)) {
                continue;
            }
            if (terms.get(next) instanceof Term.Call call) {
                known.put(
                        next,
                        chainRule(
                                next,
                                call,
                                known.getOrDefault(call.first(), zero),
                                known.getOrDefault(call.second(), zero)));
            } else if (next == variable) {
                known.put(next, one);
            }
        }
        return known.getOrDefault(formula, zero);
    }

    /** A program that computes these formulas together. */
    public Program compile(int... formulas) {
        return new Program(terms, formulas);
    }

    Term term(int number) {
        return terms.get(number);
    }

    int apply(Operation operation, int argument) {
        return apply(operation, argument, zero);
    }

    int apply(Operation operation, int a, int b) {
        if (terms.get(b) instanceof Term.Constant second) {
            double value = second.value();
            if (terms.get(a) instanceof Term.Constant first) {
                return constant(operation.apply(first.value(), value));
            }
            if (operation == POW && value == Math.rint(value) && Math.abs(value) <= LARGEST_EXPANDED_POWER) {
                return wholePower(a, (int) value);
            }
        }
        boolean commutes = operation == ADD || operation == MULTIPLY;
        if (commutes && a < b) {
            return apply(operation, b, a);
        }
        if (commutes && a == (operation == ADD ? zero : one)) {
            return b;
        }
        boolean vanishes = switch (operation) {
            case MULTIPLY -> a == zero || b == zero;
            case DIVIDE -> a == zero;
            case IF_POSITIVE, UNLESS_POSITIVE -> b == zero;
            default -> false;
        };
        boolean isFirst = switch (operation) {
            case ADD, SUBTRACT -> b == zero;
            case MULTIPLY, DIVIDE -> b == one;
            default -> false;
        };
        return vanishes ? zero : isFirst ? a : numberOf(new Term.Call(operation, a, b));
    }

    private int wholePower(int base, int exponent) {
        if (exponent <= 0) {
            return exponent == 0 ? one : over(one, wholePower(base, -exponent));
        }
        int root = wholePower(base, exponent / 2);
        return times(times(root, root), exponent % 2 == 1 ? base : one);
    }

    /** The derivative of the term {@code f = call(a, b)}, from those of its arguments. */
    private int chainRule(int f, Term.Call call, int da, int db) {
        if (da == zero && db == zero) {
            return zero;
        }
        int a = call.first(), b = call.second();
        return switch (call.operation()) {
            case NEGATE, ADD, SUBTRACT -> apply(call.operation(), da, db);
            case IF_POSITIVE, UNLESS_POSITIVE -> apply(call.operation(), a, db);
            case MULTIPLY -> plus(times(da, b), times(a, db));
            case DIVIDE -> over(minus(da, times(f, db)), b);
            // A constant exponent folds the logarithm away, which a negative base does not have.
            case POW ->
                plus(times(times(b, apply(POW, a, minus(b, one))), da), times(times(f, apply(Operation.LOG, a)), db));
            case SQRT -> over(da, plus(f, f));
            case EXP -> times(f, da);
            case LOG -> over(da, a);
            case LOG10 -> over(da, times(a, constant(Math.log(10))));
            case SIN -> times(apply(Operation.COS, a), da);
            case COS -> times(apply(Operation.SIN, a), apply(NEGATE, da));
            case TAN -> times(plus(one, times(f, f)), da);
            case ASIN -> over(da, apply(Operation.SQRT, minus(one, times(a, a))));
            case ACOS -> over(apply(NEGATE, da), apply(Operation.SQRT, minus(one, times(a, a))));
            case ATAN -> over(da, plus(one, times(a, a)));
            case ATAN2 -> over(minus(times(b, da), times(a, db)), plus(times(a, a), times(b, b)));
            case SINH -> times(apply(Operation.COSH, a), da);
            case COSH -> times(apply(Operation.SINH, a), da);
            case TANH -> times(minus(one, times(f, f)), da);
            case HYPOT -> over(plus(times(a, da), times(b, db)), f);
            case ABS -> choice(apply(NEGATE, a), apply(NEGATE, da), da);
            case MIN -> choice(minus(a, b), db, da);
            case MAX -> choice(minus(b, a), db, da);
            case SIGN, FLOOR, CEIL -> zero;
        };
    }

    private int choice(int test, int ifPositive, int otherwise) {
        return plus(apply(IF_POSITIVE, test, ifPositive), apply(UNLESS_POSITIVE, test, otherwise));
    }

    private int minus(int a, int b) {
        return apply(SUBTRACT, a, b);
    }

    private int over(int a, int b) {
        return apply(DIVIDE, a, b);
    }

    private int numberOf(Term term) {
        return numbers.computeIfAbsent(term, added -> {
            terms.add(added);
            return terms.size() - 1;
        });
    }
}
