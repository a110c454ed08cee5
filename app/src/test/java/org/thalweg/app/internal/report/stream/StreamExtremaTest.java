package org.thalweg.app.internal.report.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.physics.internal.FlowField;

class StreamExtremaTest {
    /** Where x (1 - x) exp(x) is greatest. */
    private static final double EYE = (Math.sqrt(5) - 1) / 2;

    private static final double PEAK = EYE * (1 - EYE) * Math.exp(EYE);

    /** Of psi = x (1 - x) exp(x) sin(k y) on the unit square, shrunk to a size. */
    private static FlowField vortices(Family family, int cells, double wavenumber, double size) {
        SimplexMesh mesh = family.mesh(new double[2], new double[] {size, size}, new int[] {cells, cells})
                .simplices();
        double[] velocity = new double[2 * mesh.vertexCount()];
        for (int at = 0; at < velocity.length; at += 2) {
            double x = mesh.coordinates()[at] / size, y = mesh.coordinates()[at + 1] / size;
            velocity[at] = x * (1 - x) * Math.exp(x) * wavenumber * Math.cos(wavenumber * y);
            velocity[at + 1] = -(1 - x - x * x) * Math.exp(x) * Math.sin(wavenumber * y);
        }
        return new FlowField(mesh, velocity, new double[mesh.vertexCount()]);
    }

    @ParameterizedTest
    @EnumSource(names = {"CARTESIAN", "TRIANGLES", "POLYGONS"})
    void eyesAreFoundWithinATenthOfACell(Family family) {
        int cells = 34;
        double size = 2e-4;
        var extrema = StreamExtrema.inClosedDomain(vortices(family, cells, 2 * Math.PI, size));
        assertEquals(PEAK, extrema.greatest().value() / size, 0.01 * PEAK);
        assertEquals(-PEAK, extrema.least().value() / size, 0.01 * PEAK);
        assertEquals(EYE, extrema.greatest().position().get(0) / size, 0.1 / cells);
        assertEquals(0.25, extrema.greatest().position().get(1) / size, 0.1 / cells);
        assertEquals(0.75, extrema.least().position().get(1) / size, 0.1 / cells);
    }

    @Test
    void aSingleVortexConvergesAtSecondOrderAndLeavesTheOtherExtremumOnTheWall() {
        var coarse = StreamExtrema.inClosedDomain(vortices(Family.CARTESIAN, 15, Math.PI, 1));
        var fine = StreamExtrema.inClosedDomain(vortices(Family.CARTESIAN, 30, Math.PI, 1));
        assertEquals(4, (coarse.greatest().value() - PEAK) / (fine.greatest().value() - PEAK), 0.5);
        assertEquals(0, fine.least().value(), 0);
        assertTrue(fine.least().position().get(0).isNaN());
    }
}
