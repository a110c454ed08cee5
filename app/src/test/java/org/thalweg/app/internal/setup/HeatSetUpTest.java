package org.thalweg.app.internal.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.plausibility.Plausibility;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.zone.Loads;
import org.thalweg.physics.internal.zone.Zone;

class HeatSetUpTest {
    private static final String CHANNEL = """
            domain.box = [[0, 0], [4, 1]]
            fluid = { density = 2, viscosity = 1, conductivity = 0.5, heat_capacity = 3 }
            mesh.cells = [4, 4]
            [boundary]
            left = { type = "inlet", flow_rate = 1, temperature = 20 }
            right = { type = "outlet" }
            bottom = { type = "wall", temperature = 60 }
            """;
    private static final String FLOOR = "solid={ conductivity = 9, region = { box = [[0, 0], [4, 0.25]] } }";
    private static final String CLOSED = "boundary={ top = { type = 'wall' } }";
    private static final String LIFT = "fluid.expansion=1e-3; fluid.gravity=[0, -9]";

    /** Takes changes as for {@code --set}, with semicolons in between. */
    private static SetUp setUp(String changes) {
        List<String> overrides = Arrays.stream(changes.replace("FLOOR", FLOOR)
                        .replace("CLOSED", CLOSED)
                        .replace("LIFT", LIFT)
                        .split(";", -1))
                .filter(change -> !change.isBlank())
                .map(String::strip)
                .toList();
        return SetUp.of(CaseReader.read(Path.of("case.toml"), CHANNEL, overrides, Task.SOLVE));
    }

    private static Heat heatOf(String changes) {
        return setUp(changes).flow().heat().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fluid={ viscosity = 1 }                         | fluid.conductivity: missing, and heat needs it
            fluid={ viscosity = 1, conductivity = 1 }       | fluid.heat_capacity: missing
            fluid.expansion=1                               | fluid.gravity: missing
            fluid.gravity=[0, 1]                            | fluid.expansion: missing
            fluid.expansion=1; fluid.gravity=[0, 0, 1]      | has 3 values, but the domain is 2D
            fluid.reference_temperature=1                   | matters to buoyancy alone
            solid.conductivity=1                            | solid.region: missing, so nothing is solid
            FLOOR; solver.end_time=1                        | solid.density: missing, and in a transient run
            base={ thickness = 1, conductivity = 1 }        | Give domain.depth
            domain.depth=1; base.thickness=1                | base.conductivity: missing
            boundary.left={ type = 'inlet', flow_rate = 1 } | how warm the fluid is that enters
            boundary.left.heat_flux=1                       | Give the inlet a temperature instead
            boundary.top={ type = 'wall', temperature = 1, heat_flux = 1 } | cannot go with temperature
            boundary.bottom.heat_transfer_coefficient=1     | 'ambient_temperature' is missing
            boundary.bottom.ambient_temperature=1           | goes with a heat_transfer_coefficient
            boundary.bottom.inflow_temperature=1            | no fluid enters through this wall
            boundary.bottom.temperature=exact               | no exact.temperature
            boundary.bottom.temperature=sqrt(1 - x)         | no finite value
            boundary={ left = { type = 'periodic', partner = 'right', heat_flux = 1 } } | takes no condition
            source.a={ power = 1, box = [[5, 0], [6, 1]] }  | lies outside the domain
            source.a={ power = 1, center = [1, 1, 1], radius = 1 } | this shape is 3D
            source.a={ power = 1, group = 'solid' }         | no solid that conducts
            source.a={ power = 1, group = 'chip' }          | no cell group 'chip'
            source.a.power=x                                | give a power_density
            source.a.box=[[0, 0], [1, 1]]                   | Add one of power, power_density
            CLOSED; source.a.power=1                        | source.a: the heat has no way out
            CLOSED; boundary.top.heat_flux=1                | boundary.top.heat_flux: the heat has no way out
            CLOSED; boundary.top.heat_flux=0                | nothing fixes the level
            FLOOR; boundary.left.pressure=0; boundary.bottom.heat_flux=1 | the heat has no way out
            """)
    void whatCannotBeSolvedIsRefusedWithItsReason(String changes, String reason) {
        String message =
                assertThrows(BadInputException.class, () -> setUp(changes)).getMessage();
        assertTrue(String.valueOf(message).contains(reason), message);
    }

    @Test
    void aSeparateBodyNeedsAWayOutOfItsOwn() {
        String divided =
                "mesh={ nodes = 100 }; design.keep_solid={ box = [[1, 0], [2, 1]] }; source.a={ power = 1, box = [[3, 0], [4, 1]] };"
                        + "boundary={ left = { type = 'wall', temperature = 0 }, right = { type = 'wall' } }";
        String message =
                assertThrows(BadInputException.class, () -> setUp(divided)).getMessage();
        assertTrue(String.valueOf(message).contains("no way out of the separate part"), message);
        assertEquals(4, setUp(divided + "; solid.conductivity=1").cells().measure(), 1e-12);
    }

    @Test
    void propertiesAloneLeaveAFlowIsothermal() {
        SetUp setUp = setUp("CLOSED; fluid.gravity=[0, -9]");
        assertTrue(setUp.flow().heat().isEmpty());
        assertFalse(setUp.isDriven());
        assertTrue(setUp("CLOSED; boundary.top.temperature=x; LIFT").isDriven());
    }

    @Test
    void theCellsHoldTheSolidAndStayPolygons() {
        SetUp setUp = setUp("FLOOR; solver.method=polymac");
        PolyMesh cells = assertInstanceOf(PolyMesh.class, setUp.cells());
        assertEquals(
                4,
                Arrays.stream(cells.cellLabels()).filter(setUp.flow()::isSolid).count());
        assertEquals(16, cells.cellCount());
        assertEquals(3, setUp.mesh().measure(), 1e-12);
        assertEquals(
                List.of("left", "right"),
                setUp.fluidFlow().boundaries().stream().map(Boundary::name).toList());
        assertInstanceOf(BoxGrid.class, setUp("solver.method=polymac").cells());
    }

    @Test
    void aPocketThatNoPortReachesIsSolid() {
        SetUp setUp = setUp("solid={ conductivity = 9, region = { box = [[0, 0.25], [4, 0.5]] } };"
                + "mesh={ nodes = 100 }; boundary.left.center=[0, 0.75]; boundary.left.width=0.4;"
                + "boundary.right.center=[4, 0.75]; boundary.right.width=0.4");
        var solid = new Zone.Cells(setUp.flow().heat().orElseThrow().solids().keySet());
        assertEquals(2, new Loads(setUp.solvedSimplices(), solid).total(), 1e-12);
    }

    @Test
    void anInletDoesNotShortCircuitMetal() {
        assertInstanceOf(
                HeatCondition.Temperature.class, heatOf("").boundaries().get("left"));
        assertInstanceOf(
                HeatCondition.Inflow.class, heatOf("FLOOR").boundaries().get("left"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            source.a={ power = 6, center = [4, 0.3], radius = 0.2 }                          | 6
            domain.depth=0.1; source.a={ power = 6, box = [[0.3, 0.1], [0.7, 0.2]] }         | 60
            FLOOR; source.a={ power_density = 6, group = 'solid' }                           | 6
            FLOOR; source.a={ power_density = 'x', group = 'fluid' }                         | 6
            domain.depth=0.1; base={ thickness = 0.3, conductivity = 1 }; source.a.power_density=2 | 24
            """)
    void aSourceReleasesItsPowerPerUnitDepth(String changes, double power) {
        SetUp setUp = setUp(changes);
        HeatSource source = setUp.flow().heat().orElseThrow().sources().get(0);
        assertEquals(power, new Loads(setUp.solvedSimplices(), source.zone(), source.density(), 0).total(), 1e-11);
    }

    @Test
    void buoyancyIsAboutWhatEntersOrElseAboutTheMiddleOfTheWalls() {
        assertEquals(20, heatOf("LIFT").buoyancy().orElseThrow().reference());
        String walls =
                "boundary={ left = { type = 'wall', temperature = 10 }, right = { type = 'wall', temperature = 40 } }";
        assertEquals(25, heatOf("LIFT;" + walls).buoyancy().orElseThrow().reference());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            boundary.bottom.temperature=293                                     | kelvins
            fluid.density=998; fluid.viscosity=0.01; boundary.left.flow_rate=1e-4 | kJ/(kg K)
            fluid.density=998; fluid.viscosity=0.01; LIFT; fluid.expansion=0.01 | the density changes by 40 %
            LIFT; fluid.gravity=[0, -1e12]                                      | The Rayleigh number is 9.6e11
            LIFT; boundary.left={ type = 'outlet' }                             | how warm the fluid outside is
            """)
    void whatIsUnlikelyGetsAWarning(String changes, String warning) {
        String warnings = Plausibility.of(setUp(changes)).warnings().toString();
        assertTrue(warnings.contains(warning), warnings);
    }

    @Test
    void conductionAndStableLayersGetNone() {
        String layer =
                "boundary={ top = { type = 'wall', temperature = 30 }, bottom = { type = 'wall', temperature = 0 } }";
        assertEquals(List.of(), Plausibility.of(setUp(layer)).warnings());
        assertEquals(
                List.of(),
                Plausibility.of(setUp(layer + "; LIFT; fluid.gravity=[0, -1e12]"))
                        .warnings());
    }
}
