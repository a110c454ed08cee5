package org.thalweg.app.internal.expression;

import java.util.Locale;

/** An operator or a function. A function is written as its name in lower case. */
enum Operation {
    NEGATE(1),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    /** {@code b} where {@code a > 0}, else zero. Only derivatives use it, and its opposite. */
    IF_POSITIVE(2),
    UNLESS_POSITIVE(2),
    POW(2),
    SQRT(1),
    EXP(1),
    LOG(1),
    LOG10(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    ATAN2(2),
    SINH(1),
    COSH(1),
    TANH(1),
    ABS(1),
    SIGN(1),
    FLOOR(1),
    CEIL(1),
    HYPOT(2),
    MIN(2),
    MAX(2);

    private final int arity;

    Operation(int arity) {
        this.arity = arity;
    }

    int arity() {
        return arity;
    }

    boolean isFunction() {
        return compareTo(POW) >= 0;
    }

    String functionName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Ignores {@code b} if there is one argument. */
    double apply(double a, double b) {
        return switch (this) {
            case NEGATE -> -a;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case IF_POSITIVE -> a > 0 ? b : 0;
            case UNLESS_POSITIVE -> a > 0 ? 0 : b;
            case POW -> Math.pow(a, b);
            case SQRT -> Math.sqrt(a);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case ATAN2 -> Math.atan2(a, b);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case HYPOT -> Math.hypot(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
        };
    }
}
