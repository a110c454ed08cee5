package org.thalweg.physics.internal;

import java.util.List;
import java.util.Optional;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.heat.Heat;

/**
 * Incompressible flow, described without a mesh or a method.
 *
 * @param elsewhere the condition on facets that belong to none of the boundaries
 * @param force per unit volume
 * @param drag the fluid feels a further force {@code -drag * u} per unit volume
 * @param convects false for Stokes flow, which lacks the term {@code rho (u . grad) u}
 * @param heat if there is any, a mesh for the problem holds its solids as well as the fluid
 */
public record FlowProblem(
        Fluid fluid,
        List<Boundary> boundaries,
        Condition elsewhere,
        Optional<VectorField> force,
        double drag,
        boolean convects,
        Optional<Heat> heat) {
    public FlowProblem {
        boundaries = List.copyOf(boundaries);
        if (!(drag >= 0 && Double.isFinite(drag))) {
            throw new IllegalArgumentException("a drag must be finite and not negative, and " + drag + " is not");
        }
    }

    /** Navier-Stokes flow. */
    public FlowProblem(
            Fluid fluid, List<Boundary> boundaries, Condition elsewhere, Optional<VectorField> force, double drag) {
        this(fluid, boundaries, elsewhere, force, drag, true, Optional.empty());
    }

    /** Navier-Stokes flow without drag. */
    public FlowProblem(Fluid fluid, List<Boundary> boundaries, Condition elsewhere, Optional<VectorField> force) {
        this(fluid, boundaries, elsewhere, force, 0);
    }

    /** Unforced flow between still walls. */
    public static FlowProblem of(Fluid fluid, List<Boundary> boundaries) {
        return new FlowProblem(fluid, boundaries, Condition.NO_SLIP, Optional.empty());
    }

    public FlowProblem withFluid(Fluid other) {
        return new FlowProblem(other, boundaries, elsewhere, force, drag, convects, heat);
    }

    public FlowProblem withBoundaries(List<Boundary> others) {
        return new FlowProblem(fluid, others, elsewhere, force, drag, convects, heat);
    }

    public FlowProblem withDrag(double other) {
        return new FlowProblem(fluid, boundaries, elsewhere, force, other, convects, heat);
    }

    public FlowProblem withElsewhere(Condition other) {
        return new FlowProblem(fluid, boundaries, other, force, drag, convects, heat);
    }

    public FlowProblem withForce(VectorField other) {
        return new FlowProblem(fluid, boundaries, elsewhere, Optional.of(other), drag, convects, heat);
    }

    public FlowProblem withHeat(Heat other) {
        return new FlowProblem(fluid, boundaries, elsewhere, force, drag, convects, Optional.of(other));
    }

    public FlowProblem withoutHeat() {
        return new FlowProblem(fluid, boundaries, elsewhere, force, drag, convects, Optional.empty());
    }

    /** See {@link Heat#withLightSolids}. */
    public FlowProblem withLightSolids() {
        return heat.map(Heat::withLightSolids).map(this::withHeat).orElse(this);
    }

    public boolean isSolid(int cellLabel) {
        return heat.isPresent() && heat.get().isSolid(cellLabel);
    }

    /** The same problem with all its data held at their values of time zero. */
    public FlowProblem frozen() {
        List<Boundary> still = boundaries.stream()
                .map(side -> new Boundary(side.name(), side.role(), frozen(side.condition())))
                .toList();
        return new FlowProblem(
                fluid,
                still,
                frozen(elsewhere),
                force.map(VectorField::frozen),
                drag,
                convects,
                heat.map(Heat::frozen));
    }

    private static Condition frozen(Condition condition) {
        if (condition instanceof Condition.Pressure open && open.pressure().dependsOnTime()) {
            return new Condition.Pressure(open.pressure().frozen(), open.opening());
        }
        return condition instanceof Condition.Velocity given && given.velocity().dependsOnTime()
                ? new Condition.Velocity(given.velocity().frozen())
                : condition;
    }

    /** Whether the velocity of some outlet follows the flow inside. */
    public boolean extrapolates() {
        return (elsewhere instanceof Condition.Pressure open && open.opening().extrapolates())
                || boundaries.stream().anyMatch(Boundary::extrapolates);
    }

    /** With the do-nothing condition at those outlets. */
    public FlowProblem withoutExtrapolation() {
        return withElsewhere(doNothing(elsewhere))
                .withBoundaries(boundaries.stream()
                        .map(side -> new Boundary(side.name(), side.role(), doNothing(side.condition())))
                        .toList());
    }

    private static Condition doNothing(Condition condition) {
        return condition instanceof Condition.Pressure open && open.opening().extrapolates()
                ? new Condition.Pressure(open.pressure(), Condition.Opening.DO_NOTHING)
                : condition;
    }

    public FlowProblem withoutConvection() {
        return new FlowProblem(fluid, boundaries, elsewhere, force, drag, false, heat);
    }

    /**
     * This plane flow between a floor and a lid, as a problem for the velocity's mean over the depth. A parabola across
     * the depth dissipates {@code 12 mu u^2 / depth^2} by its own shear, and 6/5 times as much as a uniform profile by
     * shear in the plane. With both, a rectangular duct that is at least as wide as deep carries its exact flow within 1 %.
     */
    public FlowProblem withDepth(double depth) {
        double mu = fluid.viscosity();
        return withFluid(new Fluid(fluid.density(), 6 * mu / 5)).withDrag(12 * mu / (depth * depth));
    }
}
