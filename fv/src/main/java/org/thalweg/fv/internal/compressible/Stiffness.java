package org.thalweg.fv.internal.compressible;

/**
 * The spectral radii of a grid's operators. On equal square cells of side h, in d dimensions, {@code sound} and {@code
 * shear} are {@code 4 d / h^2}, and the bulk terms {@code 4 d / h}.
 *
 * @param sound of {@code div grad}
 * @param shear of {@code curl curl}
 * @param mostBulk of {@code div L grad}, with L the bulk viscosity's length
 * @param leastBulk what the same operator gives at least, on the shortest waves of sound
 */
public record Stiffness(double sound, double shear, double mostBulk, double leastBulk) {}
