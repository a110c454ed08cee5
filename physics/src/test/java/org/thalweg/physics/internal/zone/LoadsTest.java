package org.thalweg.physics.internal.zone;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;

class LoadsTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void anyBoxHasItsExactMomentsOnAnyMesh(int dim) {
        var random = new Random(dim);
        for (int trial = 0; trial < 40; trial++) {
            SimplexMesh mesh = box(filled(dim, 0), filled(dim, 1), 1 + random.nextInt(4));
            double[] min = random.doubles(dim, 0, 0.5).toArray(),
                    max = random.doubles(dim, 0.5, 1).toArray();
            // The integral of x y over the box.
            double exact = (min[0] + max[0]) * (min[1] + max[1]) / 4;
            for (int axis = 0; axis < dim; axis++) {
                exact *= max[axis] - min[axis];
            }
            double[] y = new double[mesh.vertexCount()];
            Arrays.setAll(y, vertex -> mesh.coordinates()[vertex * dim + 1]);
            for (Zone zone : new Zone[] {Zone.box(min, max), Zone.coveredBy(box(min, max, 2))}) {
                double[] loads = new Loads(mesh, zone, (point, time) -> point[0], 0).byVertex();
                assertEquals(exact, Vectors.dot(loads, y), 1e-13);
            }
        }
    }

    @Test
    void cellsKeepTheirPlaceOnAnotherMesh() {
        SimplexMesh small = box(new double[] {0.1, 0.2}, new double[] {0.4, 0.9}, 2);
        Zone cells = new Zone.Cells(Set.of(small.cells().labels()[0]));
        assertEquals(0.21, new Loads(small, cells).total(), 1e-14);
        assertEquals(0.21, new Loads(box(filled(2, 0), filled(2, 1), 3), cells.fixedIn(small)).total(), 1e-14);
        assertEquals(0, new Loads(small, new Zone.Cells(Set.of(-7))).total());
    }

    /** The zone stays where it is, so moving an inner vertex changes the integral of a field by {@code -grad field . load}. */
    @Test
    void theShapeDerivativeIsThatOfAFieldThatMovesThroughTheZone() {
        SimplexMesh mesh = box(filled(2, 0), filled(2, 1), 4);
        var loads = new Loads(mesh, Zone.box(new double[] {0.3, 0.35}, new double[] {0.7, 0.6}));
        double[] x = Arrays.stream(mesh.cellToVertices())
                .mapToDouble(vertex -> mesh.coordinates()[2 * vertex])
                .toArray();
        double[] derivative = new double[mesh.coordinates().length], byVertex = loads.byVertex();
        loads.addShapeDerivative(x, derivative);
        for (int vertex = 0; vertex < byVertex.length; vertex++) {
            assertEquals(-byVertex[vertex], derivative[2 * vertex], 1e-9);
            assertEquals(0, derivative[2 * vertex + 1], 1e-9);
        }
    }

    private static SimplexMesh box(double[] min, double[] max, int cells) {
        int[] counts = new int[min.length];
        Arrays.fill(counts, cells);
        return BoxMesher.mesh(min, max, counts);
    }

    private static double[] filled(int dim, double value) {
        double[] point = new double[dim];
        Arrays.fill(point, value);
        return point;
    }
}
