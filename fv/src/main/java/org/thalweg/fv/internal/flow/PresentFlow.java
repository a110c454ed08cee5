package org.thalweg.fv.internal.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.search.PointLocator;
import org.thalweg.physics.internal.MeshPoint;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.Stepper;

/** A stepper's solution, made at most once between two steps, and probes that read only the cells around them. */
public final class PresentFlow {
    private final FlowSystem system;
    private final Supplier<StaggeredSolution> maker;
    private @Nullable StaggeredSolution solution;
    private @Nullable PointLocator locator;

    /** Shared by all probes, of which a line has many. */
    private @Nullable Interpolation interpolation;

    private record Interpolation(VertexValues values, Map<Integer, List<VectorField>> given) {}

    public PresentFlow(FlowSystem system, Supplier<StaggeredSolution> maker) {
        this.system = system;
        this.maker = maker;
    }

    /** To be called whenever the stepper's state changes. */
    public void expire() {
        solution = null;
        locator = null;
    }

    public StaggeredSolution solution() {
        if (solution == null) {
            solution = maker.get();
        }
        return solution;
    }

    public Stepper.Probe probeAt(double[] point) {
        SimplexMesh simplices = system.mesh().simplices();
        if (locator == null) {
            locator = new PointLocator(simplices);
        }
        var place = new MeshPoint(simplices, locator, point);
        if (interpolation == null) {
            var shared = new VertexValues(system);
            interpolation = new Interpolation(shared, shared.givenVelocities());
        }
        VertexValues values = interpolation.values();
        Map<Integer, List<VectorField>> given = interpolation.given();
        List<Corner> corners = IntStream.rangeClosed(0, point.length)
                .mapToObj(corner -> new Corner(
                        place.vertex(corner),
                        place.weight(corner),
                        values.weightsAt(place.vertex(corner)),
                        given.getOrDefault(place.vertex(corner), List.of())))
                .toList();
        return out -> {
            Arrays.fill(out, 0);
            corners.forEach(corner -> corner.addTo(out, solution(), values));
        };
    }

    /** A vertex of a probe's simplex: its share, the weights of its cells, and the velocities that are given there. */
    private record Corner(int vertex, double share, Map<Integer, Double> cells, List<VectorField> given) {
        void addTo(double[] out, StaggeredSolution now, VertexValues values) {
            double[] imposed = given.isEmpty() ? new double[0] : values.slowest(given, vertex, now.time());
            for (int component = 0; component < imposed.length; component++) {
                out[component] += share * imposed[component];
            }
            cells.forEach((cell, weight) -> {
                for (int component = imposed.length; component < out.length; component++) {
                    out[component] += share * weight * now.inCell(cell, component);
                }
            });
        }
    }
}
