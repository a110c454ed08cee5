package org.thalweg.fv.internal.coupled;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.operator.Operators;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * The Jacobian of a {@link CoupledSystem} within an implicit Euler step.
 *
 * @param about the flow that convects; empty for creeping flow
 * @param rate the inverse of the step; zero for the steady equations
 */
public record Linearisation(CoupledSystem system, Optional<StaggeredState> about, double rate) {
    /** What multiplies M in the momentum rows. */
    public double massFactor() {
        return system.flow().problem().drag()
                + rate * system.flow().problem().fluid().density();
    }

    /** Scaled like the system. In a closed body the pressure of one cell is held, so the matrix is regular. */
    public SparseMatrix matrix() {
        FlowSystem flow = system.flow();
        Operators operators = flow.operators();
        int[] faces = flow.boundaries().freeFaces(), edges = flow.boundaries().freeEdges();
        SparseMatrix negativeDivergence = flow.freeDivergence().scaled(-1);
        @Nullable
        SparseMatrix[][] blocks = {
            {
                momentum().select(faces, faces),
                operators.faceHodge().times(operators.curl()).select(faces, edges),
                negativeDivergence.transposed()
            },
            {
                flow.circulationMatrix().select(edges, faces),
                operators
                        .edgeHodge()
                        .select(edges, edges)
                        .scaled(-1 / flow.problem().fluid().viscosity()),
                null
            },
            {negativeDivergence, null, anchors()}
        };
        double[] scales = system.scales();
        return flow.outlets()
                .extrapolation()
                .imposedOn(SparseMatrix.blocks(blocks), faces, 0, 0)
                .mapped((row, column, value) -> scales[row] * value * scales[column]);
    }

    private SparseMatrix momentum() {
        FlowSystem flow = system.flow();
        double[] velocity = about.map(StaggeredState::velocity)
                .orElseGet(() -> new double[flow.grid().faceCount()]);
        SparseMatrix mass = flow.operators()
                .faceHodge()
                .scaled(massFactor())
                .plus(1, flow.outlets().jacobian(velocity));
        if (about.isEmpty()) {
            return mass;
        }
        double[] carried = flow.operators().reconstruction().times(velocity);
        SparseMatrix outflow = flow.outflowMatrix(velocity)
                .plus(
                        1,
                        flow.convection()
                                .carriage(
                                        velocity,
                                        carried,
                                        system.drive().values().velocities()));
        return mass.plus(
                flow.problem().fluid().density(),
                flow.operators().distribution().times(outflow));
    }

    /** The mass rows of a closed body add up to zero, so a term on one of them pins that pressure and changes nothing else. */
    private SparseMatrix anchors() {
        int cells = system.flow().grid().cellCount();
        double[] entries = new double[cells];
        for (int cell : system.flow().boundaries().levels().anchors()) {
            double scale = system.scales()[system.size() - cells + cell];
            entries[cell] = -1 / (scale * scale);
        }
        return SparseMatrix.diagonal(entries, system.flow().workers());
    }
}
