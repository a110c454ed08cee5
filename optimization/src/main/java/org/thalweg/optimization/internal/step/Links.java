package org.thalweg.optimization.internal.step;

import java.util.Arrays;
import java.util.List;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.goal.Constraint;
import org.thalweg.optimization.internal.goal.FlowSplit;
import org.thalweg.optimization.internal.shape.DesignSpace;
import org.thalweg.optimization.internal.shape.Gauge;
import org.thalweg.optimization.internal.shape.Region;
import org.thalweg.optimization.internal.shape.Wall;
import org.thalweg.physics.internal.Boundary;

/**
 * Channels between the systems of two inlets. Until an outlet has been throttled, one that a flow split will need may carry
 * nothing, or flow the wrong way. The derivatives then speak against it, and once closed it would never open again.
 */
final class Links {
    /** While a share is missed by more than this, it is too early to tell which links are needed. */
    private static final double UNDECIDED = 0.1;

    /** Walls that face each other at least so squarely form a channel. */
    private static final double FACING = Math.toRadians(115);

    /** Within so many of its widths of an outlet, a narrow place is a throttle and no link. */
    private static final double THROTTLE = 0.5;

    private Links() {}

    /** For each movable vertex, whether it lies on a narrow channel that may yet be needed. */
    static boolean[] atRisk(Wall wall, VmsSolution flow, List<Constraint> constraints) {
        DesignSpace space = wall.shape().space();
        boolean[] atRisk = new boolean[wall.movable().length];
        long inlets = space.ports().stream()
                .filter(port -> port.role() == Boundary.Role.INLET)
                .count();
        boolean isUndecided = constraints.stream()
                .anyMatch(split -> split instanceof FlowSplit && Math.abs(split.value(wall.shape(), flow)) > UNDECIDED);
        if (inlets > 1 && isUndecided) {
            SimplexMesh fluid = wall.shape().fluid();
            int dim = fluid.dim();
            Region throttles = space.ports().stream()
                    .filter(port -> port.role() == Boundary.Role.OUTLET)
                    .map(outlet -> space.aroundMouth(outlet, THROTTLE))
                    .reduce(Region::plus)
                    .orElseThrow();
            var gauge = new Gauge(wall);
            gauge.balls(Gauge.Phase.FLUID, space.narrowestPort() / 2).stream()
                    .filter(ball -> ball.angle() > FACING)
                    .filter(ball ->
                            throttles.levelsAt(gauge.above(ball.facet(), Gauge.Phase.FLUID, ball.radius()), dim)[0] > 0)
                    .flatMapToInt(ball ->
                            Arrays.stream(fluid.facets().vertices(), ball.facet() * dim, (ball.facet() + 1) * dim))
                    .map(vertex -> Arrays.binarySearch(wall.movable(), vertex))
                    .filter(index -> index >= 0)
                    .forEach(index -> atRisk[index] = true);
        }
        return atRisk;
    }
}
