package org.thalweg.app.internal.expression;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.thalweg.physics.internal.field.VectorField;

/**
 * Formulas as a flat list of operations on registers: the variables, the constants, the terms in time alone, then the
 * rest. Each thread has its own registers, so evaluation allocates nothing, and the terms in time alone are computed once
 * for all points. A coordinate that the point lacks, such as z in the plane, is zero.
 */
public final class Program implements VectorField {
    private static final int ON_TIME = 1;
    private static final int ON_SPACE = 2;

    /** An exponential beyond this factor either way may bury a feature in round-off. */
    private static final double SATURATION = 1e12;

    // By register; the first three hold nothing for variables and constants.
    private final Operation[] operations;
    private final int[] firsts;
    private final int[] seconds;
    private final double[] initial;

    private final int firstInTime;
    private final int firstInSpace;
    private final int[] outputs;
    private final boolean dependsOnTime;
    private final boolean dependsOnPosition;
    private final ThreadLocal<double[]> registers;

    Program(List<Term> terms, int[] formulas) {
        int[] depends = dependencies(terms);
        boolean[] needed = needed(terms, formulas);
        int[] order = IntStream.concat(
                        IntStream.range(0, Algebra.VARIABLES),
                        IntStream.of(0, ON_TIME, ON_SPACE)
                                .flatMap(group -> IntStream.range(Algebra.VARIABLES, terms.size())
                                        .filter(term -> needed[term] && Math.min(depends[term], ON_SPACE) == group)))
                .toArray();
        operations = new Operation[order.length];
        firsts = new int[order.length];
        seconds = new int[order.length];
        initial = new double[order.length];
        int[] registerOf = new int[terms.size()];
        int constants = 0, inSpace = 0;
        for (int register = 0; register < order.length; register++) {
            Term term = terms.get(order[register]);
            registerOf[order[register]] = register;
            if (term instanceof Term.Call call) {
                operations[register] = call.operation();
                firsts[register] = registerOf[call.first()];
                seconds[register] = registerOf[call.second()];
                inSpace += depends[order[register]] >= ON_SPACE ? 1 : 0;
            } else if (term instanceof Term.Constant constant) {
                initial[register] = constant.value();
                constants++;
            }
        }
        firstInTime = Algebra.VARIABLES + constants;
        firstInSpace = order.length - inSpace;
        outputs = Arrays.stream(formulas).map(formula -> registerOf[formula]).toArray();
        dependsOnTime = needed[Algebra.TIME];
        dependsOnPosition = needed[0] || needed[1] || needed[2];
        run(initial, firstInTime, firstInSpace);
        registers = ThreadLocal.withInitial(initial::clone);
    }

    /** Fills {@code out} with one value for each formula. */
    @Override
    public void fill(double[] point, double time, double[] out) {
        double[] values = evaluate(point, time);
        for (int formula = 0; formula < outputs.length; formula++) {
            out[formula] = values[outputs[formula]];
        }
    }

    @Override
    public boolean dependsOnTime() {
        return dependsOnTime;
    }

    boolean dependsOnPosition() {
        return dependsOnPosition;
    }

    /**
     * Whether the values near this point speak for those further away: no operation has a kink, a jump or a branch, and no
     * exponential has died out or levelled off here, as the flanks of a narrow peak do.
     */
    public boolean isSmoothAt(double[] point, double time) {
        double[] values = evaluate(point, time);
        return IntStream.range(firstInTime, values.length).allMatch(register -> {
            double size = Math.abs(values[register]);
            boolean inRange = size < SATURATION && size > 1 / SATURATION;
            return switch (operations[register]) {
                case NEGATE, ADD, SUBTRACT, MULTIPLY, DIVIDE, SIN, COS, TAN, LOG, LOG10, ATAN -> true;
                case EXP, COSH -> inRange;
                case POW -> inRange && isConstant(firsts[register]);
                case SINH -> size < SATURATION;
                case TANH -> 1 - size > 1 / SATURATION;
                default -> false;
            };
        });
    }

    public double firstAt(double[] point, double time) {
        return evaluate(point, time)[outputs[0]];
    }

    OptionalDouble firstIfConstant() {
        return isConstant(outputs[0]) ? OptionalDouble.of(initial[outputs[0]]) : OptionalDouble.empty();
    }

    /** Returns the formulas' numbers there. */
    int[] addTo(Algebra algebra) {
        int[] numbers = new int[initial.length];
        for (int register = 0; register < numbers.length; register++) {
            if (register >= firstInTime) {
                numbers[register] =
                        algebra.apply(operations[register], numbers[firsts[register]], numbers[seconds[register]]);
            } else {
                numbers[register] = isConstant(register) ? algebra.constant(initial[register]) : register;
            }
        }
        return Arrays.stream(outputs).map(register -> numbers[register]).toArray();
    }

    private boolean isConstant(int register) {
        return register >= Algebra.VARIABLES && register < firstInTime;
    }

    private double[] evaluate(double[] point, double time) {
        double[] values = registers.get();
        for (int axis = 0; axis < Algebra.TIME; axis++) {
            values[axis] = axis < point.length ? point[axis] : 0;
        }
        int from = Double.compare(values[Algebra.TIME], time) == 0 ? firstInSpace : firstInTime;
        values[Algebra.TIME] = time;
        run(values, from, values.length);
        return values;
    }

    private void run(double[] values, int from, int to) {
        for (int register = from; register < to; register++) {
            Operation operation = operations[register];
            double a = values[firsts[register]], b = values[seconds[register]];
            // Most terms are products and sums, and the general method is too large to be inlined.
            values[register] = operation == Operation.MULTIPLY
                    ? a * b
                    : operation == Operation.ADD ? a + b : operation.apply(a, b);
        }
    }

    private static int[] dependencies(List<Term> terms) {
        int[] depends = new int[terms.size()];
        for (int term = 0; term < depends.length; term++) {
            if (terms.get(term) instanceof Term.Call call) {
                depends[term] = depends[call.first()] | depends[call.second()];
            } else if (terms.get(term) instanceof Term.Variable variable) {
                depends[term] = variable.index() == Algebra.TIME ? ON_TIME : ON_SPACE;
            }
        }
        return depends;
    }

    static boolean[] needed(List<Term> terms, int[] formulas) {
        boolean[] needed = new boolean[terms.size()];
        for (int formula : formulas) {
            needed[formula] = true;
        }
        for (int term = needed.length - 1; term >= 0; term--) {
            if (needed[term] && terms.get(term) instanceof Term.Call call) {
                needed[call.first()] = true;
                needed[call.second()] = true;
            }
        }
        return needed;
    }
}
