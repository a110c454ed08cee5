package org.thalweg.mesh.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.mesh.internal.family.Family;

class PlaneCutTest {
    /** The middle plane of the hexahedra holds whole faces. */
    @ParameterizedTest
    @EnumSource(names = {"HEXAHEDRA", "TETRAHEDRA", "VORONOI"})
    void aCutFillsTheBoxInOnePieceAndKeepsLinearFields(Family family) {
        double[] size = {1, 2, 3};
        SimplexMesh solid =
                family.mesh(new double[3], size, new int[] {2, 2, 2}).simplices();
        var random = new Random(3);
        for (int trial = 0; trial < 12; trial++) {
            int axis = trial % 3;
            double position = size[axis] * (trial < 3 ? 0.5 : random.nextDouble());
            PlaneCut cut = PlaneCut.of(solid, axis, position).orElseThrow();
            SimplexMesh plane = cut.mesh();
            assertEquals(6 / size[axis], plane.measure(), 1e-12);
            assertEquals(1, Outline.of(plane).loops().size());
            assertEquals(Optional.empty(), MeshChecks.firstDefect(plane));
            double[] points = cut.valuesOf(solid.coordinates(), 3);
            for (int at = axis; at < points.length; at += 3) {
                assertEquals(position, points[at], 1e-12);
            }
        }
        assertTrue(PlaneCut.of(solid, 0, 1.5).isEmpty());
    }
}
