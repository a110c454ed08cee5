package org.thalweg.app.internal.report.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.PointLocator;
import org.thalweg.physics.internal.FlowField;

/** Follows a 3D flow along its streamlines, by the midpoint rule. */
final class Tracer {
    private static final int LINES = 48;
    private static final int MOST_STEPS = 4000;

    /** Lengths, as shares of the mesh's diagonal. */
    private static final double LONGEST_STEP = 1.0 / 200, BETWEEN_POINTS = 1.0 / 120, LONGEST_LINE = 3;

    /** The share of the greatest speed at which the fluid counts as still. */
    private static final double STILL = 1e-4;

    private final SimplexMesh mesh;
    private final double[] velocity;
    private final double diagonal;
    private final double leastSpeed;
    private final PointLocator locator;
    private final Nearest nearest;

    /** Makes the seeds irregular, and the same in every run. */
    private final Random random = new Random(1);

    private Tracer(FlowField field) {
        mesh = field.mesh();
        velocity = field.velocity();
        diagonal = mesh.bounds().diagonal();
        leastSpeed = STILL * Vectors.maxAbs(velocity);
        locator = new PointLocator(mesh);
        nearest = locator.newQuery();
    }

    /**
     * Lines laid out as {@code x, y, z, speed} for each point. They start where fluid enters, each with an equal share of
     * it; if none enters, all over the volume.
     */
    static List<double[]> streamlines(FlowField field, Surface surface) {
        var tracer = new Tracer(field);
        List<double[]> lines = new ArrayList<>();
        for (double[] seed : tracer.seeds(surface)) {
            double[] line = tracer.follow(seed);
            if (line.length > 2 * 4) {
                lines.add(line);
            }
        }
        return lines;
    }

    private List<double[]> seeds(Surface surface) {
        double[] inflows = new double[surface.facetCount()];
        Arrays.setAll(inflows, facet -> inflowThrough(surface, facet));
        if (Arrays.stream(inflows).anyMatch(inflow -> inflow > 0)) {
            return Arrays.stream(evenlyBy(inflows, LINES))
                    .mapToObj(facet ->
                            pointAmong(surface.vertex(facet, 0), surface.vertex(facet, 1), surface.vertex(facet, 2)))
                    .toList();
        }
        double[] volumes = new double[mesh.cellCount()];
        Arrays.setAll(volumes, mesh::cellMeasure);
        // These lines circle, so fewer fill the picture.
        return Arrays.stream(evenlyBy(volumes, LINES / 2))
                .mapToObj(cell -> pointAmong(Arrays.copyOfRange(mesh.cellToVertices(), 4 * cell, 4 * cell + 4)))
                .toList();
    }

    /** Zero also where the fluid only grazes the facet, as it does a curved slip wall. */
    private double inflowThrough(Surface surface, int facet) {
        double[] mean = new double[3];
        double inward = 0;
        for (int axis = 0; axis < 3; axis++) {
            for (int corner = 0; corner < 3; corner++) {
                mean[axis] += velocity[3 * surface.vertex(facet, corner) + axis] / 3;
            }
            inward -= mean[axis] * surface.normal(facet, axis);
        }
        return inward > Math.max(leastSpeed, Vectors.norm(mean) / 2) ? inward * surface.area(facet) : 0;
    }

    private int[] evenlyBy(double[] weights, int count) {
        double share = Arrays.stream(weights).sum() / count, covered = weights[0];
        int[] picked = new int[count];
        for (int pick = 0, at = 0; pick < count; pick++) {
            for (double target = (pick + random.nextDouble()) * share; covered < target && at + 1 < weights.length; ) {
                covered += weights[++at];
            }
            picked[pick] = at;
        }
        return picked;
    }

    private double[] pointAmong(int... vertices) {
        double[] point = new double[3];
        double total = 0;
        for (int vertex : vertices) {
            double weight = -Math.log(1 - random.nextDouble());
            total += weight;
            for (int axis = 0; axis < 3; axis++) {
                point[axis] += weight * mesh.coordinates()[3 * vertex + axis];
            }
        }
        Vectors.scale(1 / total, point);
        return point;
    }

    private double[] follow(double[] point) {
        DoubleStream.Builder line = DoubleStream.builder();
        double[] direction = new double[3], middle = new double[3];
        double length = 0, due = 0, speed = fillDirection(point, direction);
        for (int count = 0; count < MOST_STEPS && speed > leastSpeed && length < LONGEST_LINE * diagonal; count++) {
            double step = Math.min(LONGEST_STEP * diagonal, Math.cbrt(mesh.cellMeasure(nearest.element())) / 2);
            if (nearest.distance() > step / 4) {
                break;
            }
            if (length >= due) {
                line.add(point[0]).add(point[1]).add(point[2]).add(speed);
                due = length + BETWEEN_POINTS * diagonal;
            }
            Arrays.setAll(middle, axis -> point[axis] + step / 2 * direction[axis]);
            fillDirection(middle, direction);
            Vectors.addScaled(step, direction, point);
            length += step;
            speed = fillDirection(point, direction);
        }
        return line.build().toArray();
    }

    /** Returns the speed. */
    private double fillDirection(double[] point, double[] direction) {
        locator.findNearest(point, 0, nearest);
        Arrays.fill(direction, 0);
        for (int corner = 0; corner < 4; corner++) {
            int vertex = mesh.cellToVertices()[4 * nearest.element() + corner];
            for (int axis = 0; axis < 3; axis++) {
                direction[axis] += nearest.weights()[corner] * velocity[3 * vertex + axis];
            }
        }
        double speed = Vectors.norm(direction);
        Vectors.scale(speed > 0 ? 1 / speed : 0, direction);
        return speed;
    }
}
