package org.thalweg.fv.internal.split;

/**
 * How a step repeats its prediction and correction (Williams, Int. J. Numer. Methods Fluids, 1992). Each pass solves {@code
 * Omega dp - alpha laplace dp = -div v}, where alpha is the step over the density for backward Euler. The step to which
 * the passes converge depends on neither the shift nor the relaxation.
 *
 * @param shift {@code Omega L^2 / alpha}, with L the longest side of the domain's bounding box, or a quarter of the
 *     longest wave of pressure if that is more, as in a winding channel or behind a throat
 * @param relaxation the share of dp that is added to the pressure
 * @param most the passes after which a step ends, converged or not
 * @param reduction the share of its residual that each linear solve may leave. The last correction goes on until it
 *     conserves mass.
 */
public record Passes(double shift, double relaxation, int most, double reduction) {
    /** For all passes together. The residual of the extrapolated flow is itself as small as the error of the step. */
    private static final double STEP_REDUCTION = 1e-3;

    private static final double ROUGHEST_REDUCTION = 0.1;

    /** A plain projection method. */
    public static final Passes SINGLE = new Passes(0, 1, 1);

    /** A pass leaves at most 4 % of the longest wave. The paper too takes four. */
    public static final Passes USUAL = new Passes(0.1, 1, 4);

    public Passes {
        if (!(shift >= 0 && relaxation > 0 && relaxation < 2 && most >= 1)) {
            throw new IllegalArgumentException("passes cannot converge with a shift of " + shift + ", a relaxation of "
                    + relaxation + " and a limit of " + most);
        }
    }

    /** With solves as rough as their number allows, since each pass makes up for what the one before has missed. */
    public Passes(double shift, double relaxation, int most) {
        this(shift, relaxation, most, Math.min(ROUGHEST_REDUCTION, Math.pow(STEP_REDUCTION, 1.0 / most)));
    }
}
