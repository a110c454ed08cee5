package org.thalweg.fem.internal.heat;

import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.direct.SparseLu;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.HeatInverse;
import org.thalweg.physics.internal.IllPosedException;

/** The {@link HeatEquations} in one flow at one time, which are linear. Not thread-safe. */
public final class HeatSystem {
    private static final double TOLERANCE = 1e-12;

    final HeatEquations equations;
    final Carrier carrier;
    final double time;
    final Storage storage;
    final double[] loads;

    private final int layers;

    /** Before any vertex is held or joined. */
    private final BlockMatrix matrix;

    private final double[] rightSide;

    /** The unknowns that are given, or copies of others. */
    private final boolean[] isFixed;

    private @Nullable SparseLu factors;

    HeatSystem(HeatEquations equations, Carrier carrier, double time, Storage storage) {
        this.equations = equations;
        this.carrier = carrier;
        this.time = time;
        this.storage = storage;
        layers = equations.layers();
        loads = equations.loadsAt(time);
        matrix = new BlockMatrix(equations.seams.pattern(), layers, equations.workers);
        equations.assembler.addTo(matrix, () -> {
            CellHeat heat = newCellHeat();
            return (cell, out) -> {
                heat.load(cell);
                heat.fillMatrix(storage.rate, out);
            };
        });
        rightSide = equations.assembler.vector(layers, () -> {
            CellHeat heat = newCellHeat();
            return (cell, out) -> {
                heat.load(cell);
                heat.fillRightSide(cell, loads, storage, out);
            };
        });
        equations.outline.addTo(matrix, rightSide, carrier, time);
        isFixed = new boolean[rightSide.length];
        for (int at = 0; at < isFixed.length; at++) {
            isFixed[at] =
                    equations.seams.isImage(at / layers) || (at % layers == 0 && equations.outline.isHeld(at / layers));
        }
    }

    public NodalHeat solve() {
        double[] state = new double[rightSide.length];
        equations.outline.impose(time, state);
        // The second pass refines: a metal conducts a thousand times as well as a fluid.
        LinearOperator inverse = inverse(Math.sqrt(TOLERANCE));
        for (int pass = 0; pass < 2; pass++) {
            Vectors.addScaled(-1, solve(inverse, residual(state)), state);
        }
        return new NodalHeat(this, state);
    }

    /** Before any vertex is held or joined. */
    double[] residual(double[] state) {
        double[] residual = new double[state.length];
        matrix.apply(state, residual);
        Vectors.addScaled(-1, rightSide, residual);
        return residual;
    }

    /** The weights with which a change of the {@link #residual} changes a figure that has this derivative by the state. */
    double[] adjoint(double[] byState) {
        double[] weights = solve(
                factorsPay()
                        ? factors().transposed()
                        : iterativeInverse(sparseMatrix().transposed(), 100 * TOLERANCE),
                byState);
        Vectors.scale(-1, weights);
        return weights;
    }

    void releaseFactors() {
        factors = null;
    }

    CellHeat newCellHeat() {
        return new CellHeat(equations.heat, carrier);
    }

    /** Of the free unknowns. Only a large mesh in 3D is solved to a tolerance. */
    LinearOperator inverse(double tolerance) {
        return factorsPay() ? factors() : iterativeInverse(sparseMatrix(), tolerance);
    }

    private boolean factorsPay() {
        return HeatInverse.factorsPay(equations.mesh.dim(), rightSide.length);
    }

    private LinearOperator iterativeInverse(SparseMatrix free, double tolerance) {
        return HeatInverse.steady(free, equations.mesh.dim(), tolerance);
    }

    double[] solve(LinearOperator inverse, double[] load) {
        double[] response = new double[load.length];
        inverse.apply(onFree(load), response);
        equations.seams.spread(response, layers);
        return response;
    }

    /** Joins the rows across seams, and clears those that are fixed. */
    double[] onFree(double[] load) {
        double[] free = load.clone();
        equations.seams.gather(free, layers);
        for (int at = 0; at < free.length; at++) {
            free[at] = isFixed[at] ? 0 : free[at];
        }
        return free;
    }

    /** Of the free unknowns. */
    SparseMatrix sparseMatrix() {
        return freeMatrix().toSparse();
    }

    private BlockMatrix freeMatrix() {
        BlockMatrix free = matrix.copy();
        equations.seams.gather(free);
        free.fixUnknowns(isFixed);
        return free;
    }

    private SparseLu factors() {
        if (factors == null) {
            equations.analysis().requireRoom(layers);
            try {
                factors = SparseLu.factor(freeMatrix(), equations.analysis(), equations.workers);
            } catch (SingularMatrixException singular) {
                throw new IllPosedException("the equations do not determine the temperature; check that heat can leave"
                        + " every separate part of the domain, through a temperature, a film or a flow");
            }
        }
        return factors;
    }
}
