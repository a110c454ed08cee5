package org.thalweg.fv.internal.split;

import java.util.Arrays;
import org.thalweg.fv.internal.boundary.BoundaryValues;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.operator.Operators;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * The predictor's matrix {@code [g M + K, M C; C^T M, -A / mu]} on the free faces and then the free edges, applied factor by
 * factor. Here g is the inertia, {@code rho / dt} for backward Euler, plus any drag, and K is the convection. Each row is
 * weighted by the inverse root of its diagonal, so that the square of every residual is a power.
 */
final class PredictorSystem implements LinearOperator {
    private final FlowSystem flow;
    private final Operators operators;
    private final int[] faces;
    private final int[] edges;
    private final double viscosity;

    /** Never evaluated: a change of the flow is zero on the boundary. */
    private final BoundaryValues unchanged;

    /** For g = 1. */
    private final double[] weights;

    private double inertia = 1;
    private double faceWeight = 1;
    private double[] carrier;

    // Scratch, on all faces, edges and components of cells.
    private final double[] velocity;
    private final double[] friction;
    private final double[] onFaces;
    private final double[] momentum;
    private final double[] circulation;
    private final double[] carried;
    private final double[] outflow;

    PredictorSystem(FlowSystem flow) {
        this.flow = flow;
        operators = flow.operators();
        faces = flow.boundaries().freeFaces();
        edges = flow.boundaries().freeEdges();
        viscosity = flow.problem().fluid().viscosity();
        unchanged = new BoundaryValues(flow.boundaries());
        double[] masses = operators.faceHodge().diagonal(),
                duals = operators.edgeHodge().diagonal();
        weights = new double[faces.length + edges.length];
        Arrays.setAll(
                weights,
                at -> Math.sqrt(
                        at < faces.length ? 1 / masses[faces[at]] : viscosity / duals[edges[at - faces.length]]));
        velocity = new double[masses.length];
        carrier = new double[masses.length];
        onFaces = new double[masses.length];
        momentum = new double[masses.length];
        friction = new double[duals.length];
        circulation = new double[duals.length];
        carried = new double[operators.reconstruction().rows()];
        outflow = new double[carried.length];
    }

    /** Takes the coefficients of a new step. */
    void update(double newInertia, double[] newCarrier) {
        inertia = newInertia;
        faceWeight = 1 / Math.sqrt(newInertia);
        carrier = newCarrier;
    }

    FlowSystem flow() {
        return flow;
    }

    double inertia() {
        return inertia;
    }

    double weight(int row) {
        return row < faces.length ? faceWeight * weights[row] : weights[row];
    }

    @Override
    public int size() {
        return weights.length;
    }

    @Override
    public void apply(double[] x, double[] y) {
        for (int free = 0; free < faces.length; free++) {
            velocity[faces[free]] = x[free];
        }
        for (int free = 0; free < edges.length; free++) {
            friction[edges[free]] = x[faces.length + free];
        }
        operators.faceHodge().apply(velocity, onFaces);
        operators.curlTransposed().apply(onFaces, circulation);
        flow.closure().addProduct(1, velocity, circulation);
        operators.edgeHodge().addProduct(-1 / viscosity, friction, circulation);

        operators.curl().apply(friction, onFaces);
        Vectors.addScaled(inertia, velocity, onFaces);
        operators.faceHodge().apply(onFaces, momentum);
        if (flow.problem().convects()) {
            operators.reconstruction().apply(velocity, carried);
            flow.convection().fillOutflow(carrier, carried, unchanged.velocities(), outflow);
            operators.distribution().addProduct(flow.problem().fluid().density(), outflow, momentum);
        }
        flow.outlets().addTo(momentum, velocity, carrier);
        fillRows(velocity, momentum, circulation, y);
    }

    /** Weights and joins rows that are given on all faces and edges, once the outlets' extrapolation is imposed on them. */
    void fillRows(double[] ofVelocity, double[] ofFaces, double[] ofEdges, double[] rows) {
        flow.outlets().extrapolation().impose(ofFaces, ofVelocity, inertia);
        for (int row = 0; row < rows.length; row++) {
            rows[row] = weight(row) * (row < faces.length ? ofFaces[faces[row]] : ofEdges[edges[row - faces.length]]);
        }
    }

    void subtract(double[] unknowns, StaggeredState state) {
        for (int free = 0; free < faces.length; free++) {
            state.velocity()[faces[free]] -= unknowns[free];
        }
        for (int free = 0; free < edges.length; free++) {
            state.friction()[edges[free]] -= unknowns[faces.length + free];
        }
    }

    /** The same map, assembled. It takes many times the memory of its factors. */
    SparseMatrix matrix() {
        SparseMatrix transport =
                operators.faceHodge().scaled(inertia).plus(1, flow.outlets().matrix(carrier));
        if (flow.problem().convects()) {
            transport = transport.plus(
                    flow.problem().fluid().density(), operators.distribution().times(flow.outflowMatrix(carrier)));
        }
        SparseMatrix[][] blocks = {
            {
                transport.select(faces, faces),
                operators.faceHodge().times(operators.curl()).select(faces, edges)
            },
            {
                flow.circulationMatrix().select(edges, faces),
                operators.edgeHodge().select(edges, edges).scaled(-1 / viscosity)
            }
        };
        return flow.outlets()
                .extrapolation()
                .imposedOn(SparseMatrix.blocks(blocks), faces, 0, inertia)
                .mapped((row, column, value) -> weight(row) * value);
    }
}
