package org.thalweg.fv.internal.mac.heat;

import java.util.Arrays;
import org.thalweg.fv.internal.compressible.Restitution;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.sweep.Stage;

/**
 * Takes the temperature of a range of blocks through a stage, and adds its buoyancy to the flow's result. The faces on the
 * boundary are left out. The scheme is that of the {@link HeatSystem} on any other mesh. For one thread.
 */
final class HeatSweep {
    private final HeatTerms terms;
    private final Layout layout;
    private final int dim;
    private final HeatMetric[] metrics;
    private final double[][] heating;
    private final Restitution restitution;

    /** By axis: from each cell's centre to its high face. They are shared by all sweeps. */
    private final double[][][] rises;

    private final double[][][] fluxes;

    // Scratch.
    private final double[] rate;
    private final double[][] spares;

    /** Takes the rate that the sources give. */
    HeatSweep(HeatTerms terms, HeatMetric[] metrics, double[][] heating, Restitution restitution, double[][][] rises) {
        this.restitution = restitution;
        this.terms = terms;
        this.metrics = metrics;
        this.heating = heating;
        this.rises = rises;
        layout = terms.layout();
        dim = layout.dim();
        fluxes = new double[dim][][];
        Arrays.setAll(fluxes, layout::newRing);
        rate = new double[layout.blockLength()];
        spares = new double[2][layout.blockLength()];
    }

    void fillRises(double[][] temperature, int from, int to) {
        for (int block = from; block < to; block++) {
            for (int axis = 0; axis < dim; axis++) {
                HeatLoops.rise(
                        layout.below(temperature, block, axis, spares[0]),
                        temperature[block],
                        layout.above(temperature, block, axis, spares[1]),
                        metrics[axis].towards[0][block],
                        metrics[axis].towards[1][block],
                        rises[axis][block]);
            }
        }
    }

    /** Needs the rises of all blocks, with their ghosts. */
    void run(Stage stage, int from, int to) {
        for (int block = from - layout.reach(dim - 1); block < to; block++) {
            for (int axis = 0; axis < dim; axis++) {
                int ahead = block + layout.reach(axis);
                if (ahead >= from && ahead < layout.blockCount()) {
                    fillFlux(stage.now(), ahead, axis);
                }
            }
            if (block >= from) {
                advance(stage, block);
            }
        }
    }

    private void fillFlux(double[][][] now, int block, int axis) {
        HeatMetric metric = metrics[axis];
        double[][] temperature = now[terms.component()];
        double[] low = layout.below(temperature, block, axis, spares[0]), high = temperature[block];
        double[] velocity = now[axis][block], flux = fluxes[axis][block];
        HeatLoops.centredFlux(
                low, high, velocity, metric.isInner[block], metric.shares[0][block], metric.conductance[block], flux);
        for (int end = 0; end < 2; end++) {
            double[] rise = end == 0 ? layout.below(rises[axis], block, axis, spares[1]) : rises[axis][block];
            HeatLoops.addUpwind(
                    1 - 2 * end, velocity, metric.limits[end][block], low, high, rise, metric.shares[end][block], flux);
        }
    }

    private void advance(Stage stage, int block) {
        int own = terms.component();
        double[][][] now = stage.now();
        for (int axis = 0; axis < dim; axis++) {
            double[] highVelocity = layout.above(now[axis], block, axis, spares[1]);
            HeatLoops.addBalance(
                    fluxes[axis][block],
                    layout.above(fluxes[axis], block, axis, spares[0]),
                    now[own][block],
                    now[axis][block],
                    highVelocity,
                    metrics[axis].perWidth[block],
                    axis == 0 ? heating[block] : rate,
                    rate);
            if (terms.liftPerDegree(axis) != 0) {
                addLift(stage, block, axis, highVelocity);
            }
        }
        HeatLoops.finish(
                rate,
                restitution.rate(),
                stage.step(),
                now[own][block],
                stage.old()[own][block],
                stage.share(),
                stage.out()[own][block]);
    }

    /** The part of the scalar's slope that bears the buoyancy neither diffuses nor is carried, or no stratified fluid could rest. */
    private void addLift(Stage stage, int block, int axis, double[] highVelocity) {
        double[][] temperature = stage.now()[terms.component()];
        double time = stage.share() * stage.step(),
                perDegree = time * terms.liftPerDegree(axis),
                level = time * terms.lift(axis, 0);
        double[] own = temperature[block], low = layout.below(temperature, block, axis, spares[0]);
        HeatLoops.addLift(low, own, perDegree, level, stage.out()[axis][block]);
        for (int end = 0; end < 2 && terms.flow().equation().diffuses(); end++) {
            HeatLoops.addWeightedLift(
                    own,
                    end == 0 ? low : layout.above(temperature, block, axis, spares[0]),
                    perDegree,
                    level,
                    metrics[axis].diffused[end][block],
                    metrics[axis].advected[end][block],
                    end == 0 ? stage.now()[axis][block] : highVelocity,
                    stage.out()[dim][block]);
        }
    }
}
