package org.thalweg.fem.internal.boundary;

import java.util.List;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.VectorField;

/** The velocity that a patch prescribes, before it is interpolated and reconciled with the neighbouring patches. */
final class GivenVelocity {
    /** A normal velocity below this part of the speed comes from the faceting of a curved, moving wall. */
    private static final double GRAZING = 1e-2;

    private final Patch patch;
    private final VectorField field;
    private final Flow flow;

    /**
     * Integrals of the given velocity over some facets.
     *
     * @param net outward flow rate, by a rule that is exact for parabolas
     * @param gross the same without signs
     * @param sweep the integral of the speed
     * @param uncertainty how much {@code net} differs, facet by facet, from the flow rate of the linear interpolant;
     *     zero for a developed profile
     */
    record Flow(double net, double gross, double sweep, double uncertainty) {
        static final Flow NONE = new Flow(0, 0, 0, 0);

        Flow plus(Flow other) {
            return new Flow(net + other.net, gross + other.gross, sweep + other.sweep, uncertainty + other.uncertainty);
        }
    }

    GivenVelocity(Patch patch, VectorField field) {
        this.patch = patch;
        this.field = field;
        flow = flowThrough(patch.facets());
    }

    Patch patch() {
        return patch;
    }

    double flowRate() {
        return flow.net();
    }

    /** Whether no fluid is meant to cross the patch. */
    boolean isWall() {
        return flow.gross() <= GRAZING * flow.sweep();
    }

    double[] at(double[] point) {
        double[] value = new double[point.length];
        field.fill(point, patch.time(), value);
        if (!Double.isFinite(Vectors.norm(value))) {
            throw IllPosedException.notFinite("the velocity on " + patch, point);
        }
        return value;
    }

    Flow flowThrough(List<Facet> facets) {
        Flow sum = Flow.NONE;
        for (Facet facet : facets) {
            int corners = facet.vertices().length;
            double[] centroid = new double[corners];
            double linear = 0;
            for (int corner = 0; corner < corners; corner++) {
                double[] point = facet.point(corner);
                Vectors.addScaled(1.0 / corners, point, centroid);
                linear += facet.share() * Vectors.dot(at(point), facet.normal());
            }
            double[] central = at(centroid);
            double net = (linear + corners * facet.measure() * Vectors.dot(central, facet.normal())) / (corners + 1);
            double uncertainty = patch.condition() instanceof Condition.FlowRate ? 0 : Math.abs(net - linear);
            sum = sum.plus(new Flow(net, Math.abs(net), facet.measure() * Vectors.norm(central), uncertainty));
        }
        return sum;
    }
}
