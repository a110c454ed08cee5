package org.thalweg.fv.internal.mac.sweep;

import org.thalweg.fv.internal.compressible.BulkViscosity;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.physics.internal.FlowProblem;

/** The constant coefficients of the equations, per unit density. */
public final class Terms {
    private final PressureEquation equation;
    private final FlowProblem problem;
    private final Layout layout;
    private final double[][] bulkLengths;

    public Terms(Layout layout, FlowProblem problem, CompressibleModel model) {
        this.problem = problem;
        this.layout = layout;
        equation = model.equationFor(problem);
        bulkLengths = findBulkLengths(layout, model.bulk().length());
    }

    private static double[][] findBulkLengths(Layout layout, BulkViscosity.Length kind) {
        if (kind != BulkViscosity.Length.ISOTROPIC && kind != BulkViscosity.Length.UNIFORM) {
            return new double[0][];
        }
        double[][] lengths = layout.newField();
        double narrowest = Double.POSITIVE_INFINITY, aspect = 1;
        Cursor cell = Cursor.overCells(layout);
        for (int axis = 0; axis < layout.dim(); axis++) {
            cell.within(axis, 0, layout.axis(axis).cells());
        }
        for (cell.start(); cell.next(); ) {
            double least = Double.POSITIVE_INFINITY, most = 0, squares = 0;
            for (int axis = 0; axis < layout.dim(); axis++) {
                least = Math.min(least, cell.width(axis));
                most = Math.max(most, cell.width(axis));
                squares += cell.width(axis) * cell.width(axis);
            }
            cell.set(lengths, Math.sqrt(squares));
            narrowest = Math.min(narrowest, least);
            aspect = Math.max(aspect, most / least);
        }
        for (cell.start(); cell.next(); ) {
            cell.set(lengths, kind == BulkViscosity.Length.UNIFORM ? narrowest : cell.get(lengths) / aspect);
        }
        return Layout.shareEqualBlocks(lengths);
    }

    public Layout layout() {
        return layout;
    }

    public PressureEquation equation() {
        return equation;
    }

    public boolean convects() {
        return problem.convects();
    }

    public double viscosity() {
        return problem.fluid().viscosity() / problem.fluid().density();
    }

    public double scalarDiffusivity() {
        return equation.diffuses() ? viscosity() : 0;
    }

    /** One if the flow carries the scalar, and else zero. */
    public double scalarAdvection() {
        return equation.advects() ? 1 : 0;
    }

    public double drag() {
        return problem.drag() / problem.fluid().density();
    }

    /** Of an isotropic bulk viscosity; without blocks for any other. */
    public double[][] bulkLengths() {
        return bulkLengths;
    }

    public boolean hasIsotropicBulk() {
        return bulkLengths.length > 0;
    }

    /** The pressure less the scalar, in the cursor's cell. */
    public double excess(double[][][] state, Cursor cell) {
        return equation.holdsPotential() ? cell.kineticEnergy(state) : 0;
    }

    /** Over the density, and less the ambient. */
    public double pressure(double[][][] state, Cursor cell) {
        return cell.get(state[layout.dim()]) + excess(state, cell);
    }
}
