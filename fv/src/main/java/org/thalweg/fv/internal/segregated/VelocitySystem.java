package org.thalweg.fv.internal.segregated;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.thalweg.fv.internal.flow.Drive;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.operator.Operators;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * The vorticity and momentum rows of a {@link FlowSystem} under a given pressure, on one vector: the free edges, then the free
 * faces. Two terms are added, which vanish with the divergence. One is the stress {@code bulk div v}. The other takes a
 * share of {@code v div carrier} from the convection: half makes it skew, and all of it leaves {@code carrier . grad v}.
 * Rows are weighted so that the square of each is a power.
 */
public final class VelocitySystem {
    /** What a change of the velocity meets. The arrays are on all faces, and are never changed. */
    public static final class Coefficients {
        private final double[] inertia;
        private final double[] carrier;
        private final double bulk;

        /**
         * Takes the arrays over.
         *
         * @param inertia the force per volume and change of velocity: density over step, drag and relaxation
         * @param carrier the velocity that convects
         * @param bulk a dynamic viscosity
         */
        public Coefficients(double[] inertia, double[] carrier, double bulk) {
            this.inertia = inertia;
            this.carrier = carrier;
            this.bulk = bulk;
        }
    }

    private final FlowSystem flow;
    private final Operators operators;
    private final double advectiveShare;
    private final int[] edges;
    private final int[] faces;
    private final double[] inverseVolumes;
    private final double[] weights;

    /** A change of the flow is zero on the boundary. */
    private final double[] noVelocities;

    public VelocitySystem(FlowSystem flow, double advectiveShare) {
        this.flow = flow;
        this.advectiveShare = advectiveShare;
        operators = flow.operators();
        edges = flow.boundaries().freeEdges();
        faces = flow.boundaries().freeFaces();
        Grid grid = flow.grid();
        inverseVolumes = new double[grid.cellCount()];
        Arrays.setAll(inverseVolumes, cell -> 1 / grid.volume(cell));
        noVelocities = new double[(grid.faceCount() - grid.innerFaceCount()) * grid.dim()];
        double mu = flow.problem().fluid().viscosity();
        double[] masses = operators.faceHodge().diagonal(),
                duals = operators.edgeHodge().diagonal();
        weights = DoubleStream.concat(
                        Arrays.stream(edges).mapToDouble(edge -> Math.sqrt(mu / duals[edge])),
                        Arrays.stream(faces).mapToDouble(face -> Math.sqrt(masses[face] / mu) / grid.area(face)))
                .toArray();
    }

    /** In each cell. */
    public double[] divergence(double[] velocity) {
        return product(inverseVolumes, operators.divergence().times(velocity));
    }

    /**
     * The rows of a state.
     *
     * @param forces further terms of the momentum rows of all faces
     */
    public double[] residual(StaggeredState state, Coefficients about, Drive drive, double[] forces) {
        double[] momentum = flow.momentum(state, about.carrier, drive);
        Vectors.addScaled(1, forces, momentum);
        if (flow.problem().convects()) {
            double[] outflow = operators.reconstruction().times(state.velocity());
            double[] sinks = sinks(about.carrier);
            addConvection(product(sinks, outflow), momentum);
        }
        return rows(state, about.bulk, flow.circulation(state.velocity(), drive), momentum);
    }

    /** The derivative of the {@link #residual} with the inertia, applied factor by factor. */
    public LinearOperator operator(Coefficients about) {
        double[] roots = roots(about.inertia), sinks = sinks(about.carrier);
        return LinearOperator.of(weights.length, (x, y) -> {
            var change = new StaggeredState(flow.grid());
            add(1, x, change);
            double[] velocity = change.velocity();
            SparseMatrix mass = operators.faceHodge();
            double[] momentum = product(roots, mass.times(product(roots, velocity)));
            mass.addProduct(1, operators.curl().times(change.friction()), momentum);
            if (flow.problem().convects()) {
                double[] carried = operators.reconstruction().times(velocity), outflow = new double[carried.length];
                flow.convection().fillOutflow(about.carrier, carried, noVelocities, outflow);
                Vectors.addScaled(1, product(sinks, carried), outflow);
                addConvection(outflow, momentum);
            }
            flow.outlets().addTo(momentum, velocity, about.carrier);
            double[] circulation = operators.curlTransposed().times(mass.times(velocity));
            flow.closure().addProduct(1, velocity, circulation);
            System.arraycopy(rows(change, about.bulk, circulation, momentum), 0, y, 0, y.length);
        });
    }

    /** The same map, assembled. Its pattern is always the same. */
    public SparseMatrix matrix(Coefficients about) {
        if (!flow.problem().convects()) {
            return matrixWithoutConvection(about);
        }
        SparseMatrix outflow = flow.outflowMatrix(about.carrier)
                .plus(1, operators.reconstruction().scaledRows(sinks(about.carrier)));
        return matrixWith(
                about,
                operators
                        .distribution()
                        .times(outflow)
                        .scaled(flow.problem().fluid().density()));
    }

    /** It has room for what eliminating the edges fills in, which incomplete factors would otherwise drop. */
    public SparseMatrix matrixWithoutConvection(Coefficients about) {
        return matrixWith(
                about,
                operators
                        .faceHodge()
                        .times(operators.curl())
                        .times(flow.circulationMatrix())
                        .scaled(0));
    }

    /** M on all faces, weighted from both sides so that it stays symmetric. */
    public SparseMatrix inertiaMatrix(double[] inertia) {
        double[] roots = roots(inertia);
        return operators.faceHodge().mapped((row, column, value) -> roots[row] * roots[column] * value);
    }

    /** Adds a multiple of a vector of unknowns to a state. */
    public void add(double factor, double[] unknowns, StaggeredState state) {
        for (int free = 0; free < edges.length; free++) {
            state.friction()[edges[free]] += factor * unknowns[free];
        }
        for (int free = 0; free < faces.length; free++) {
            state.velocity()[faces[free]] += factor * unknowns[edges.length + free];
        }
    }

    private SparseMatrix matrixWith(Coefficients about, SparseMatrix further) {
        SparseMatrix momentum = inertiaMatrix(about.inertia)
                .plus(
                        -about.bulk,
                        operators.gradient().times(operators.divergence().scaledRows(inverseVolumes)))
                .plus(1, flow.outlets().matrix(about.carrier))
                .plus(1, further);
        SparseMatrix[][] blocks = {
            {
                operators
                        .edgeHodge()
                        .select(edges, edges)
                        .scaled(-1 / flow.problem().fluid().viscosity()),
                flow.circulationMatrix().select(edges, faces)
            },
            {operators.faceHodge().times(operators.curl()).select(faces, edges), momentum.select(faces, faces)}
        };
        return flow.outlets()
                .extrapolation()
                .imposedOn(SparseMatrix.blocks(blocks), faces, edges.length, 0)
                .scaledRows(weights);
    }

    /** Completes, weights and joins the rows of all edges and faces. */
    private double[] rows(StaggeredState state, double bulk, double[] circulation, double[] momentum) {
        operators.edgeHodge().addProduct(-1 / flow.problem().fluid().viscosity(), state.friction(), circulation);
        operators.gradient().addProduct(-bulk, divergence(state.velocity()), momentum);
        flow.outlets().extrapolation().impose(momentum, state.velocity(), 0);
        double[] rows = new double[weights.length];
        for (int row = 0; row < rows.length; row++) {
            rows[row] =
                    weights[row] * (row < edges.length ? circulation[edges[row]] : momentum[faces[row - edges.length]]);
        }
        return rows;
    }

    private void addConvection(double[] outflow, double[] momentum) {
        operators.distribution().addProduct(flow.problem().fluid().density(), outflow, momentum);
    }

    /** For each component of each cell, the factor of its own velocity that joins its outflow. */
    private double[] sinks(double[] carrier) {
        int dim = flow.grid().dim();
        double[] net = operators.divergence().times(carrier), sinks = new double[net.length * dim];
        Arrays.setAll(sinks, component -> -advectiveShare * net[component / dim]);
        return sinks;
    }

    private static double[] roots(double[] values) {
        return Arrays.stream(values).map(Math::sqrt).toArray();
    }

    /** Entry by entry. */
    public static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int at = 0; at < a.length; at++) {
            product[at] = a[at] * b[at];
        }
        return product;
    }
}
