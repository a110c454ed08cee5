package org.thalweg.fv.internal.compressible;

import org.thalweg.physics.internal.FlowProblem;

/**
 * How fast something other than sound and shear dies away at most, which also limits the step.
 *
 * @param perSoundSpeed this times the speed of sound adds to the rate
 * @param bulkShare and so does this share of the bulk viscosity's rate
 * @param perCrossing and this times the rate at which fluid crosses a cell
 */
public record Decay(double rate, double perSoundSpeed, double bulkShare, double perCrossing) {
    /** Takes the spectral radius of conduction over capacity. Upwinding damps the shortest waves too. */
    public static Decay ofHeat(double radius) {
        return new Decay(radius, 0, 0, 2);
    }

    /**
     * Of the faces of an opening with {@link Absorbers}. An anisotropic bulk viscosity does not act on them.
     *
     * @param perDepth their acceleration under a pressure of one density: 2 / h for cells of depth h
     */
    public static Decay ofAbsorber(double perDepth, FlowProblem problem, BulkViscosity bulk) {
        double nu = problem.fluid().viscosity() / problem.fluid().density();
        return new Decay(
                nu * perDepth * perDepth + problem.drag() / problem.fluid().density(),
                perDepth,
                bulk.length() == BulkViscosity.Length.ANISOTROPIC ? 0 : 1,
                0);
    }

    double under(double soundSpeed, double bulk, double crossingRate) {
        return rate + perSoundSpeed * soundSpeed + bulkShare * bulk + perCrossing * crossingRate;
    }
}
