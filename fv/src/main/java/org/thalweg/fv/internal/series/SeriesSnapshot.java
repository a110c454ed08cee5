package org.thalweg.fv.internal.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.snapshot.Snapshot;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.time.Stepper;

/** A series, summed at one time. Its samples are the vertices of a mesh. */
final class SeriesSnapshot implements Snapshot {
    private final Frame frame;
    private final int dim;
    private final SimplexMesh mesh;
    private final double excess;
    private final double time;
    private final List<Polynomial> fields;
    private final List<Polynomial> gradient;

    /** The pressure is the last field plus {@code excess} times the squared speed. */
    SeriesSnapshot(Frame frame, SimplexMesh mesh, List<Polynomial> series, double excess, double time) {
        this.frame = frame;
        this.mesh = mesh;
        this.excess = excess;
        this.time = time;
        dim = frame.dim();
        fields = frame.atTime(series, time);
        gradient = IntStream.range(0, dim * dim)
                .mapToObj(entry -> frame.slope(fields.get(entry / dim), entry % dim))
                .toList();
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public void fill(double[] point, double[] out) {
        Arrays.setAll(out, field -> frame.valueAt(fields.get(field), point));
        out[dim] += excess * Vectors.dot(out, 0, out, 0, dim);
    }

    @Override
    public void fillGradient(double[] point, double[] out) {
        Arrays.setAll(out, entry -> frame.valueAt(gradient.get(entry), point));
    }

    @Override
    public void sample(Stepper.Samples samples) {
        double[] weights = new double[mesh.vertexCount()];
        for (int corner = 0; corner < mesh.cellToVertices().length; corner++) {
            weights[mesh.cellToVertices()[corner]] += mesh.cellMeasure(corner / (dim + 1)) / (dim + 1);
        }
        double[] values = new double[dim + 1];
        for (int vertex = 0; vertex < weights.length; vertex++) {
            double[] point = pointOf(vertex);
            fill(point, values);
            samples.add(point, weights[vertex], Arrays.copyOf(values, dim), values[dim]);
        }
    }

    double largestDivergence() {
        Polynomial divergence = frame.divergence(fields);
        return IntStream.range(0, mesh.vertexCount())
                .mapToDouble(vertex -> Math.abs(frame.valueAt(divergence, pointOf(vertex))))
                .max()
                .orElse(0);
    }

    private double[] pointOf(int vertex) {
        return Arrays.copyOfRange(mesh.coordinates(), vertex * dim, (vertex + 1) * dim);
    }
}
