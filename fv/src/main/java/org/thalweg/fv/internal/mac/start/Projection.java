package org.thalweg.fv.internal.mac.start;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.mac.layout.Axis;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.scheme.Scheme;
import org.thalweg.fv.internal.mac.side.Side;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;

/** Makes the velocity of a state free of divergence, by the gradient of a potential that vanishes on open sides. */
final class Projection {
    private final Scheme scheme;
    private final Layout layout;
    private final Workers workers;

    /** A fluid that starts from rest often needs none. */
    private @Nullable Poisson poisson;

    Projection(Scheme scheme, Workers workers) {
        this.scheme = scheme;
        this.workers = workers;
        layout = scheme.layout();
    }

    /** Returns the potential whose gradient was subtracted. Needs the state's ghosts, and spoils them. */
    double[][] apply(double[][][] state) {
        double[][] potential = layout.newField();
        Cursor cell = Cursor.overCells(layout);
        for (cell.start(); cell.next(); ) {
            cell.set(potential, -cell.divergence(state));
        }
        if (Arrays.stream(potential).allMatch(block -> Vectors.maxAbs(block) == 0)) {
            return potential;
        }
        if (poisson == null) {
            poisson = new Poisson(scheme, workers);
        }
        poisson.solve(potential);
        for (int axis = 0; axis < layout.dim(); axis++) {
            subtractInnerSlopes(potential, axis, state[axis]);
        }
        for (Side side : scheme.sides()) {
            Cursor inside = side.cells();
            for (inside.start(); side.kind().isOpen() && inside.next(); ) {
                double slope = -side.outward() * inside.get(potential) / (inside.width(side.axis()) / 2);
                layout.add(state[side.axis()], side.face(inside), -slope);
            }
        }
        return potential;
    }

    private void subtractInnerSlopes(double[][] potential, int axis, double[][] velocity) {
        Axis along = layout.axis(axis);
        var face = new Cursor(layout, axis);
        for (face.start(); face.next(); ) {
            int index = face.index(axis);
            if (!along.isOnBoundary(index)) {
                double below = face.get(potential, face.offset(axis, index == 1 ? along.cells() - 1 : -1));
                layout.add(velocity, face.address(), (below - face.get(potential)) / along.spacing(index));
            }
        }
    }
}
