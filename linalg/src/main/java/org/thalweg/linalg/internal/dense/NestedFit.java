package org.thalweg.linalg.internal.dense;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.linalg.internal.Vectors;

/**
 * A weighted least-squares fit whose basis is given function by function, the most important first. A function that the
 * data cannot tell from the earlier ones is left out, so a poor stencil lowers the degree and spoils nothing else.
 */
public final class NestedFit {
    private final double[] roots;
    private final List<Term> terms = new ArrayList<>();
    private int offered;
    private double longest;

    /** A column of the factors Q and R, by Gram and Schmidt. */
    private static final class Term {
        final int function;
        final double[] direction;
        final double[] parts;

        Term(int function, double[] direction, double[] parts) {
            this.function = function;
            this.direction = direction;
            this.parts = parts;
        }
    }

    /** Takes the factor of each datum's misfit, which is then squared. */
    public NestedFit(double[] roots) {
        this.roots = roots;
    }

    /**
     * Offers the next function by its data, which should be of the same size for all functions.
     *
     * @param negligible it is left out if what is new in it is below this share of the longest function so far
     */
    public void add(double[] data, double negligible) {
        double[] column = new double[roots.length], parts = new double[terms.size() + 1];
        for (int at = 0; at < column.length; at++) {
            column[at] = roots[at] * data[at];
        }
        longest = Math.max(longest, Vectors.norm(column));
        for (int k = 0; k < terms.size(); k++) {
            parts[k] = Vectors.dot(terms.get(k).direction, column);
            Vectors.addScaled(-parts[k], terms.get(k).direction, column);
        }
        double fresh = Vectors.norm(column);
        if (fresh > negligible * longest) {
            parts[terms.size()] = fresh;
            Vectors.scale(1 / fresh, column);
            terms.add(new Term(offered, column, parts));
        }
        offered++;
    }

    /** The weight of each datum in a linear functional of the fit, given its value on each function that was offered. */
    public double[] weightsOf(double[] functional) {
        double[] amounts = new double[terms.size()], weights = new double[roots.length];
        for (int k = 0; k < amounts.length; k++) {
            Term term = terms.get(k);
            amounts[k] = (functional[term.function] - Vectors.dot(term.parts, 0, amounts, 0, k)) / term.parts[k];
            Vectors.addScaled(amounts[k], term.direction, weights);
        }
        for (int at = 0; at < weights.length; at++) {
            weights[at] *= roots[at];
        }
        return weights;
    }
}
