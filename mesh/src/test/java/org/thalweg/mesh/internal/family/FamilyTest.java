package org.thalweg.mesh.internal.family;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.poly.MeshQuality;
import org.thalweg.mesh.internal.poly.Periodicity;
import org.thalweg.mesh.internal.poly.PolyMesh;

class FamilyTest {
    private static double[] filled(int dim, double value) {
        double[] corner = new double[dim];
        Arrays.fill(corner, value);
        return corner;
    }

    private static PolyMesh atLevel(Family family, int level) {
        double[] min = filled(family.dim(), 0), max = filled(family.dim(), 1);
        return family.mesh(min, max, family.cellsAt(level, min, max));
    }

    private static Group side(PolyMesh mesh, int side) {
        return mesh.group(BoxMesher.SIDES.get(side), mesh.dim() - 1).orElseThrow();
    }

    /** The measure, each side's place and measure, and Euler's formula for a ball. */
    private static void assertFills(double[] min, double[] max, PolyMesh mesh) {
        int dim = mesh.dim();
        double measure = IntStream.range(0, dim)
                .mapToDouble(axis -> max[axis] - min[axis])
                .reduce(1, (a, b) -> a * b);
        assertEquals(1, mesh.measure() / measure, 1e-10);
        for (int side = 0; side < 2 * dim; side++) {
            int axis = side / 2;
            double area = 0;
            for (int face : mesh.facesIn(side(mesh, side))) {
                area += mesh.faceAreas()[face];
                for (int at = mesh.faceToVertices().start(face);
                        at < mesh.faceToVertices().end(face);
                        at++) {
                    int vertex = mesh.faceToVertices().target(at);
                    assertEquals((side % 2 == 0 ? min : max)[axis], mesh.coordinates()[vertex * dim + axis]);
                }
            }
            assertEquals(1, area * (max[axis] - min[axis]) / measure, 1e-10);
        }
        int solids = mesh.edgeCount() - mesh.faceCount() + mesh.cellCount();
        assertEquals(1, dim == 2 ? solids : mesh.vertexCount() - solids);
        assertEquals(0, mesh.warpedFaceCount());
    }

    private static double worstSkew(PolyMesh mesh) {
        return MeshQuality.of(mesh).nonOrthogonality();
    }

    @Property(tries = 60, seed = "17")
    void fillsAnyBoxWithAnyCounts(@ForAll Family family, @ForAll long seed) {
        var random = new Random(seed);
        int dim = family.dim();
        double size = Math.pow(10, random.nextDouble(-5, 3));
        double[] min = random.doubles(dim, -100 * size, 100 * size).toArray(), max = new double[dim];
        Arrays.setAll(max, axis -> min[axis] + size * random.nextDouble(1, 6));
        assertFills(
                min,
                max,
                family.mesh(min, max, random.ints(dim, 4, dim == 2 ? 20 : 6).toArray()));
    }

    @ParameterizedTest
    @EnumSource
    void takesItsFewestCellsOnAnyAxisOfALongBox(Family family) {
        int dim = family.dim();
        int fewest = switch (family) {
            case KERSHAW, KERSHAW_3D -> 4;
            case LOCALLY_REFINED, LOCALLY_REFINED_3D -> 2;
            default -> 1;
        };
        double[] min = filled(dim, 0), max = filled(dim, 1);
        max[0] = 9;
        for (int longAxis = 0; longAxis <= dim; longAxis++) {
            int[] cells = new int[dim];
            for (int axis = 0; axis < dim; axis++) {
                cells[axis] = axis == longAxis ? 13 : fewest;
            }
            assertFills(min, max, family.mesh(min, max, cells));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cartesian, 16, 0",
        "triangles, 32, 10",
        "quadrangles, 16, 10",
        "polygons, 64, 25",
        "locally-refined, 40, 18",
        "kershaw, 64, 75",
        "hexahedra, 8, 0",
        "locally-refined-3d, 22, 25",
        "kershaw-3d, 64, 75",
        "checkerboard, 36, 25",
        "voronoi, 27, 10",
        "tetrahedra, 48, 30",
        "random, 27, 20",
        "prisms, 54, 25",
        "prism-hexa, 27, 25"
    })
    void levelsHalveTheCellsAndKeepTheDistortion(String key, int coarsest, double skew) {
        Family family = Family.named(key, 2).orElseThrow();
        int dim = family.dim();
        assertEquals(key, family.key());
        for (int level = 1; level <= (dim == 2 ? 4 : 2); level++) {
            PolyMesh mesh = atLevel(family, level);
            assertEquals(coarsest << (dim * (level - 1)), mesh.cellCount());
            assertFills(filled(dim, 0), filled(dim, 1), mesh);
            double worst = worstSkew(mesh);
            assertTrue(skew == 0 ? worst < 1e-4 : level == 1 || worst > skew, key + " is skewed by " + worst);
        }
    }

    /** The figures are those of the benchmarks' own files. */
    @ParameterizedTest
    @CsvSource({"LOCALLY_REFINED, 2, 193, 352", "LOCALLY_REFINED_3D, 2, 321, 648", "CHECKERBOARD, 2, 625, 1200"})
    void hangingNodesAreThoseOfTheFvcaMeshes(Family family, int level, int vertices, int faces) {
        PolyMesh mesh = atLevel(family, level);
        assertEquals(vertices, mesh.vertexCount());
        assertEquals(faces, mesh.faceCount());
    }

    @ParameterizedTest
    @EnumSource(names = {"KERSHAW", "KERSHAW_3D"})
    void kershawLevelsAreNested(Family family) {
        int dim = family.dim();
        double[] coarse = atLevel(family, 1).coordinates(),
                fine = atLevel(family, 2).coordinates();
        for (int at = 0; at < coarse.length; at += dim) {
            int from = at;
            assertTrue(IntStream.range(0, fine.length / dim)
                    .anyMatch(v -> Vectors.distance(coarse, from, fine, v * dim, dim) < 1e-14));
        }
    }

    @ParameterizedTest
    @EnumSource
    void repeatsItselfToTheBit(Family family) {
        PolyMesh first = atLevel(family, 1), second = atLevel(family, 1);
        assertArrayEquals(first.coordinates(), second.coordinates());
        assertArrayEquals(
                first.faceToVertices().targets(), second.faceToVertices().targets());
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"LOCALLY_REFINED", "LOCALLY_REFINED_3D", "CHECKERBOARD", "VORONOI"})
    void oppositeSidesMatch(Family family) {
        int dim = family.dim();
        PolyMesh mesh = family.mesh(
                filled(dim, -1), Arrays.copyOf(new double[] {5, 1, 2}, dim), Arrays.copyOf(new int[] {9, 5, 4}, dim));
        List<Periodicity.Pair> pairs = new ArrayList<>();
        for (int axis = 0; axis < dim; axis++) {
            pairs.add(new Periodicity.Pair(side(mesh, 2 * axis), side(mesh, 2 * axis + 1)));
        }
        Periodicity joined = Periodicity.of(mesh, pairs);
        assertEquals(
                mesh.boundaryFaces().length / 2,
                IntStream.range(0, mesh.faceCount())
                        .filter(face -> joined.face(face) != face)
                        .count());
    }

    @ParameterizedTest
    @EnumSource(names = {"POLYGONS", "KERSHAW"})
    void aLongBoxRepeatsThePatternAndDoesNotStretchIt(Family family) {
        double[] min = {0, 0}, max = {7, 1};
        int[] cells = family.cellsAt(2, min, max);
        assertEquals(7 * cells[1], cells[0]);
        assertEquals(worstSkew(atLevel(family, 2)), worstSkew(family.mesh(min, max, cells)), 2);
    }

    @Test
    void namesResolveByDimensionAndForgiveVariants() {
        assertEquals(Optional.of(Family.KERSHAW_3D), Family.named("kershaw", 3));
        assertEquals(Optional.of(Family.KERSHAW), Family.named("Kershaw 2D", 3));
        assertEquals(Optional.of(Family.HEXAHEDRA), Family.named("cartesian", 3));
        assertEquals(Optional.of(Family.LOCALLY_REFINED_3D), Family.named("locally_refined", 3));
        assertEquals(Optional.of(Family.POLYGONS), Family.named("hexagons", 2));
        assertEquals(Optional.of(Family.PRISM_HEXA), Family.named("PrismHexa", 3));
        assertEquals(Optional.empty(), Family.named("voronoi-2d", 2));
        assertEquals(Optional.empty(), Family.named("", 2));
    }

    @Test
    void refusesWhatItCannotMesh() {
        double[] min = {0, 0}, max = {1, 1};
        assertRefused("coarsest mesh is level 1", () -> Family.KERSHAW.cellsAt(0, min, max));
        assertRefused("a lower level", () -> Family.KERSHAW.cellsAt(Integer.MAX_VALUE, min, max));
        assertRefused("less slender", () -> Family.KERSHAW.cellsAt(1, min, new double[] {1e300, 1e-300}));
        assertRefused("fewer cells", () -> Family.CARTESIAN.mesh(min, max, new int[] {65536, 65536}));
        assertRefused("at least 4", () -> Family.KERSHAW.mesh(min, max, new int[] {8, 3}));
        assertRefused("2 cell counts", () -> Family.CARTESIAN.mesh(min, max, new int[] {8}));
        assertRefused("is 3D, but the box is 2D", () -> Family.VORONOI.cellsAt(1, min, max));
        assertRefused("lowest corner first", () -> Family.CARTESIAN.cellsAt(1, max, min));
    }

    private static void assertRefused(String words, Executable call) {
        String message = String.valueOf(assertThrows(MeshException.class, call).getMessage());
        assertTrue(message.contains(words), message);
    }
}
