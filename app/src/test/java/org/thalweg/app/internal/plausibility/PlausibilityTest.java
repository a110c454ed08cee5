package org.thalweg.app.internal.plausibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.thalweg.app.internal.setup.SetUp;

class PlausibilityTest {
    /** Water between plates 1 mm apart, at Re 10. */
    private static final String CHANNEL = """
            domain.box = [[0, 0], [0.01, 0.001]]
            fluid = { density = 1000, viscosity = 0.001 }
            boundary.left = { type = "inlet", flow_rate = 1e-5 }
            boundary.right.type = "outlet"
            mesh.cells = [4, 4]
            """;

    private static final String BEND = """
            domain.box = [[0, 0], [1, 1]]
            fluid.viscosity = 1
            boundary.in = { type = "inlet", center = [0, 0.8], width = 0.2, flow_rate = 1 }
            boundary.out = { type = "outlet", center = [0.8, 0], width = 0.2 }
            design.fluid_fraction = 0.25
            """;

    /** Two triangles that share no node, with the group 1 on one and 2 on the other. */
    private static final String APART = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            6
            1 0 0 0
            2 1 0 0
            3 0 1 0
            4 3 0 0
            5 3 1 0
            6 2 1 0
            $EndNodes
            $Elements
            4
            1 1 2 1 1 1 3
            2 1 2 2 2 4 5
            3 2 2 3 3 1 2 3
            4 2 2 3 3 4 5 6
            $EndElements
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fluid.viscosity=1e-6                                   | fluid.viscosity = 0.001.
            fluid.viscosity=1.002                                  | fluid.viscosity = 0.001002.
            fluid.density=1.2; fluid.viscosity=1.5e-5              | fluid.viscosity = 1.8e-5.
            fluid.density=0.998                                    | fluid.density = 998.
            domain.box.1=[10, 1]                                   | divide them by 1000
            domain.depth=0.2                                       | exceeds the whole domain
            boundary.left.flow_rate=0.6                            | 0.6 l/min are 1e-5
            boundary.left.flow_rate=0.0015                         | 1500 at 'left': the flow is probably unsteady
            boundary.left.flow_rate=0.005                          | not to be trusted
            boundary.left.pressure=0                               | Nothing drives
            boundary.left.pressure=5; boundary.right.type=wall     | both an inlet and an outlet
            boundary.right.flow_rate=0.98e-5                       | do not quite balance
            """)
    void aLikelyMistakeIsNamedFirst(String changes, String advice) {
        List<String> warnings = of(CHANNEL, changes).warnings();
        assertTrue(!warnings.isEmpty() && warnings.get(0).contains(advice), warnings::toString);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "domain.depth=1e-4; boundary.left.flow_rate=1e-9",
                "domain.box.1=[5, 0.001]",
                "domain.box.1=[10, 1]; fluid.density=1; boundary.left.flow_rate=0.5",
                "domain.box.1=[10, 1]; fluid.density=0.998e-3; boundary.left.flow_rate=10",
                "fluid.density=1260; fluid.viscosity=1.4",
                "fluid.density=1.2; fluid.viscosity=1.8e-5",
                "boundary.left.flow_rate=0.005; solver.end_time=1"
            })
    void anOrdinaryCaseRaisesNoAlarm(String changes) {
        assertEquals(List.of(), of(CHANNEL, changes).warnings());
    }

    /** Poiseuille's law: 1.2 Pa drive 1e-5 m2/s through this channel. */
    @Test
    void pressuresGiveTheReynoldsNumberOfDevelopedFlow() {
        assertEquals(
                10,
                of(CHANNEL, "boundary.left.pressure=1.2")
                        .reynolds()
                        .orElseThrow()
                        .value(),
                1e-9);
    }

    /** A quarter of the unit square holds 22,500 cells a third of 0.01 wide. */
    @Test
    void theBudgetThatIsProposedIsEnough() {
        String narrow = "boundary.out.width=0.01; mesh.nodes=";
        assertTrue(of(BEND, narrow + 5000).warnings().get(0).contains("mesh.nodes = 23000"));
        assertEquals(List.of(), of(BEND, narrow + 23_000).warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            domain.box.1=[0.001, 0.001]                            | millimetres and the domain in metres
            boundary.in.pressure=0                                 | nothing drives
            boundary.out.type=wall                                 | no way out
            boundary.out.center=[0, 0.7]                           | overlaps
            """)
    void whatCannotBeMeantIsRefused(String changes, String cause) {
        String message =
                assertThrows(BadInputException.class, () -> of(BEND, changes)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void portsOnSeparateBodiesAreNamed() throws IOException {
        Files.writeString(folder.resolve("apart.msh"), APART);
        String text =
                "domain.mesh = 'apart.msh'\nfluid.viscosity = 1\nboundary.1.type = 'inlet'\nboundary.2.type = 'outlet'";
        assertTrue(of(text, "boundary.1.pressure=1").warnings().get(0).contains("connected to '1' and '2'"));
        String message = assertThrows(BadInputException.class, () -> of(text, "boundary.1.flow_rate=1"))
                .getMessage();
        assertTrue(message.contains("not connected to '1'"), message);
    }

    private Plausibility of(String text, String changes) {
        return Plausibility.of(SetUp.of(
                CaseReader.read(folder.resolve("case.toml"), text, List.of(changes.split("; ")), Task.AS_WRITTEN)));
    }
}
