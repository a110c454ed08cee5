package org.thalweg.app.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Submesh;
import org.thalweg.mesh.internal.generate.BoxMesher;

class StlTest {
    private static Solid extrude(SimplexMesh planar, double height) throws IOException {
        return Solid.of(Prism.of(planar, height));
    }

    @Test
    void aFinelyMeshedSquareIsABoxOfTwelveFacets() throws IOException {
        Solid box = extrude(Plates.square(40), 0.25);

        assertEquals(12, box.facets());
        assertEquals(0.25, box.volume(), 1e-15);
    }

    @Test
    void ringsWithinRingsKeepTheirHoles() throws IOException {
        Solid rings =
                extrude(Plates.drawn("#######", "#.....#", "#.###.#", "#.#.#.#", "#.###.#", "#.....#", "#######"), 2);

        assertEquals(2 * (24 + 8), rings.volume(), 1e-12);
        assertEquals(0, rings.eulerCharacteristic(), "two tori");
    }

    @Test
    void bodiesThatTouchAtACornerAreParted() throws IOException {
        Solid pair = extrude(Plates.drawn("#.", ".#"), 1), hook = extrude(Plates.drawn("##.", "#.#", "###"), 1);

        assertEquals(4, pair.eulerCharacteristic(), "two spheres");
        assertEquals(2, pair.volume(), 1e-9);
        assertEquals(2, hook.eulerCharacteristic(), "a sphere");
        assertEquals(7, hook.volume(), 1e-9);
    }

    @Test
    void aGapTooNarrowForFloatsLeavesTheSurfaceClosed() throws IOException {
        SimplexMesh comb = Plates.drawn("#.#.", "#..#", "####");
        double[] squeezed = comb.coordinates().clone();
        for (int at = 0; at < squeezed.length; at += 2) {
            squeezed[at] -= squeezed[at] > 1.5 ? 1 - 1e-8 : 0;
        }

        assertEquals(7, extrude(comb.withCoordinates(squeezed), 1).volume(), 1e-6);
    }

    @Test
    void aTinyPartFarAwayIsMovedAndSaysSo() throws IOException {
        SimplexMesh chip =
                BoxMesher.mesh(new double[] {1000, -500}, new double[] {1000.00002, -499.99999}, new int[] {3, 3});
        Solid solid = extrude(chip, 1e-6);

        assertEquals(1, solid.volume() / 2e-16, 1e-6);
        assertEquals("Thalweg, measured from 1000.0 -500.0", solid.header());
    }

    @Test
    void aFlatPrismIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> extrude(Plates.square(1), 0));
    }

    @Property(tries = 150, seed = "31")
    void anyShapeIsWatertightAndHasItsVolume(@ForAll long seed) throws IOException {
        SimplexMesh shape = Plates.random(seed);
        double height = shape.bounds().diagonal() / 7;

        assertEquals(1, extrude(shape, height).volume() / (shape.measure() * height), 2e-5);
    }

    @Property(tries = 12, seed = "32")
    void theSolidIsWhatTheFluidLeavesOfThePlate(@ForAll long seed) throws IOException {
        SimplexMesh plate = Plates.random(seed);
        var random = new Random(seed);
        boolean[] wet = new boolean[plate.cellCount()];
        IntStream.range(0, wet.length).forEach(cell -> wet[cell] = cell == 0 || random.nextBoolean());
        SimplexMesh fluid = new Submesh(plate, cell -> wet[cell], 98).mesh();
        double height = plate.bounds().diagonal();

        double share = Solid.of(Prism.between(plate, fluid, height)).volume() / (height * plate.measure());
        assertEquals(1 - fluid.measure() / plate.measure(), share, 1e-4);
    }
}
