package org.thalweg.fv.internal.coupled;

import java.util.Arrays;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.operator.Operators;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.multigrid.Multigrid;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * Finds the pressure, then the velocity, then the vorticity. The inverse of the pressure's Schur complement is taken as
 * {@code mu V^-1 + L^-1 (rho T V^-1 + massFactor)}, with T the convection of a scalar and L its two-point Laplacian
 * (Elman and Tuminaro, Electron. Trans. Numer. Anal. 35, 2009).
 */
final class BlockPreconditioner {
    private final CoupledSystem system;
    private final FlowSystem flow;
    private final VectorLaplacian laplacian;
    private final VertexSpace vertices;
    private final LinearOperator pressureCycle;

    BlockPreconditioner(CoupledSystem system) {
        this.system = system;
        flow = system.flow();
        laplacian = new VectorLaplacian(flow);
        vertices = new VertexSpace(flow);
        double[] masses =
                Vectors.gather(twoPointMasses(flow.grid()), 1, flow.boundaries().freeFaces());
        SparseMatrix divergence = flow.freeDivergence();
        pressureCycle = new Multigrid(
                divergence.times(divergence.transposed().mapped((face, cell, value) -> value / masses[face])),
                flow.workers());
    }

    /** Area times the distance across. The diagonal of M is far larger on sheared cells, and would inflate the pressure. */
    private static double[] twoPointMasses(Grid grid) {
        double[] masses = new double[grid.faceCount()];
        for (int side = 0; side < grid.sideCount(); side++) {
            int face = grid.face(side);
            double distance = 0;
            for (int axis = 0; axis < grid.dim(); axis++) {
                distance += grid.arm(side, axis) * grid.normal(face, axis);
            }
            masses[face] += grid.area(face) * Math.abs(distance);
        }
        return masses;
    }

    LinearOperator of(FactoredJacobian jacobian) {
        var velocityCycle = new VelocityCycle(flow, laplacian, vertices, jacobian);
        return LinearOperator.of(system.size(), (x, y) -> {
            Operators operators = flow.operators();
            StaggeredState rows = system.unscaledRows(x);
            double[] force = rows.velocity(), circulation = rows.friction(), viscous = rows.pressure();
            double[] pressure = inertialPressure(jacobian, rows.pressure());
            double mu = flow.problem().fluid().viscosity();
            for (int cell = 0; cell < pressure.length; cell++) {
                viscous[cell] *= mu / flow.grid().volume(cell);
                pressure[cell] = -pressure[cell] - viscous[cell];
            }
            // The multiple of the mass rows that completes the Laplacian is added to the right side too.
            Vectors.addScaled(-1, pressure, viscous);
            operators.gradient().addProduct(1, viscous, force);
            double[] friction = circulation.clone();
            laplacian.toFriction(friction);
            double[] velocity = operators.curl().times(friction);
            operators.faceHodge().addProduct(1, velocity, force);
            velocityCycle.apply(force, velocity);
            laplacian.fillCirculation(velocity, friction);
            Vectors.addScaled(-1, circulation, friction);
            laplacian.toFriction(friction);
            System.arraycopy(system.unknownsOf(new StaggeredState(velocity, friction, pressure)), 0, y, 0, y.length);
        });
    }

    private double[] inertialPressure(FactoredJacobian jacobian, double[] mass) {
        double[] pressure = new double[mass.length];
        if (jacobian.convects() || jacobian.massFactor() > 0) {
            double density = flow.problem().fluid().density();
            Arrays.setAll(pressure, cell -> density * mass[cell] / flow.grid().volume(cell));
            double[] source = jacobian.transport().times(pressure);
            Vectors.addScaled(jacobian.massFactor(), mass, source);
            pressureCycle.apply(source, pressure);
        }
        return pressure;
    }
}
