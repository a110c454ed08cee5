package org.thalweg.app.internal.setup;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.report.CellPicture;
import org.thalweg.mesh.internal.box.BoxGrid;

/** Cases on the grid of a box: its stretch, its size, and what is refused there. */
class GridSetUpTest {
    private static final String PAIR = "boundary.left={ type = 'periodic', partner = 'right' }";
    private static final String SLIDING = PAIR + "; boundary.top.type=slip; boundary.bottom.type=slip";

    @TempDir
    Path folder;

    /** Here atanh 0.8 = ln 3, and tanh(ln 3 / 2) = 1/2, so the quarter lines lie at 5/8 of the half-width. */
    @Test
    void aStretchMovesTheLinesOfItsAxisForEveryMethod() throws IOException {
        BoxGrid grid =
                assertInstanceOf(BoxGrid.class, setUp("mesh.stretch=[0, 0.8]").cells());
        assertArrayEquals(new double[] {-1, -0.5, 0, 0.5, 1}, grid.lines(0), 1e-15);
        assertArrayEquals(new double[] {-1, -0.625, 0, 0.625, 1}, grid.lines(1), 1e-15);
        double[] ofTriangles =
                setUp("mesh.stretch=0.8; solver.method=vms").cells().coordinates();
        assertEquals(-0.625, ofTriangles[2], 1e-15);
        assertEquals(-0.625, ofTriangles[11], 1e-15);
    }

    /** The unstructured mesh would take some 30 GB. The jet fits between the lines of the sketch. */
    @Test
    void aLargeGridIsCheckedAndDrawnWithoutBeingBuilt() throws IOException {
        SetUp setUp = setUp("domain.box=[[0,0,0],[1,1,1]]; mesh.cells=[210,210,210]; output.probes.a=[1,1,1];" + PAIR
                + "; boundary.top.type=outlet;"
                + " boundary.bottom={ type = 'inlet', velocity = [0, 'exp(-((x-0.5)^2 + (z-0.5)^2) / 1e-4)', 0] }");
        assertEquals(210 * 210 * 210, setUp.cells().cellCount());
        double inflow = setUp.boundaries().stream()
                .mapToDouble(BoundarySurvey::prescribedFlow)
                .sum();
        assertEquals(-Math.PI, inflow / 1e-4, 1e-3);
        assertTrue(CellPicture.svg(setUp.cells()).contains(" of 9261000 cells"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mesh.stretch=1                                                   | from 0 to below 1
            mesh.stretch=[0.5,-0.1]                                          | not -0.1
            mesh.stretch=[0,0,0.5]                                           | the domain is 2D
            mesh.stretch=0.5; mesh.nodes=500                                 | Give mesh.cells
            mesh.stretch=0.5; mesh.family=kershaw                            | cannot be stretched
            boundary.left={ type = 'periodic', partner = 'top' }             | pair opposite sides
            exact.velocity=['y + max(0, 0.001 - (x-0.3)^2 - y^2)', 0]; exact.pressure=0 | not divergence-free
            """)
    void mistakesAreNamed(String changes, String expected) {
        String message =
                assertThrows(BadInputException.class, () -> setUp(changes)).getMessage();
        assertTrue(message.contains(expected), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {SLIDING, PAIR + "; boundary.top={ type = 'periodic', partner = 'bottom' }; solver.method=vms"})
    void aSteadyFlowThatNothingHoldsIsRefused(String changes) {
        String message =
                assertThrows(BadInputException.class, () -> setUp(changes)).getMessage();
        assertTrue(message.contains("no unique solution"), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solver.end_time=1",
                "boundary.top.type=wall",
                "domain.depth=0.1; solver.method=vms",
                "mesh.nodes=100; design.keep_solid={ box = [[0, 0], [0.5, 0.5]] }"
            })
    void aStartAWallOrADepthHoldsIt(String change) throws IOException {
        assertEquals(4, setUp(SLIDING + ";" + change).boundaries().size());
    }

    private SetUp setUp(String changes) throws IOException {
        Path file = Files.writeString(folder.resolve("grid.toml"), """
                domain.box = [[-1, -1], [1, 1]]
                fluid.viscosity = 1
                solver.method = "gpe"
                mesh.cells = [4, 4]
                """);
        return SetUp.of(CaseReader.read(file, List.of(changes.split("; *")), Task.SOLVE));
    }
}
