package org.thalweg.fem.internal.adjoint;

import java.util.List;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.fem.internal.assembly.Assembler;
import org.thalweg.fem.internal.assembly.Seams;
import org.thalweg.fem.internal.boundary.Facet;
import org.thalweg.fem.internal.boundary.Patch;
import org.thalweg.fem.internal.boundary.PressureLevels;
import org.thalweg.fem.internal.boundary.VelocityConstraints;
import org.thalweg.fem.internal.vms.Medium;
import org.thalweg.fem.internal.vms.States;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.direct.SparseLu;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.SolveFailedException;

/**
 * The adjoint flow {@code v} of the net inflow of total pressure (Abdel Nour et al., Fluids 8 (2023) 232, equations 10-14
 * and 49-50), with the sign that makes it equal to the flow {@code u} when that creeps. The boundary is made of still walls,
 * ports with a given velocity, and outlets, which are all taken as do-nothing.
 */
public final class ContinuousAdjoint {
    private final VmsSolution flow;
    private final SimplexMesh mesh;
    private final int dim;
    private final double[] velocity;

    /** Solves for it. Throws {@link SolveFailedException} if the flow lies at a bifurcation. */
    public ContinuousAdjoint(VmsSolution flow, Workers workers) {
        this.flow = flow;
        this.mesh = flow.field().mesh();
        this.dim = mesh.dim();
        this.velocity = States.vectors(dim, solve(workers));
    }

    /**
     * For each cell, {@code mu grad v : grad u}. At a still wall only the normal derivatives are left, and this is the power
     * saved per volume that the wall gives to the fluid (equation 16).
     */
    public double[] wallSensitivity() {
        int corners = dim + 1;
        double[] u = flow.field().velocity(), gradients = new double[corners * dim];
        double[] sensitivity = new double[mesh.cellCount()];
        for (int cell = 0; cell < sensitivity.length; cell++) {
            mesh.fillShapeGradients(cell, gradients);
            for (int entry = 0; entry < dim * dim; entry++) {
                double ofFlow = 0, ofAdjoint = 0;
                for (int corner = 0; corner < corners; corner++) {
                    int at = mesh.cellToVertices()[cell * corners + corner] * dim + entry / dim;
                    ofFlow += u[at] * gradients[corner * dim + entry % dim];
                    ofAdjoint += velocity[at] * gradients[corner * dim + entry % dim];
                }
                sensitivity[cell] += flow.problem().fluid().viscosity() * ofFlow * ofAdjoint;
            }
        }
        return sensitivity;
    }

    /** Solves for {@code v - u}, which is zero wherever the velocity is given. */
    private double[] solve(Workers workers) {
        List<Patch> patches = Patch.allOf(mesh, flow.problem());
        Seams seams = Seams.none(mesh);
        var constraints = new VelocityConstraints(mesh, flow.problem(), patches, seams);
        var levels = new PressureLevels(seams, patches, constraints);
        BlockMatrix matrix =
                new Assembler(mesh, workers).matrix(dim + 1, () -> new AdjointKernel(flow.field(), flow.problem()));
        double[] load = new double[matrix.size()];
        for (Patch patch : patches) {
            if (patch.condition() instanceof Condition.Pressure outlet) {
                patch.facets().forEach(facet -> addOutlet(facet, outlet, levels, matrix, load));
            }
        }
        double[] state = States.of(dim, flow.field().velocity(), new double[mesh.vertexCount()]);
        double[] work = new double[state.length];
        matrix.apply(state, work);
        boolean[] fixed = new boolean[state.length];
        for (int at = 0; at < fixed.length; at++) {
            int vertex = at / (dim + 1);
            fixed[at] = at % (dim + 1) < dim ? constraints.isPrescribed(vertex) : levels.isPinned(vertex);
            load[at] = fixed[at] ? 0 : load[at] - work[at];
        }
        matrix.fixUnknowns(fixed);
        try {
            SparseLu.factor(matrix, flow.analysis(), workers).apply(load, work);
        } catch (SingularMatrixException singular) {
            throw new SolveFailedException(
                    "the adjoint equations are singular, so the flow lies at a bifurcation; try a"
                            + " slightly different viscosity or flow rate");
        }
        Vectors.addScaled(1, work, state);
        return state;
    }

    /** Equation 13: the traction is {@code p_total n + rho (u . n) (u - v)}, with the outward normal. */
    private void addOutlet(
            Facet facet, Condition.Pressure outlet, PressureLevels levels, BlockMatrix matrix, double[] load) {
        double[] u = flow.field().velocity();
        double rho = Medium.of(flow.problem()).density();
        int block = dim + 1, size = dim * block;
        double[] local = new double[size * size];
        for (int trial = 0; trial < dim; trial++) {
            int vertex = facet.vertices()[trial], at = vertex * dim;
            double outflow = rho * Math.max(0, facet.normalPart(u, trial));
            double pressure = outlet.pressure().at(facet.point(trial), 0) - levels.ambient(vertex);
            double total = pressure + rho * Vectors.dot(u, at, u, at, dim) / 2;
            for (int test = 0; test < dim; test++) {
                double mass = facet.mass(test, trial);
                for (int i = 0; i < dim; i++) {
                    local[(test * block + i) * size + trial * block + i] = mass * outflow;
                    load[facet.vertices()[test] * block + i] +=
                            mass * (total * facet.normal()[i] + outflow * u[at + i]);
                }
            }
        }
        matrix.addLocal(facet.vertices(), 0, dim, local);
    }
}
