package org.thalweg.app.internal.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.app.internal.BadInputException;

class ExpressionTest {
    private static final double[] POINT = {2, 3};

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2*3            | 7
            -x^2               | -4
            2^3^2              | 512
            2**-1              | 0.5
            x*y**2             | 18
            8/4/2              | 1
            5 - 2 - 1          | 2
            1.5e2 + .5 + 2.    | 152.5
            x + y + z + t      | 12
            max(x, y, 1)       | 3
            log(e) + cos(pi)   | 0
            4*atan2(1, 1) / pi | 1
            """)
    void followsTheRulesOfArithmetic(String text, double expected) {
        assertEquals(expected, Expression.parse(text).at(POINT, 7), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2x        | character 2 | 2*x
            1 + sni(x)| character 5 | Did you mean 'sin'?
            (1 + x    | character 7 | Close every bracket
            1 + r     | character 5 | x, y, z, t
            atan2(x)  | character 1 | atan2(a, b)
            1 +       | character 4 | found the end
            """)
    void saysWhereTheMistakeIs(String text, String where, String advice) {
        String message = assertThrows(BadInputException.class, () -> Expression.parse(text))
                .getMessage();
        assertTrue(message.contains(where) && message.contains(advice), message);
    }

    @Test
    void refusesWhatWouldOverflowTheStack() {
        assertThrows(BadInputException.class, () -> Expression.parse("(".repeat(50_000) + "x" + ")".repeat(50_000)));
        assertThrows(BadInputException.class, () -> Expression.parse("-".repeat(50_000) + "x"));
        assertThrows(BadInputException.class, () -> Expression.parse("x+".repeat(50_000) + "x"));
    }

    @Test
    void differentiatesPowersOfNegativeNumbersAndOfZero() {
        String text = "x^3*t + y^2 + x^17 / 2^17";
        double[] point = {-2, 0};
        assertEquals(60 + 8.5, derivative(text, 0).firstAt(point, 5), 1e-13);
        assertEquals(-60 - 68, derivative(text, 0, 0).firstAt(point, 5), 1e-13);
        assertEquals(2, derivative(text, 1, 1).firstAt(point, 5), 1e-13);
        assertEquals(12, derivative(text, 0, Algebra.TIME).firstAt(point, 5), 1e-13);
    }

    @ParameterizedTest
    @EnumSource(value = Operation.class, from = "POW")
    void derivativesOfEachFunctionMatchDifferences(Operation function) {
        String text = function.functionName() + (function.arity() == 1 ? "(x*y)" : "(x*y, 1 - x/y)");
        var formula = Expression.parse(text);
        double y = 0.7, h = 1e-5;
        // On either side of the kink of min and max.
        for (double x : new double[] {0.3, 0.6}) {
            double left = formula.at(new double[] {x - h, y}, 0), right = formula.at(new double[] {x + h, y}, 0);
            double[] point = {x, y};
            double curvature = (right - 2 * formula.at(point, 0) + left) / (h * h);
            assertEquals((right - left) / (2 * h), derivative(text, 0).firstAt(point, 0), 1e-8);
            assertEquals(curvature, derivative(text, 0, 0).firstAt(point, 0), 1e-5);
        }
    }

    @Test
    void differentiatesTheLongestFormulas() {
        String text = "x*".repeat(998) + "x";
        assertEquals(999 * 998, derivative(text, 0, 0).firstAt(new double[] {1, 0}, 0));
    }

    @Test
    void knowsWhatDependsOnTime() {
        assertFalse(Expression.parse("x*y").dependsOnTime());
        assertTrue(Expression.parse("x + t").dependsOnTime());
        assertFalse(derivative("x*t + y", Algebra.TIME).dependsOnTime());
    }

    @Test
    void threadsAtDifferentTimesDoNotDisturbEachOther() {
        var formula = Expression.parse("exp(-t) * x");
        IntStream.range(0, 20_000).parallel().forEach(i -> {
            int time = i % 7 / 2;
            assertEquals(Math.exp(-time) * i, formula.at(new double[] {i, 0}, time), 1e-10);
        });
    }

    private static Program derivative(String text, int... variables) {
        var algebra = new Algebra();
        int formula = algebra.formula(Expression.parse(text));
        for (int variable : variables) {
            formula = algebra.derivative(formula, variable);
        }
        return algebra.compile(formula);
    }

    @Property(seed = "11", tries = 300)
    void sumsOfProductsNeedNoBrackets(@ForAll long seed) {
        var random = new Random(seed);
        var text = new StringBuilder("0");
        double sum = 0;
        for (int term = random.nextInt(6); term >= 0; term--) {
            double product = random.nextDouble();
            boolean minus = random.nextBoolean();
            text.append(minus ? " - " : "+").append(product);
            for (int factor = random.nextInt(4); factor > 0; factor--) {
                int axis = random.nextInt(2), power = random.nextInt(4);
                boolean divide = random.nextBoolean();
                text.append(divide ? "/" : " * ")
                        .append("xy".charAt(axis))
                        .append('^')
                        .append(power);
                product *= Math.pow(POINT[axis], divide ? -power : power);
            }
            sum += minus ? -product : product;
        }
        assertEquals(sum, Expression.parse(text.toString()).at(POINT, 0), 1e-10, text::toString);
    }

    @Property(seed = "12", tries = 1000)
    void anyTextIsReadOrRefusedWithAPosition(
            @ForAll
                    @StringLength(max = 8)
                    @Chars({'x', 'e', '1', '.', '+', '-', '*', '^', '(', ')', ',', ' ', '\u00e9'})
                    String text) {
        try {
            double value = Expression.parse(text).at(POINT, 0);
            assertEquals(value, Expression.parse("(" + text + ")").at(POINT, 0));
        } catch (BadInputException refusal) {
            assertTrue(refusal.getMessage().contains("at character"), refusal.getMessage());
        }
    }
}
