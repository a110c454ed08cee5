package org.thalweg.mesh.internal.poly;

import static java.util.function.UnaryOperator.identity;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.TestMeshes;

class PolyMeshTest {
    @Property(seed = "11", tries = 60)
    void geometryAndSignsObeyTheTheoremsOfGaussAndStokes(
            @ForAll @IntRange(min = 2, max = 3) int dim, @ForAll long seed) {
        var random = new Random(seed);
        double scale = Math.pow(10, random.nextInt(-5, 4));
        var shear = Bricks.shearing(random.nextDouble(-2, 2), scale, 100 * scale);
        PolyMesh refined = Bricks.refined(dim, seed, shear);
        assertEquals(1.5, refined.measure() / Math.pow(2 * scale, dim), 1e-11);
        assertSame(refined, refined.withPlanarFaces());
        PolyMesh shaken = Bricks.grid(dim, 2, seed, Bricks.shaking(seed, 0.12)).withPlanarFaces();
        for (PolyMesh mesh : List.of(refined, shaken, PolyMesh.of(TestMeshes.shakenBox(dim, 2, seed)))) {
            assertGauss(mesh);
            assertStokes(mesh);
        }
    }

    /** The flux of the field {@code x_i e_j} out of a cell is its volume if i is j, and else zero. */
    private static void assertGauss(PolyMesh mesh) {
        int dim = mesh.dim();
        Adjacency faces = mesh.cellToFaces();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int entry = 0; entry < dim * dim; entry++) {
                int i = entry / dim, j = entry % dim;
                double flux = 0;
                for (int index = faces.start(cell); index < faces.end(cell); index++) {
                    int face = faces.target(index);
                    double arm = mesh.faceCentroids()[face * dim + i] - mesh.cellCentroids()[cell * dim + i];
                    flux += mesh.faceSign(cell, face)
                            * mesh.faceAreas()[face]
                            * arm
                            * mesh.faceNormals()[face * dim + j];
                }
                assertEquals(i == j ? 1 : 0, flux / mesh.cellVolumes()[cell], 1e-11);
            }
        }
    }

    /** The circulation of {@code (0, 0, y)}, whose curl is {@code e_x}, round a face is its area times {@code n_x}. */
    private static void assertStokes(PolyMesh mesh) {
        int dim = mesh.dim();
        double[] x = mesh.coordinates();
        for (int face = 0; face < mesh.faceCount(); face++) {
            double circulation = 0, level = mesh.faceCentroids()[face * dim + 1];
            for (int index = mesh.faceToEdges().start(face);
                    index < mesh.faceToEdges().end(face);
                    index++) {
                int edge = mesh.faceToEdges().target(index);
                int from = dim == 2 ? edge : mesh.edgeToVertices()[2 * edge];
                int to = dim == 2 ? edge : mesh.edgeToVertices()[2 * edge + 1];
                double rise = dim == 2 ? 1 : x[3 * to + 2] - x[3 * from + 2];
                circulation += mesh.edgeSign(index) * rise * ((x[from * dim + 1] + x[to * dim + 1]) / 2 - level);
            }
            assertEquals(mesh.faceNormals()[face * dim], circulation / mesh.faceAreas()[face], 1e-11);
        }
    }

    @Test
    void aPyramidHasItsCentroidAtAQuarterOfItsHeight() {
        var builder = new PolyMeshBuilder(3);
        for (double[] point : new double[][] {{9, 9, 9}, {0, 0, 0}, {3, 0, 0}, {1, 3, 0}, {0, 3, 0}, {0, 0, 4}}) {
            builder.addVertex(point);
        }
        builder.addPolyhedron(7, new int[][] {{1, 2, 3, 4}, {1, 2, 5}, {2, 3, 5}, {5, 4, 3}, {4, 1, 5}});
        PolyMesh pyramid = builder.build();

        assertArrayEquals(new int[] {1, 2, 3, 4, 5}, builder.keptVertices());
        assertEquals(8, pyramid.measure(), 1e-14);
        // The base is a trapezium of area 6 with its centroid at (13/12, 5/4).
        assertArrayEquals(new double[] {13 / 16.0, 15 / 16.0, 1}, pyramid.cellCentroids(), 1e-14);
    }

    @Test
    void hangingNodesThatARingLacksAreAdded() {
        PolyMesh squares = Bricks.refined(2, 0, identity());
        assertEquals(List.of(10, 7), List.of(squares.faceCount(), squares.boundaryFaces().length));

        PolyMesh cubes = Bricks.refined(3, 0, identity());
        assertEquals(List.of(25, 17), List.of(cubes.faceCount(), cubes.boundaryFaces().length));
        assertEquals(1, cubes.vertexCount() - cubes.edgeCount() + cubes.faceCount() - cubes.cellCount());

        var courses = new Bricks(2, 0, identity()).add(3, 0, 0, 0).add(3, 3, 0, 0);
        PolyMesh wall = courses.add(2, 0, 3, 0).add(2, 2, 3, 0).add(2, 4, 3, 0).build();
        assertEquals(
                22,
                Arrays.stream(wall.boundaryFaces())
                        .mapToDouble(f -> wall.faceAreas()[f])
                        .sum());
    }

    @Test
    void roundedCoordinatesCutNoFaceButASlightWarpDoes() {
        UnaryOperator<double[]> exact = Bricks.shearing(Math.PI / 7, Math.E / 10, 0);
        PolyMesh mesh = Bricks.grid(3, 3, 0, exact);
        PolyMesh rounded = mesh.withCoordinates(Arrays.stream(mesh.coordinates())
                .map(x -> new BigDecimal(x).round(new MathContext(8)).doubleValue())
                .toArray());
        assertTrue(MeshQuality.of(rounded).warp() > 1e-9);
        assertSame(rounded, rounded.withPlanarFaces());

        PolyMesh warped = Bricks.grid(3, 3, 0, Bricks.shaking(1, 1e-4));
        assertEquals(108, warped.warpedFaceCount());
        assertEquals(216, warped.withPlanarFaces().faceCount());
        assertEquals(18, warped.withPlanarFaces().facesIn(warped.group("top", 2).orElseThrow()).length);
    }

    @Test
    void simplicesKeepTheirGroupsAsGeneralCells() {
        SimplexMesh box = TestMeshes.shakenBox(3, 2, 0);
        PolyMesh general = PolyMesh.of(box);
        assertSame(box, general.simplices());
        assertArrayEquals(general.withBoxSides().faceLabels(), general.faceLabels());
    }

    @Test
    void qualityHasItsExactValuesOnSimpleMeshes() {
        MeshQuality sheared = MeshQuality.of(Bricks.grid(2, 3, 0, Bricks.shearing(1, 1, 0)));
        assertEquals(45, sheared.nonOrthogonality(), 1e-12);
        assertEquals(0, sheared.skewness(), 1e-14);
        assertEquals(2, sheared.aspectRatio(), 1e-14);

        // From (1, 1) to (2.5, 0.5) the line meets x = 2 at y = 2/3, and the face's centroid is at y = 1/2.
        MeshQuality refined = MeshQuality.of(Bricks.refined(2, 0, identity()));
        assertEquals(Math.toDegrees(Math.atan(1 / 3.0)) * 2 / 3, refined.meanNonOrthogonality(), 1e-12);
        assertEquals(1 / 6.0 / Math.hypot(1.5, 0.5), refined.skewness(), 1e-14);
        assertEquals(List.of(4, 5), List.of(refined.fewestFaces(), refined.mostFaces()));
    }
}
