package org.thalweg.fem.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;

/** A boundary of the problem, with the facets that it has on one mesh, at one time. */
public final class Patch {
    private final Boundary boundary;
    private final List<Facet> facets;
    private final double time;

    private Patch(Boundary boundary, List<Facet> facets, double time) {
        this.time = time;
        this.boundary = boundary;
        this.facets = facets;
    }

    /** One patch for each of the {@link BoundaryParts}, in their order, at time zero. */
    public static List<Patch> allOf(SimplexMesh mesh, FlowProblem problem) {
        var parts = new BoundaryParts(mesh, problem);
        List<Patch> patches = new ArrayList<>();
        for (int[] facets : parts.facetsOf(mesh)) {
            patches.add(new Patch(
                    parts.boundaries().get(patches.size()),
                    Arrays.stream(facets)
                            .mapToObj(facet -> new Facet(mesh, facet))
                            .toList(),
                    0));
        }
        return patches;
    }

    public Patch at(double other) {
        return new Patch(boundary, facets, other);
    }

    /** When the values of the condition are taken. */
    double time() {
        return time;
    }

    public boolean dependsOnTime() {
        return !facets.isEmpty()
                && ((condition() instanceof Condition.Velocity given
                                && given.velocity().dependsOnTime())
                        || (condition() instanceof Condition.Pressure open
                                && open.pressure().dependsOnTime()));
    }

    public Boundary boundary() {
        return boundary;
    }

    public Condition condition() {
        return boundary.condition();
    }

    public List<Facet> facets() {
        return facets;
    }

    public double measure() {
        return Facet.measureOf(facets);
    }

    /** The length of a patch in 2D, and the side of a square of its area in 3D. */
    public double width() {
        return facets.isEmpty() || facets.get(0).normal().length == 2 ? measure() : Math.sqrt(measure());
    }

    /** The distinct vertices, ascending. */
    public int[] vertices() {
        return facets.stream()
                .flatMapToInt(facet -> Arrays.stream(facet.vertices()))
                .sorted()
                .distinct()
                .toArray();
    }

    /** For messages. */
    @Override
    public String toString() {
        return boundary.description();
    }
}
