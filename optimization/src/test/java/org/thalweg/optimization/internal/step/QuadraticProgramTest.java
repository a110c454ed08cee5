package org.thalweg.optimization.internal.step;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.Vectors;

class QuadraticProgramTest {
    private static final int UNKNOWNS = 30, DEMANDS = 20, EQUALITIES = 3;

    @Test
    void aDemandThatCostsTooMuchPullsAtItsHighestPrice() {
        var dear = new Demand(0, new double[] {1, 0}, false, 0, 2);
        var cheap = new Demand(0, new double[] {0, 1}, false, 0, 2);

        var program = new QuadraticProgram(
                QuadraticProgramTest::descent, new double[2], List.of(dear, cheap), new double[] {7, 1});

        assertArrayEquals(new double[] {2, 1}, program.solution(), 1e-12);
        assertArrayEquals(new double[] {-2, -1}, program.multipliers(), 1e-12);
    }

    /** The quadratic is half the squared length. */
    private static double[] descent(double[] linear) {
        return Arrays.stream(linear).map(x -> -x).toArray();
    }

    /** The conditions of Karush, Kuhn and Tucker are sufficient, since the program is convex. */
    @Property(tries = 100, seed = "11")
    void theSolutionIsStationaryFeasibleAndComplementary(@ForAll long seed) {
        var random = new Random(seed);
        double[] linear = random.doubles(UNKNOWNS, -1, 1).toArray();
        double[] wanted = random.doubles(DEMANDS, -1, 1).toArray();
        List<Demand> demands = IntStream.range(0, DEMANDS)
                .mapToObj(k -> new Demand(
                        0, random.doubles(UNKNOWNS, -1, 1).toArray(), k >= EQUALITIES, 0, Double.POSITIVE_INFINITY))
                .toList();

        var program = new QuadraticProgram(QuadraticProgramTest::descent, descent(linear), demands, wanted);

        double[] slope = program.solution().clone();
        Vectors.addScaled(1, linear, slope);
        for (int k = 0; k < DEMANDS; k++) {
            double multiplier = program.multipliers()[k];
            double excess = Vectors.dot(demands.get(k).derivative(), program.solution()) - wanted[k];
            Vectors.addScaled(multiplier, demands.get(k).derivative(), slope);
            assertEquals(0, k < EQUALITIES ? excess : multiplier * excess, 1e-9);
            assertTrue(k < EQUALITIES || (multiplier >= 0 && excess < 1e-9));
        }
        assertEquals(0, Vectors.maxAbs(slope), 1e-9);
    }
}
