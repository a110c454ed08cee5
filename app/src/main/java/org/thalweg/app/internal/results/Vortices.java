package org.thalweg.app.internal.results;

import java.util.List;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.stream.StreamExtrema;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.field.VectorField;

/** The strongest vortex of either sense in a closed 2D domain, by the extrema of the stream function. */
final class Vortices {
    /** A finer grid is thinned, since the stream function takes a solve on triangles. */
    private static final int MOST_GRID_CELLS = 512 * 512;

    /** Of the top speed times the domain's size. The chords of a curved wall that moves let about this much through. */
    private static final double LEAK = 1e-3;

    private Vortices() {}

    /** Adds nothing for another kind of domain. */
    static void addTo(Results results, SetUp setUp, FlowSolution solution) {
        FlowProblem problem = setUp.fluidFlow();
        if (setUp.mesh().dim() != 2
                || !problem.boundaries().stream().allMatch(Vortices::mayBeWall)
                || leaks(solution.field(), problem, solution.time())) {
            return;
        }
        var extrema = StreamExtrema.inClosedDomain(solution.fieldWithin(MOST_GRID_CELLS));
        StreamExtrema.Extremum least = extrema.least(), greatest = extrema.greatest();
        results.summary()
                .table("stream_function")
                .put("min", least.value())
                .put("max", greatest.value())
                .put("min_at", least.position())
                .put("max_at", greatest.position());
        StreamExtrema.Extremum main = -least.value() > greatest.value() ? least : greatest;
        if (Double.isFinite(main.position().get(0))) {
            String where = "at (" + Numbers.rounded(main.position().get(0), 4) + ", "
                    + Numbers.rounded(main.position().get(1), 4) + ")";
            results.show(report -> report.figure("Main vortex", main.value(), "stream function " + where));
        }
    }

    private static boolean mayBeWall(Boundary boundary) {
        return !boundary.isPort() && !(boundary.condition() instanceof Condition.Periodic);
    }

    /** A wall, or the rest of the outline, may be given a velocity that passes through it. */
    private static boolean leaks(FlowField field, FlowProblem problem, double time) {
        SimplexMesh mesh = field.mesh();
        var parts = new BoundaryParts(mesh, problem);
        List<int[]> facets = parts.facetsOf(mesh);
        double crossing = 0, topSpeed = 0;
        for (int part = 0; part < facets.size(); part++) {
            if (parts.boundaries().get(part).condition() instanceof Condition.Velocity given) {
                for (int facet : facets.get(part)) {
                    crossing += Math.abs(flowThrough(mesh, facet, given.velocity(), time));
                }
            }
        }
        for (double component : field.velocity()) {
            topSpeed = Math.max(topSpeed, Math.abs(component));
        }
        return !(crossing <= LEAK * topSpeed * Math.sqrt(mesh.measure()));
    }

    private static double flowThrough(SimplexMesh mesh, int facet, VectorField velocity, double time) {
        int from = 2 * mesh.facets().vertices()[2 * facet],
                to = 2 * mesh.facets().vertices()[2 * facet + 1];
        double[] x = mesh.coordinates(), normal = new double[2], value = new double[2];
        velocity.fill(new double[] {(x[from] + x[to]) / 2, (x[from + 1] + x[to + 1]) / 2}, time, value);
        return mesh.fillFacetNormal(facet, normal) * Vectors.dot(value, normal);
    }
}
