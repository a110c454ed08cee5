package org.thalweg.optimization.internal.goal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.thalweg.fem.internal.DiscreteFlow;
import org.thalweg.fem.internal.FlowFunctional;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.fem.internal.boundary.Facet;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.shape.Shape;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.VectorField;

/**
 * Half the integral of {@code |u - target|^2} over the outlets that have a target (Abdel Nour et al., Fluids 8, 2023,
 * 232, equation 53). A dry outlet counts with no velocity.
 *
 * <p>Its unit is a velocity squared times an area, not a power. The published blend, with weights {@code 1 - omega} for
 * the {@link Dissipation} and {@code omega} for this, thus depends on the units: the ratio of the two weights is a density
 * times a velocity.
 */
public final class OutletProfile implements Objective, FlowQuantity {
    /** The least scale, as a part of the value for fluid at rest: that of a velocity that is off by a tenth. */
    private static final double LEAST_SCALE = 0.01;

    private final SortedMap<String, VectorField> targets;

    /** Takes the wanted velocity by the name of its outlet. */
    public OutletProfile(Map<String, VectorField> targets) {
        if (targets.isEmpty()) {
            throw new IllegalArgumentException("an outlet profile needs an outlet with a target velocity");
        }
        this.targets = new TreeMap<>(targets);
    }

    @Override
    public String name() {
        return "outlet_profile";
    }

    @Override
    public double value(DiscreteFlow flow) {
        return integrate(flow::facetsOf, flow.velocity(), new double[flow.velocity().length]);
    }

    @Override
    public void addPartials(DiscreteFlow flow, Partials out) {
        integrate(flow::facetsOf, flow.velocity(), out.velocity());
    }

    @Override
    public Optional<FlowFunctional> functional(Shape shape, VmsSolution flow) {
        return Optional.of(plus(atRest(outlet -> DryOutlets.facetsOf(shape, outlet), shape.mesh())));
    }

    @Override
    public boolean shapesWholeWall() {
        return false;
    }

    @Override
    public double scale(Shape shape, VmsSolution flow) {
        return Math.max(value(shape, flow), LEAST_SCALE * atRest(flow.discrete()::facetsOf, shape.fluid()));
    }

    private double atRest(Function<String, List<Facet>> facetsOf, SimplexMesh mesh) {
        int size = mesh.coordinates().length;
        return integrate(facetsOf, new double[size], new double[size]);
    }

    /** Interpolates the targets like the velocity, so that they can be met exactly. Adds the derivative by the velocity. */
    private double integrate(Function<String, List<Facet>> facetsOf, double[] velocity, double[] derivative) {
        double sum = 0;
        for (String outlet : targets.keySet()) {
            for (Facet facet : facetsOf.apply(outlet)) {
                int dim = facet.normal().length;
                double[] miss = missAtCorners(outlet, facet, velocity);
                for (int k = 0; k < miss.length; k++) {
                    for (int other = 0; other < dim; other++) {
                        double moment = facet.mass(k / dim, other) * miss[other * dim + k % dim];
                        sum += moment * miss[k] / 2;
                        derivative[facet.vertices()[k / dim] * dim + k % dim] += moment;
                    }
                }
            }
        }
        return sum;
    }

    /** Layout: {@code [corner * dim + axis]}. */
    private double[] missAtCorners(String outlet, Facet facet, double[] velocity) {
        int dim = facet.normal().length;
        double[] miss = Vectors.gather(velocity, dim, facet.vertices()), wanted = new double[dim];
        for (int corner = 0; corner < dim; corner++) {
            Objects.requireNonNull(targets.get(outlet)).fill(facet.point(corner), 0, wanted);
            if (!Double.isFinite(Vectors.norm(wanted))) {
                throw IllPosedException.notFinite("the target velocity of " + outlet, facet.point(corner));
            }
            for (int axis = 0; axis < dim; axis++) {
                miss[corner * dim + axis] -= wanted[axis];
            }
        }
        return miss;
    }
}
