package org.thalweg.fv.internal.series;

import java.util.List;
import java.util.Optional;

/**
 * A problem's formulas as polynomials, in the coordinates of a frame.
 *
 * @param initial the velocity's components and then the pressure; they are taken at time zero
 * @param force per unit volume, besides that which the exact flow needs
 * @param exact laid out like the initial flow
 */
public record PolynomialData(
        Frame frame, List<Polynomial> initial, List<Polynomial> force, Optional<List<Polynomial>> exact) {}
