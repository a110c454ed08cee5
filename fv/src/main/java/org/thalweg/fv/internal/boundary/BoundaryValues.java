package org.thalweg.fv.internal.boundary;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.grid.FaceRule;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.grid.Rim;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.IllPosedException;

/** What the conditions give on the boundary at one time. All is zero until it is {@linkplain #evaluateAt evaluated}. */
public final class BoundaryValues {
    /** Flow rates that were rounded to three digits still count as balanced. */
    public static final double BALANCED = 1e-3;

    private final Boundaries boundaries;
    private final Grid grid;
    private final int dim;
    private final int first;
    private final FaceRule rule;
    private final Rim rim;
    private final double[] point;
    private final double[] value;

    /** These four are laid out from the first face on the boundary. */
    private final double[] normals;

    private final double[] velocities;
    private final double[] pressures;
    /** How far a face's flow may be off, by rounded input or by quadrature. */
    private final double[] slack;

    /** Each edge of each face on the boundary in turn, and its part of the circulation along that face. */
    private final int[] rimEdges;

    private final double[] circulations;

    public BoundaryValues(Boundaries boundaries) {
        this.boundaries = boundaries;
        grid = boundaries.grid();
        dim = grid.dim();
        first = grid.innerFaceCount();
        rule = new FaceRule(grid);
        rim = new Rim(grid);
        point = new double[dim];
        value = new double[dim];
        normals = new double[grid.faceCount() - first];
        velocities = new double[normals.length * dim];
        pressures = new double[normals.length];
        slack = new double[normals.length];
        IntStream.Builder edges = IntStream.builder();
        for (Patch patch : boundaries.patches()) {
            for (int face : patch.faces()) {
                for (rim.start(grid.meshFace(face)); patch.kind() == FaceKind.VELOCITY && rim.next(); ) {
                    edges.add(rim.edge());
                }
            }
        }
        rimEdges = edges.build().toArray();
        circulations = new double[rimEdges.length];
    }

    /** Throws an {@link IllPosedException} if a value is not finite, or the flows of a closed body do not balance. */
    public void evaluateAt(double time) {
        int position = 0;
        for (Patch patch : boundaries.patches()) {
            for (int face : patch.faces()) {
                if (patch.kind() == FaceKind.VELOCITY) {
                    evaluateVelocity(patch, face, time);
                    position = evaluateCirculation(patch, face, time, position);
                } else if (patch.kind().isOpen()) {
                    evaluatePressure(patch, face, time);
                }
            }
            if (patch.boundary().condition() instanceof Condition.FlowRate rate && rate.outward() != 0) {
                double factor = rate.outward() / flowThrough(patch);
                for (int face : patch.faces()) {
                    normals[face - first] *= factor;
                }
            }
        }
        balance(time);
    }

    /** The given velocity's mean over a face on the boundary; zero where none is given. */
    public double velocity(int face, int axis) {
        return velocities[(face - first) * dim + axis];
    }

    /** The same for all of them, {@code [(face - innerFaceCount) * dim + axis]}. The array is shared. */
    public double[] velocities() {
        return velocities;
    }

    /** Less the ambient pressure; zero where none is given. */
    public double pressure(int face) {
        return pressures[face - first];
    }

    /** Holds in place of the given one until the values are next evaluated. */
    public void setPressure(int face, double pressure) {
        pressures[face - first] = pressure;
    }

    /** Sets the velocity of the faces that are not free. */
    public void impose(double[] faceVelocity) {
        for (int face = first; face < grid.faceCount(); face++) {
            if (!boundaries.kind(face).isFree()) {
                faceVelocity[face] = normals[face - first];
            }
        }
    }

    /** Adds the given pressures to the momentum rows, where they complete the gradient. */
    public void addPressures(double[] momentum) {
        for (int face = first; face < grid.faceCount(); face++) {
            momentum[face] += grid.area(face) * pressures[face - first];
        }
    }

    /** Adds the given velocities to the edges, where they close the dual contours. */
    public void addCirculations(double[] onEdges) {
        for (int position = 0; position < rimEdges.length; position++) {
            onEdges[rimEdges[position]] += circulations[position];
        }
    }

    private void evaluateVelocity(Patch patch, int face, double time) {
        double normal = rule.fillMean(face, patch.velocity(), time, value), speed = Vectors.norm(value);
        System.arraycopy(value, 0, velocities, (face - first) * dim, dim);
        grid.fillFaceCentroid(face, point);
        if (!Double.isFinite(speed)) {
            throw IllPosedException.notFinite(
                    "the velocity on " + patch.boundary().description(), point);
        }
        patch.velocity().fill(point, time, value);
        double central = 0;
        for (int axis = 0; axis < dim; axis++) {
            central += value[axis] * grid.normal(face, axis);
        }
        boolean isExact = patch.boundary().condition() instanceof Condition.FlowRate;
        normals[face - first] = normal;
        slack[face - first] = grid.area(face) * (BALANCED * speed + (isExact ? 0 : Math.abs(normal - central)));
    }

    private int evaluateCirculation(Patch patch, int face, double time, int from) {
        int position = from;
        for (rim.start(grid.meshFace(face)); rim.next(); position++) {
            grid.fillFaceCentroid(face, point);
            for (int axis = 0; axis < dim; axis++) {
                point[axis] += rim.spoke(axis) / 2;
            }
            patch.velocity().fill(point, time, value);
            double along = 0;
            for (int axis = 0; axis < dim; axis++) {
                along += value[axis] * rim.spoke(axis);
            }
            circulations[position] = rim.sign() * rim.length() * along;
        }
        return position;
    }

    private void evaluatePressure(Patch patch, int face, double time) {
        grid.fillFaceCentroid(face, point);
        double ambient = boundaries.levels().ambient(grid.cell(grid.ownerSide(face)));
        pressures[face - first] = patch.pressure().at(point, time) - ambient;
        if (!Double.isFinite(pressures[face - first])) {
            throw IllPosedException.notFinite(
                    "the pressure on " + patch.boundary().description(), point);
        }
    }

    private double flowThrough(Patch patch) {
        double flow = 0;
        for (int face : patch.faces()) {
            flow += grid.area(face) * normals[face - first];
        }
        return flow;
    }

    /** Removes the small net flow that quadrature leaves in a closed body, from each face in proportion to its own. */
    private void balance(double time) {
        PressureLevels levels = boundaries.levels();
        double[] net = new double[levels.bodyCount()], gross = new double[net.length], allowed = new double[net.length];
        for (int face = first; face < grid.faceCount(); face++) {
            int body = levels.bodyOfFace(face);
            double flow = levels.isOpen(body) ? 0 : grid.area(face) * normals[face - first];
            net[body] += flow;
            gross[body] += Math.abs(flow);
            allowed[body] += slack[face - first];
        }
        for (int body = 0; body < net.length; body++) {
            if (Math.abs(net[body]) > allowed[body]) {
                Map<Boundary, Double> outflows = new LinkedHashMap<>();
                boundaries.patches().forEach(patch -> outflows.put(patch.boundary(), flowThrough(patch)));
                throw imbalance(outflows, Arrays.stream(slack).sum(), time);
            }
        }
        for (int face = first; face < grid.faceCount(); face++) {
            int body = levels.bodyOfFace(face);
            if (net[body] != 0) {
                normals[face - first] -= net[body] / gross[body] * Math.abs(normals[face - first]);
            }
        }
    }

    /** For flows out of a closed body that add up to more than is allowed. */
    public static IllPosedException imbalance(Map<Boundary, Double> outflows, double allowed, double time) {
        String rates = outflows.entrySet().stream()
                .filter(flow -> flow.getValue() != 0)
                .map(flow -> String.format(
                        Locale.ROOT,
                        "%.6g through %s",
                        flow.getValue(),
                        flow.getKey().description()))
                .collect(Collectors.joining(", "));
        return new IllPosedException(String.format(
                Locale.ROOT,
                "the prescribed flows do not balance%s (outward: %s) and reach no opening; make them add up to zero,"
                        + " within %.1e, or give a connected outlet a pressure",
                time == 0 ? "" : " at t = " + (float) time,
                rates,
                allowed));
    }
}
