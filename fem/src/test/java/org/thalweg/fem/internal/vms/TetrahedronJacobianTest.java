package org.thalweg.fem.internal.vms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.fem.internal.assembly.Assembler;
import org.thalweg.fem.internal.assembly.Seams;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;

class TetrahedronJacobianTest {
    private final Random random = new Random(3);

    @ParameterizedTest
    @ValueSource(doubles = {0, 7})
    void equalsTheKernelForAnyDimension(double inertiaFactor) {
        SimplexMesh box = BoxMesher.mesh(new double[3], new double[] {1, 2, 3}, new int[] {2, 2, 2});
        SimplexMesh mesh = box.withCoordinates(Arrays.stream(box.coordinates())
                .map(x -> x + 0.1 * random.nextDouble())
                .toArray());
        int nodes = mesh.vertexCount(), cells = mesh.cellCount();
        var fluid = new Medium(3, 0.2);
        var drag = new Drag(mesh, 0.5, noise(cells));
        var inertia = new Inertia(inertiaFactor, noise(4 * nodes), noise(cells * Inertia.subscalesPerCell(3)));
        double[] state = noise(4 * nodes);
        var sizes = new CellSizes(mesh, new Assembler(mesh, Workers.SERIAL));
        var flow = new CellFlow(
                mesh,
                Seams.none(mesh),
                fluid,
                noise(3 * nodes),
                null,
                drag,
                inertia,
                state,
                new Stabilisation(3, sizes, fluid, drag, state, Workers.SERIAL));

        double[] expected = new double[256], found = noise(256);
        var kernel = new TetrahedronJacobian(flow);
        for (int cell = 0; cell < cells; cell++) {
            new JacobianKernel(flow).fillMatrix(cell, expected);
            kernel.fillMatrix(cell, found);
            assertArrayEquals(expected, found, 1e-14 * Vectors.maxAbs(expected));
        }
    }

    private double[] noise(int count) {
        return random.doubles(count).toArray();
    }
}
