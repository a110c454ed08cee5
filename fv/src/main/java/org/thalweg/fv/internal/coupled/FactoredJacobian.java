package org.thalweg.fv.internal.coupled;

import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.operator.Operators;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.Fluid;

/** The product with a {@link Linearisation}, factor by factor: multiplied out, it has several times the entries. */
final class FactoredJacobian implements LinearOperator {
    private static final int GRAIN = 4096;

    private final CoupledSystem system;
    private final FlowSystem flow;
    private final double massFactor;
    private final double[] carried;
    private final SparseMatrix transport;
    private final SparseMatrix carriage;
    private final SparseMatrix outlets;
    private final boolean convects;
    private final double[] vectors;
    private final double[] outflow;

    FactoredJacobian(Linearisation jacobian) {
        system = jacobian.system();
        flow = system.flow();
        massFactor = jacobian.massFactor();
        convects = jacobian.about().isPresent();
        double[] carrier = jacobian.about()
                .map(StaggeredState::velocity)
                .orElseGet(() -> new double[flow.grid().faceCount()]);
        carried = flow.operators().reconstruction().times(carrier);
        transport = flow.convection().transport(carrier);
        carriage = flow.convection()
                .carriage(carrier, carried, system.drive().values().velocities());
        outlets = flow.outlets().jacobian(carrier);
        vectors = new double[carried.length];
        outflow = new double[carried.length];
    }

    double massFactor() {
        return massFactor;
    }

    boolean convects() {
        return convects;
    }

    /** The convecting velocity in each cell. */
    double[] carried() {
        return carried;
    }

    /** The convection of a scalar in the cells. */
    SparseMatrix transport() {
        return transport;
    }

    @Override
    public int size() {
        return system.size();
    }

    @Override
    public void apply(double[] x, double[] y) {
        Operators operators = flow.operators();
        Fluid fluid = flow.problem().fluid();
        StaggeredState change = system.changeOf(x);
        double[] velocity = change.velocity(), vector = operators.curl().times(change.friction());
        Vectors.addScaled(massFactor, velocity, vector);
        double[] momentum = operators.faceHodge().times(vector);
        operators.gradient().addProduct(1, change.pressure(), momentum);
        outlets.addProduct(1, velocity, momentum);
        if (convects) {
            fillTransported(velocity);
            carriage.addProduct(1, velocity, outflow);
            operators.distribution().addProduct(fluid.density(), outflow, momentum);
        }
        operators.faceHodge().apply(velocity, vector);
        double[] vorticity = operators.curlTransposed().times(vector);
        flow.closure().addProduct(1, velocity, vorticity);
        operators.edgeHodge().addProduct(-1 / fluid.viscosity(), change.friction(), vorticity);
        double[] mass = operators.divergence().times(velocity);
        Vectors.scale(-1, mass);
        System.arraycopy(system.rowsOf(velocity, momentum, vorticity, mass), 0, y, 0, y.length);
    }

    /** Adds the convection of a velocity by the unchanged flow, which is Picard's part of the derivative. */
    void addConvection(double[] velocity, double[] momentum) {
        if (convects) {
            fillTransported(velocity);
            flow.operators().distribution().addProduct(flow.problem().fluid().density(), outflow, momentum);
        }
    }

    private void fillTransported(double[] velocity) {
        int dim = flow.grid().dim();
        Adjacency pattern = transport.pattern();
        double[] values = transport.values();
        flow.operators().reconstruction().apply(velocity, vectors);
        flow.workers().forRanges(transport.rows(), GRAIN, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                for (int axis = 0; axis < dim; axis++) {
                    double sum = 0;
                    for (int at = pattern.start(cell); at < pattern.end(cell); at++) {
                        sum += values[at] * vectors[pattern.target(at) * dim + axis];
                    }
                    outflow[cell * dim + axis] = sum;
                }
            }
        });
    }
}
