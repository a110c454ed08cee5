package org.thalweg.fem.internal;

import java.util.List;
import java.util.function.Predicate;
import org.thalweg.fem.internal.boundary.Facet;
import org.thalweg.fem.internal.boundary.Patch;
import org.thalweg.fem.internal.boundary.PressureLevels;
import org.thalweg.fem.internal.vms.Medium;
import org.thalweg.fem.internal.vms.States;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;

/** What a {@link FlowFunctional} is computed from. Vectors are laid out as {@code [vertex * dim + axis]}. */
public final class DiscreteFlow {
    private final FlowEquations equations;
    private final double[] velocity;
    private final double[] pressure;
    private final double[] reactions;

    DiscreteFlow(FlowEquations equations, double[] state) {
        this(equations, state, equations.cellTerms().residual(equations.medium(), state));
    }

    /** With the residual of the cells at this state. */
    DiscreteFlow(FlowEquations equations, double[] state, double[] residual) {
        int dim = equations.mesh().dim();
        this.equations = equations;
        velocity = States.vectors(dim, state);
        pressure = States.scalars(dim, state);
        reactions = States.vectors(dim, residual);
    }

    /** With the ambient pressure added. */
    FlowField field() {
        double[] absolute = pressure.clone();
        for (int vertex = 0; vertex < absolute.length; vertex++) {
            absolute[vertex] += ambientPressure(vertex);
        }
        return new FlowField(mesh(), velocity, absolute);
    }

    public SimplexMesh mesh() {
        return equations.mesh();
    }

    public FlowProblem problem() {
        return equations.problem();
    }

    public Fluid fluid() {
        return equations.problem().fluid();
    }

    Medium medium() {
        return equations.medium();
    }

    PressureLevels levels() {
        return equations.levels();
    }

    /** The facets of all boundaries that have this role. */
    public List<Facet> facetsOf(Boundary.Role role) {
        return facetsOf(boundary -> boundary.role() == role);
    }

    /** The facets of the boundary with this name; none if the problem has no such boundary. */
    public List<Facet> facetsOf(String name) {
        return facetsOf(boundary -> boundary.name().equals(name));
    }

    private List<Facet> facetsOf(Predicate<Boundary> chosen) {
        return patches().stream()
                .filter(patch -> chosen.test(patch.boundary()))
                .flatMap(patch -> patch.facets().stream())
                .toList();
    }

    /** The problem's boundaries in their order, and then the rest of the outline. */
    public List<Patch> patches() {
        return equations.patches();
    }

    /** Whether fluid may cross the patch. */
    public boolean isPermeable(Patch patch) {
        return !(patch.condition() instanceof Condition.Slip
                || equations.constraints().isWall(patch));
    }

    public double[] velocity() {
        return velocity;
    }

    /** Above the {@linkplain #ambientPressure ambient pressure}. */
    public double[] pressure() {
        return pressure;
    }

    /** A constant in each connected part of the mesh. */
    public double ambientPressure(int vertex) {
        return equations.levels().ambient(vertex);
    }

    /**
     * The integral over the boundary of each shape function times {@code mu du/dn - p n}, with {@code p} as in {@link
     * #pressure()}. It comes from the momentum balance of the cells, which is an order more accurate than their gradients.
     */
    public double[] reactions() {
        return reactions;
    }
}
