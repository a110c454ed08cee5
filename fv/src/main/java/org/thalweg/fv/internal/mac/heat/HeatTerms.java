package org.thalweg.fv.internal.mac.heat;

import java.util.Arrays;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.sweep.Terms;
import org.thalweg.physics.internal.heat.Heat;

/** The constant coefficients of heat on a box. A state holds the excess over the datum, as the field after the scalar. */
final class HeatTerms {
    private final Layout layout;
    private final Terms flow;
    private final Heat heat;
    private final double datum;
    private final double[] lifts;
    private final double level;

    HeatTerms(Layout layout, Terms flow, Heat heat, double datum) {
        this.layout = layout;
        this.flow = flow;
        this.heat = heat;
        this.datum = datum;
        lifts = new double[layout.dim()];
        heat.buoyancy().ifPresent(buoyancy -> Arrays.setAll(lifts, buoyancy::liftPerDegree));
        level = heat.buoyancy().map(buoyancy -> datum - buoyancy.reference()).orElse(0.0);
    }

    Layout layout() {
        return layout;
    }

    Terms flow() {
        return flow;
    }

    Heat heat() {
        return heat;
    }

    double datum() {
        return datum;
    }

    /** The temperature's place in a state. */
    int component() {
        return layout.dim() + 1;
    }

    double liftPerDegree(int axis) {
        return lifts[axis];
    }

    /** The acceleration of fluid of this excess. */
    double lift(int axis, double excess) {
        return lifts[axis] * (excess + level);
    }
}
