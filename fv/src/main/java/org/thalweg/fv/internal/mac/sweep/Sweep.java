package org.thalweg.fv.internal.mac.sweep;

import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.mac.layout.Layout;

/**
 * Takes a range of blocks through a stage in one pass over memory. Each flux is computed once, shortly before its first
 * use, into a ring of blocks that stays in the cache. A value does not depend on where the range begins. Ghosts and the
 * faces on the boundary are left with values that mean nothing. For one thread.
 */
public final class Sweep {
    private final Layout layout;
    private final int dim;
    private final Terms terms;
    private final Metric[] metrics;
    private final Forcing forcing;
    private final double carried;

    /** By component of the state, then by the axis that it flows along. */
    private final double[][][][] fluxes;

    private final double[][] divergence;
    private final @Nullable Dissipation dissipation;

    // Scratch.
    private final double[] zero;
    private final double[] rate;
    private final double[][] spares;

    public Sweep(Layout layout, Terms terms, Metric[] metrics, Forcing forcing) {
        this.layout = layout;
        this.terms = terms;
        this.metrics = metrics;
        this.forcing = forcing;
        dim = layout.dim();
        carried = terms.convects() ? 1 : 0;
        fluxes = new double[dim + 1][dim][][];
        for (int component = 0; component <= dim; component++) {
            for (int axis = 0; axis < dim; axis++) {
                fluxes[component][axis] = layout.newRing(component == dim ? axis : Math.max(component, axis));
            }
        }
        divergence = layout.newRing(dim - 1);
        dissipation = terms.equation().dissipates() ? new Dissipation(layout, metrics, terms.viscosity()) : null;
        zero = new double[layout.blockLength()];
        rate = new double[layout.blockLength()];
        spares = new double[2][layout.blockLength()];
    }

    public void run(Stage stage, int from, int to) {
        for (int block = from - layout.reach(dim - 1); block < to; block++) {
            if (block >= 0) {
                fillCentres(stage, block);
            }
            for (int axis = 0; axis < dim; axis++) {
                int ahead = block + layout.reach(axis);
                if (ahead >= from && ahead < layout.blockCount()) {
                    fillFacesAndEdges(stage.now(), ahead, axis);
                }
            }
            for (int component = 0; block >= from && component <= dim; component++) {
                advance(stage, block, component);
            }
        }
    }

    private void fillCentres(Stage stage, int block) {
        double[][][] now = stage.now();
        double[] swelling = divergence[block], furtherStress = zero;
        for (int axis = 0; axis < dim; axis++) {
            double[] low = now[axis][block], high = layout.above(now[axis], block, axis, spares[0]);
            Loops.normalFlux(
                    low,
                    high,
                    metrics[axis].perWidth[block],
                    now[dim][block],
                    carried,
                    terms.viscosity(),
                    fluxes[axis][axis][block],
                    axis == 0 ? zero : swelling,
                    swelling);
            if (terms.equation().holdsPotential()) {
                Loops.addEnergy(low, high, furtherStress, rate);
                furtherStress = rate;
            }
        }
        if (terms.hasIsotropicBulk()) {
            Loops.addProduct(-stage.bulkSpeed(), terms.bulkLengths()[block], swelling, furtherStress, rate);
            furtherStress = rate;
        }
        for (int axis = 0; furtherStress != zero && axis < dim; axis++) {
            Loops.add(furtherStress, fluxes[axis][axis][block]);
        }
    }

    /** The scalar's flux along an axis, and the fluxes of momentum between that axis and the earlier ones. */
    private void fillFacesAndEdges(double[][][] now, int block, int axis) {
        for (int other = 0; other < axis; other++) {
            double[] ownBelow = layout.below(now[axis], block, other, spares[0]);
            double[] otherBelow = layout.below(now[other], block, axis, spares[1]);
            fillShear(now, block, axis, ownBelow, other, otherBelow);
            fillShear(now, block, other, otherBelow, axis, ownBelow);
        }
        Loops.scalarFlux(
                layout.below(now[dim], block, axis, spares[0]),
                now[dim][block],
                metrics[axis].perSpacing[block],
                now[axis][block],
                terms.scalarAdvection(),
                terms.scalarDiffusivity(),
                fluxes[dim][axis][block]);
        if (dissipation != null) {
            dissipation.fillFaces(now[axis], block, axis);
        }
    }

    private void fillShear(double[][][] now, int block, int component, double[] low, int axis, double[] carrierLow) {
        Loops.shearFlux(
                low,
                now[component][block],
                metrics[axis].conductance[block],
                carrierLow,
                now[axis][block],
                metrics[component].highShare[block],
                carried,
                fluxes[component][axis][block]);
    }

    private void advance(Stage stage, int block, int component) {
        if (component < dim) {
            beginVelocity(stage, block, component);
        } else {
            beginScalar(stage, block);
        }
        if (forcing.actsOn(component)) {
            Loops.add(forcing.field(component)[block], rate);
        }
        for (int turn = 1; turn < dim; turn++) {
            int axis = (component + turn) % dim;
            double[][] flux = fluxes[component][axis];
            double[] outflow = layout.above(flux, block, axis, spares[0]), perWidth = metrics[axis].perWidth[block];
            if (turn < dim - 1) {
                Loops.addBalance(flux[block], outflow, perWidth, rate);
            } else {
                double kept = component < dim ? 1 - stage.step() * terms.drag() : 1;
                double[] now = stage.now()[component][block], old = stage.old()[component][block];
                double[] out = stage.out()[component][block];
                Loops.finish(flux[block], outflow, perWidth, rate, stage.step(), now, kept, old, stage.share(), out);
            }
        }
    }

    private void beginVelocity(Stage stage, int block, int axis) {
        Loops.beginVelocity(
                layout.below(fluxes[axis][axis], block, axis, spares[0]),
                fluxes[axis][axis][block],
                metrics[axis].perSpacing[block],
                layout.below(divergence, block, axis, spares[1]),
                divergence[block],
                terms.hasIsotropicBulk() ? 0 : stage.bulkSpeed(),
                rate);
    }

    private void beginScalar(Stage stage, int block) {
        Loops.beginScalar(
                fluxes[dim][0][block],
                layout.above(fluxes[dim][0], block, 0, spares[0]),
                metrics[0].perWidth[block],
                stage.now()[dim][block],
                divergence[block],
                terms.scalarAdvection(),
                stage.soundSpeed() * stage.soundSpeed(),
                rate);
        if (dissipation != null) {
            dissipation.addTo(stage.now(), block, rate);
        }
    }
}
