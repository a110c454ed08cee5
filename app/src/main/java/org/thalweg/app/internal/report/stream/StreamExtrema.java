package org.thalweg.app.internal.report.stream;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.dense.Dense;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowField;

/** The least and the greatest value of the stream function, which is zero on the outer wall. */
public final class StreamExtrema {
    /** One more than a quadratic has coefficients. */
    private static final int FEWEST_FITTED = 7;

    /** An extremum that is taken all along a wall has no position: its coordinates are not numbers. */
    public record Extremum(double value, List<Double> position) {}

    private final SimplexMesh mesh;
    private final StreamFunction psi;

    private StreamExtrema(FlowField flow) {
        mesh = flow.mesh();
        psi = StreamFunction.withinWalls(flow);
    }

    /** Takes a 2D flow, all of whose boundaries are walls. */
    public static StreamExtrema inClosedDomain(FlowField flow) {
        return new StreamExtrema(flow);
    }

    /** The eye of the strongest clockwise vortex. */
    public Extremum least() {
        return peakOf(-1);
    }

    public Extremum greatest() {
        return peakOf(1);
    }

    private Extremum peakOf(int sign) {
        int peak = 0;
        for (int vertex = 1; vertex < mesh.vertexCount(); vertex++) {
            double rise = sign * (psi.atVertex(vertex) - psi.atVertex(peak));
            peak = rise > 0 || (rise == 0 && psi.isOnWall(vertex)) ? vertex : peak;
        }
        return psi.isOnWall(peak)
                ? new Extremum(psi.atVertex(peak), List.of(Double.NaN, Double.NaN))
                : fittedAround(peak, sign);
    }

    /** The peak of the quadratic that fits the values round a vertex best, or the vertex if none lies among them. */
    private Extremum fittedAround(int vertex, int sign) {
        int[] ring = withNeighbours(vertex);
        int[] patch = ring.length >= FEWEST_FITTED ? ring : withNeighbours(ring);
        double[] points = Vectors.gather(mesh.coordinates(), 2, patch);
        Bounds box = Bounds.around(points, 2);
        double originX = mesh.coordinates()[2 * vertex], originY = mesh.coordinates()[2 * vertex + 1];
        double[][] terms = new double[patch.length][];
        Arrays.setAll(
                terms,
                at -> termsAt(
                        (points[2 * at] - originX) / box.extent(0), (points[2 * at + 1] - originY) / box.extent(1)));
        double[] fit = Dense.leastSquares(
                terms, Arrays.stream(patch).mapToDouble(psi::atVertex).toArray());

        double determinant = 4 * fit[3] * fit[5] - fit[4] * fit[4];
        double x = (fit[4] * fit[2] - 2 * fit[5] * fit[1]) / determinant;
        double y = (fit[4] * fit[1] - 2 * fit[3] * fit[2]) / determinant;
        boolean isPeak = determinant > 0 && sign * fit[3] < 0 && Math.max(Math.abs(x), Math.abs(y)) <= 0.5;
        return isPeak
                ? new Extremum(
                        Vectors.dot(fit, termsAt(x, y)),
                        List.of(originX + x * box.extent(0), originY + y * box.extent(1)))
                : new Extremum(psi.atVertex(vertex), List.of(originX, originY));
    }

    private static double[] termsAt(double x, double y) {
        return new double[] {1, x, y, x * x, x * y, y * y};
    }

    private int[] withNeighbours(int... vertices) {
        Adjacency neighbours = mesh.vertexToVertices();
        IntStream beside = IntStream.of(vertices)
                .flatMap(vertex ->
                        Arrays.stream(neighbours.targets(), neighbours.start(vertex), neighbours.end(vertex)));
        return IntStream.concat(IntStream.of(vertices), beside).distinct().toArray();
    }
}
