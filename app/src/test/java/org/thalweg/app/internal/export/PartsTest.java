package org.thalweg.app.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.thalweg.adapt.internal.levelset.LevelSetCut;
import org.thalweg.app.internal.report.Scene;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Submesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;

class PartsTest {
    private static final List<Boundary> PORTS = List.of(
            new Boundary("left", Boundary.Role.INLET, new Condition.FlowRate(-1)),
            new Boundary("bottom", Boundary.Role.OUTLET, new Condition.FlowRate(1)));

    /** Of side 3. */
    private static SimplexMesh cube(int cells) {
        return BoxMesher.mesh(new double[3], new double[] {3, 3, 3}, new int[] {cells, cells, cells});
    }

    private static IntPredicate where(SimplexMesh mesh, Predicate<double[]> atCentre) {
        return cell -> {
            double[] centre = new double[3];
            for (int at = 0; at < 12; at++) {
                centre[at % 3] += mesh.coordinates()[3 * mesh.cellToVertices()[4 * cell + at / 3] + at % 3] / 4;
            }
            return atCentre.test(centre);
        };
    }

    /** The cubes of side 1 with these places, such as "021" for x from 0, y from 2 and z from 1. */
    private static IntPredicate bricks(SimplexMesh mesh, String places) {
        return where(mesh, at -> places.contains("" + (int) at[0] + (int) at[1] + (int) at[2]));
    }

    private static SimplexMesh part(SimplexMesh mesh, IntPredicate keep) {
        return new Submesh(mesh, keep, 99).mesh();
    }

    private static LevelSetCut cut(SimplexMesh mesh, ToDoubleFunction<double[]> function) {
        double[] level = new double[mesh.vertexCount()];
        Arrays.setAll(level, v -> function.applyAsDouble(Arrays.copyOfRange(mesh.coordinates(), 3 * v, 3 * v + 3)));
        return LevelSetCut.along(mesh, level, cell -> true, 20);
    }

    private static Parts partsOf(SimplexMesh mesh, IntPredicate isFluid) {
        return new Parts(new Scene(mesh, part(mesh, isFluid), PORTS));
    }

    @Test
    void aBentPipeIsABallAndItsSolidATorus() throws IOException {
        LevelSetCut cut = cut(cube(10), at -> Math.hypot(Math.hypot(at[0], at[1]) - 1.8, at[2] - 1.5) - 0.8);
        Parts parts = partsOf(cut.mesh(), cut::isInside);
        Solid fluid = Solid.of(parts.fluid()), solid = Solid.of(parts.solid(cut.mesh(), cut::isInside));

        assertEquals(1, fluid.volume() / (Math.PI * 0.64 * Math.PI / 2 * 1.8), 0.05, "by Pappus");
        assertEquals(27, fluid.volume() + solid.volume(), 1e-5);
        assertEquals(List.of(2, 0), List.of(fluid.eulerCharacteristic(), solid.eulerCharacteristic()));
        assertEquals(0, parts.openArea(cut.mesh(), cut::isInside));
        assertEquals(0, Solid.of(parts.encased(0.1)).eulerCharacteristic());
    }

    @Test
    void bodiesThatTouchAtAnEdgeOrACornerAreParted() throws IOException {
        SimplexMesh box = cube(3);
        for (String places : List.of("000 110", "000 111")) {
            Parts parts = partsOf(box, bricks(box, places));
            Solid fluid = Solid.of(parts.fluid()), solid = Solid.of(parts.solid(box, bricks(box, places)));

            assertEquals(4, fluid.eulerCharacteristic(), "two spheres");
            assertEquals(2, fluid.volume(), 0.002);
            assertEquals(25, solid.volume(), 0.002);
        }
    }

    @Test
    void aChannelAlongTheEdgeIsOpenUntilItIsEncased() throws IOException {
        SimplexMesh box = cube(3);
        IntPredicate isFluid = bricks(box, "010 110 100");
        Parts parts = partsOf(box, bricks(box, "010 110 100"));
        Solid block = Solid.of(parts.encased(0.5));

        assertEquals(3, parts.openArea(box, isFluid), 1e-12);
        assertEquals(2, Solid.of(parts.solid(box, isFluid)).eulerCharacteristic(), "a groove");
        assertEquals(0, block.eulerCharacteristic(), "a tunnel");
        assertEquals(64 - 3 - 2 * 0.5, block.volume(), 1e-12);
    }

    @Test
    void keptSolidIsSewnOnThoughItsMeshDiffers() throws IOException {
        SimplexMesh whole = cube(6), fine = cube(9);
        for (String kept : List.of("111", "120 121 122")) {
            SimplexMesh space = part(whole, bricks(whole, kept).negate());
            SimplexMesh cells = part(fine, bricks(fine, kept).negate());
            IntPredicate isFluid = bricks(cells, "011 101 001");
            var scene = new Scene(whole, part(cells, isFluid), PORTS).within(space, Set.of(1));
            Solid solid = Solid.of(new Parts(scene).solid(cells, isFluid));

            assertEquals(24, solid.volume(), 1e-6, kept);
            assertEquals(2, solid.eulerCharacteristic(), kept);
        }
    }

    @Property(tries = 30, seed = "34")
    @Tag("slow")
    void aRoundKeptSolidIsSewnOnWhereverTheChannelMeetsIt(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        double x = 1 + random.nextDouble(), y = 1 + 2 * random.nextDouble(), wave = 1 + 2 * random.nextDouble();
        ToDoubleFunction<double[]> outsideRod = at -> 0.7 - Math.hypot(at[0] - x, at[1] - y);
        LevelSetCut whole = cut(cube(7 + random.nextInt(4)), outsideRod),
                other = cut(cube(6 + random.nextInt(6)), outsideRod);
        LevelSetCut design = cut(
                part(other.mesh(), other::isInside),
                at -> Math.sin(wave * at[0] + x) + Math.cos(wave * at[1] + y) * Math.sin(wave * at[2]) - 0.1);
        SimplexMesh fluid = part(design.mesh(), design::isInside);
        var scene = new Scene(whole.mesh(), fluid, PORTS).within(part(whole.mesh(), whole::isInside), Set.of(1));

        assertEquals(
                27 - fluid.measure(),
                Solid.of(new Parts(scene).solid(design.mesh(), design::isInside))
                        .volume(),
                0.02);
    }

    @Test
    void anEdgeTooShortForFloatsLeavesTheSurfaceClosed() throws IOException {
        SimplexMesh box = cube(3);
        double[] squeezed = box.coordinates().clone();
        for (int at = 0; at < squeezed.length; at += 3) {
            squeezed[at] -= squeezed[at] > 1.5 ? 1 - 1e-9 : 0;
        }

        assertEquals(
                18,
                Solid.of(partsOf(box.withCoordinates(squeezed), cell -> true).fluid())
                        .volume(),
                1e-6);
    }

    @Property(tries = 20, seed = "33")
    @Tag("slow")
    void anyCellsAtAnySizeAndPlaceGiveClosedSurfaces(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        SimplexMesh box = cube(4);
        double size = Math.pow(10, random.nextInt(9) - 5),
                offset = size * List.of(0.0, -1.5, 1e6).get(random.nextInt(3));
        SimplexMesh mesh = box.withCoordinates(Arrays.stream(box.coordinates())
                .map(x -> offset + size * (x + 0.1 * random.nextDouble()))
                .toArray());
        double share = random.nextDouble();
        double[] draws = random.doubles(mesh.cellCount()).toArray();
        IntPredicate isFluid = cell -> cell == 0 || draws[cell] < share;
        Parts parts = partsOf(mesh, isFluid);
        double fluid = part(mesh, isFluid).measure() / mesh.measure();

        double wet = Solid.of(parts.fluid()).volume() / mesh.measure();
        double dry = Solid.of(parts.solid(mesh, isFluid)).volume() / mesh.measure();
        assertTrue(wet >= 0 && wet < fluid + 1e-5 && dry >= 0 && dry < 1 - fluid + 1e-5, "notches only take away");
    }
}
