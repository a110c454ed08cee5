package org.thalweg.app.internal.setup;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.field.VectorField;

/** The keys of a solve: the mesh that each method gets, periodic pairs, forces and the start of a transient run. */
class SolveSetUpTest {
    private static final String BOX = """
            domain.box = [[0, 0], [2, 1]]
            fluid.viscosity = 3
            """;

    private static final String EXACT = "exact={ velocity = ['y^2', 'x'], pressure = 'x*y' }";
    private static final String PAIR = "boundary.left={ type = 'periodic', partner = 'right' }";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mesh.cells=[4,3]                                                          | 24
            mesh.cells=[4,3]; solver.method=polymac                                   | 12
            mesh.cells=[4,3]; mesh.family=quadrangles                                 | 12
            mesh.family=cartesian; mesh.level=2                                       | 128
            mesh.family=Cartesian                                                     | 2048
            mesh.nodes=200; solver.method=polymac                                     | 171
            mesh.nodes=4000; solver.method=polymac; domain.box=[[0,0],[1000,1]]       | 3816
            mesh.nodes=125; solver.method=polymac; domain.box=[[0,0,0],[1,1,1]]       | 64
            """)
    void aBoxGetsTheCellsThatWereAskedFor(String changes, int cells) {
        assertEquals(cells, SetUp.of(read(BOX, changes)).cells().cellCount());
    }

    @Test
    void aBoxWithPortsGetsWellShapedCellsWithinItsBudget() {
        SimplexMesh mesh = SetUp.of(read(Cases.TEE, "solver.method=polymac; mesh.nodes=600"))
                .mesh();
        assertEquals(600, mesh.vertexCount(), 30);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertTrue(aspectOf(mesh, cell) < 4, "cell " + cell + " is stretched");
        }
    }

    /** The longest side over the height on it. */
    private static double aspectOf(SimplexMesh mesh, int cell) {
        double[] x = mesh.coordinates();
        int[] corners = mesh.cellToVertices();
        double longest = 0;
        for (int side = 0; side < 3; side++) {
            int from = corners[3 * cell + side], to = corners[3 * cell + (side + 1) % 3];
            longest = Math.max(longest, Vectors.distance(x, 2 * from, x, 2 * to, 2));
        }
        return longest * longest / (2 * mesh.cellMeasure(cell));
    }

    @Test
    void anOverrideReplacesTheFilesWayToTheMesh() {
        assertEquals(
                32,
                SetUp.of(read(BOX + "mesh.nodes = 500", "mesh.family=cartesian; mesh.level=1"))
                        .cells()
                        .cellCount());
        assertTrue(read(BOX + "mesh = { family = 'kershaw', level = 2 }", "mesh.nodes=500")
                .adaptsMesh());
    }

    @Test
    void aFileWithoutNamesHasTheSidesOfABox() throws IOException {
        Files.writeString(
                folder.resolve("two.typ2"),
                "Vertices\n6\n0 0\n1 0\n2 0\n0 1\n1 1\n2 1\ncells\n2\n4 1 2 5 4\n4 2 3 6 5\n");
        SetUp setUp = SetUp.of(
                read(BOX + "mesh.cells = [9, 9]", "domain.mesh=two.typ2; domain.scale=3; boundary.top.type=slip"));
        assertEquals(2, assertInstanceOf(PolyMesh.class, setUp.cells()).cellCount());
        assertEquals(6, setUp.boundaries().get(0).size(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "boundary.right.type=periodic", "boundary.right={ type = 'Periodic', partner = 'left' }"})
    void aPeriodicPairMayBeNamedOnceOrTwice(String more) {
        Case given = read(BOX, PAIR + "; mesh.nodes=200;" + more);
        assertEquals(
                List.of(new Condition.Periodic("right"), new Condition.Periodic("left")),
                given.flow().boundaries().stream().map(Boundary::condition).toList());
        assertFalse(given.adaptsMesh());
        assertEquals(2, SetUp.of(given).boundaries().size());
    }

    /** The set-up refuses sides whose faces do not match. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "boundary.a={ type = 'outlet', center = [0.2, 1], width = 0.05, lead = 0.1 }",
                "boundary.top={ type = 'periodic', partner = 'bottom' }; design.keep_solid={ center = [0.3, 0.3], radius = 0.2 }",
                "design.keep_solid=[{ box = [[-1, 0.4], [0.2, 0.6]] }, { box = [[1.5, 0.4], [3, 0.6]] }]"
            })
    void periodicSidesMatchOnTrianglesThatAreFinerAtOneOfThem(String feature) {
        SetUp setUp = SetUp.of(read(BOX, PAIR + "; mesh.nodes=500;" + feature));
        SimplexMesh mesh = setUp.mesh();
        assertEquals(setUp.boundaries().get(0).size(), setUp.boundaries().get(1).size(), 1e-12);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertTrue(aspectOf(mesh, cell) < 12, "cell " + cell + " is a sliver");
        }
    }

    @Test
    void aForceAddsToThatOfAnExactFlowAndStokesFlowLacksConvection() {
        Case given = read(BOX, EXACT + "; fluid.force=[1, 'x']; solver.equations=stokes");
        double x = 0.3, y = 0.7;
        assertFalse(given.flow().convects());
        assertArrayEquals(
                new double[] {-3 * 2 + y + 1, x + x}, at(given.flow().force().orElseThrow(), x, y), 1e-14);
        assertFalse(given.flow().force().orElseThrow().dependsOnTime());
        assertTrue(read(BOX, EXACT + "; fluid.force=[1, 't']")
                .flow()
                .force()
                .orElseThrow()
                .dependsOnTime());
    }

    @Test
    void whatIsNotGivenComesFromTheExactFlow() {
        Case given = read(
                BOX,
                EXACT + "; initial.pressure=5; boundary.left.type=inlet; boundary.top.type=wall;"
                        + " boundary.right={ type = 'outlet', pressure = 'exact' }");
        List<Boundary> named = given.flow().boundaries();
        double[] point = {2, 3};
        assertArrayEquals(new double[] {9, 2}, at(given.initial().velocity(), point));
        assertEquals(5, given.initial().pressure().orElseThrow().at(point, 0));
        assertArrayEquals(
                new double[] {9, 2}, at(((Condition.Velocity) named.get(0).condition()).velocity(), point));
        assertEquals(Condition.NO_SLIP, named.get(1).condition());
        assertEquals(
                6, ((Condition.Pressure) named.get(2).condition()).pressure().at(point, 0));
    }

    @Test
    void aSteadyRunSaysWhatItHasNoUseFor() {
        assertEquals(List.of(), read(BOX, EXACT + "; solver.upwind=1").notes());
        String changes = "output.every=1; boundary.top={ type = 'wall', velocity = ['t', 0] }";
        List<String> notes = read(BOX, changes).notes();
        assertTrue(notes.get(0).contains("output.every") && notes.get(1).contains("t = 0"), notes::toString);
        assertEquals(
                List.of(),
                read(BOX, changes + "; solver={ method = 'polymac', end_time = 1 }")
                        .notes());
    }

    @Test
    void theResolvedCaseResolvesToItself() {
        String resolved = read(
                        BOX,
                        EXACT + ";" + PAIR + "; boundary.bottom.type=inlet; mesh.family=kershaw; fluid.force=[0, 1];"
                                + " solver={ method = 'polymac', end_time = 2 }; initial.velocity=[1, 0]; output.every=1")
                .resolvedText();
        assertTrue(resolved.contains("level = 3") && resolved.contains("time_scheme = \"bdf2\""), resolved);
        assertEquals(resolved, read(resolved, "").resolvedText());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            solver.method=polymac; solver.upwind=2                     | from 0
            solver.upwnd=1                                             | Did you mean 'upwind'?
            mesh.family=kershow                                        | Did you mean 'kershaw'?
            mesh.family=voronoi                                        | is a 3D family
            mesh.family=kershaw; mesh.level=19                         | a lower level
            mesh.family=kershaw; mesh.nodes=500                        | cannot go with family
            mesh.family=kershaw; mesh.cells=[1,1]                      | at least
            mesh.level=2                                               | level of a family
            mesh.family=kershaw; domain.polygon=[[0,0],[1,0],[0,1]]    | only a box
            fluid.force=[0,0,1]                                        | the domain is 2D
            boundary.top={ type = 'wall', velocity = 'exact' }         | no [exact] table
            boundary.left.type=periodic                                | 'partner' is missing
            boundary.left={ type = 'periodic', patner = 'right' }      | Did you mean 'partner'?
            boundary.left={ type = 'periodic', partner = 'rigth' }     | Did you mean 'right'?
            boundary.left={ type = 'periodic', partner = 'left' }      | another boundary
            boundary.left={ type = 'periodic', partner = 'top' }       | cannot be periodic
            boundary.left={ type = 'wall', partner = 'right' }         | only a periodic boundary
            PAIR; boundary.left.partner=rigth; boundary.right.type=periodic | Did you mean 'right' there?
            PAIR; mesh.nodes=200; boundary.a={ type = 'slip', center = [0, 0.5], width = 0.2 } | cannot be periodic
            PAIR; boundary.right.type=outlet                           | another type
            PAIR; boundary.top={ type = 'periodic', partner = 'right' } | already paired with 'left'
            """)
    void oneMistakeGivesOneMessage(String changes, String advice) {
        String message = assertThrows(BadInputException.class, () -> SetUp.of(read(BOX, changes.replace("PAIR", PAIR))))
                .getMessage();
        assertTrue(message.startsWith("--set ") && message.contains(advice), message);
        assertEquals(1, message.lines().count(), message);
    }

    private static double[] at(VectorField field, double... point) {
        double[] values = new double[point.length];
        field.fill(point, 0, values);
        return values;
    }

    private Case read(String text, String changes) {
        List<String> overrides = Arrays.stream(changes.split(";", -1))
                .map(String::strip)
                .filter(change -> !change.isEmpty())
                .toList();
        return CaseReader.read(folder.resolve("case.toml"), text, overrides, Task.SOLVE);
    }
}
