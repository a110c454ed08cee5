package org.thalweg.fv.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.physics.internal.IllPosedException;

/**
 * The two series of Al-Saif and Harfash (J. Appl. Math. Phys. 6, 2018, 2518). Both are Picard's iteration
 *
 * <pre>w_(n+1)(t) = w(0) + integral of R(w_n) from 0 to t</pre>
 */
public enum Expansion {
    /** The reduced differential transform cuts iterate n off after {@code t^n}, which leaves the Taylor series. */
    RDTM,
    /** The perturbation iteration keeps every power. */
    PIA;

    /**
     * A state as polynomials in space and time.
     *
     * @param indicators the paper's gamma at the end of the run: for each term, the sum over the fields of the next term's
     *     norm over its own. The last one belongs to the first term that is left out
     */
    record Series(List<Polynomial> state, List<Double> indicators) {}

    Series expand(PolynomialEquations equations, List<Polynomial> start, List<Polynomial> forcing, int order) {
        List<Polynomial> state = start;
        List<Double> indicators = new ArrayList<>();
        double[] norms = norms(start);
        for (int n = 0; ; n++) {
            List<Polynomial> next = iterate(equations, start, forcing, state, n), last = state;
            double[] before = norms;
            double[] after = norms(IntStream.range(0, start.size())
                    .mapToObj(field -> next.get(field).minus(last.get(field)))
                    .toList());
            indicators.add(IntStream.range(0, before.length)
                    .mapToDouble(field -> before[field] == 0 ? 0 : after[field] / before[field])
                    .sum());
            if (n == order) {
                return new Series(state, List.copyOf(indicators));
            }
            state = next;
            norms = after;
        }
    }

    /** From iterate n to the next. */
    private List<Polynomial> iterate(
            PolynomialEquations equations,
            List<Polynomial> start,
            List<Polynomial> forcing,
            List<Polynomial> state,
            int n) {
        int highestPower = this == RDTM ? n : Integer.MAX_VALUE;
        try {
            List<Polynomial> rates = equations.rates(state, highestPower);
            return IntStream.range(0, start.size())
                    .mapToObj(field -> {
                        Polynomial rate =
                                rates.get(field).plus(forcing.get(field).upTo(highestPower));
                        return start.get(field).plus(equations.frame().integral(rate));
                    })
                    .toList();
        } catch (Polynomial.TooLargeException tooLarge) {
            throw new IllPosedException("the polynomials of this series grow too large; try "
                    + (n > 1 ? "solver.order = " + (n - 1) : "data of a lower degree")
                    + (this == PIA ? ", or solver.scheme = \"rdtm\", whose terms grow more slowly" : ""));
        }
    }

    private static double[] norms(List<Polynomial> fields) {
        return fields.stream()
                .mapToDouble(field -> field.atTime(1).rootMeanSquare())
                .toArray();
    }
}
