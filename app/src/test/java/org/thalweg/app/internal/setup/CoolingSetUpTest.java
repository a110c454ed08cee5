package org.thalweg.app.internal.setup;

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
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.optimization.internal.goal.FlowLimit;
import org.thalweg.optimization.internal.goal.ZoneTemperature;
import org.thalweg.physics.internal.zone.Loads;

/** The keys of a design for cooling, and what is refused of it. */
class CoolingSetUpTest {
    private static final String PLATE = """
            source.chip = { power = 3, box = [[0.2, 0.2], [0.5, 0.4]] }
            solid.conductivity = 50
            domain = { box = [[0, 0], [1, 1]], depth = 0.1 }
            fluid = { viscosity = 2, conductivity = 1, heat_capacity = 10 }
            [boundary]
            in = { type = "inlet", center = [0, 0.5], width = 0.2, lead = 0.1, flow_rate = 0.01, temperature = 290 }
            out = { type = "outlet", center = [1, 0.5], width = 0.2, lead = 0.1 }
            top = { type = "wall", temperature = 350 }
            [design]
            objective = "peak_temperature"
            max_pumping_power = 400
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"mean_temperature, 1", "peak_temperature, 1", "temperature_spread, 1", "heat_removed, 0.1"})
    void heatAndPowerAreThoseOfTheWholeDepth(String name, double factor) throws IOException {
        DesignSetUp asked = asked("", "design.objective=" + name);
        assertEquals(name, asked.problem().objective().name());
        assertEquals(factor, asked.objectiveFactor());
        assertEquals(1, asked.problem().constraints().size());
        assertEquals(4000, ((FlowLimit) asked.problem().constraints().get(0)).limit(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"chip | 0.06", "{ box = [[0.5, 0.9], [0.8, 2]] } | 0.03"})
    void theRegionIsASourceOrAShape(String region, double area) throws IOException {
        DesignSetUp asked = asked("", "design.temperature_region=" + region);
        var peak = (ZoneTemperature) asked.problem().objective();
        assertEquals(area, new Loads(asked.problem().domain(), peak.zone()).total(), 1e-12);
    }

    @Test
    void theRiseIsOverTheColdestBoundary() throws IOException {
        assertEquals(290, ((ZoneTemperature) asked("", "").problem().objective()).coldest(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            solid.* @ '' @ Add a table [solid]
            max_pumping.* @ '' @ ever narrower channels
            (source.chip|top) =.* @ '' @ nothing warms the fluid
            (source.chip|top) =.*|, temperature = 290 @ '' @ needs heat
            top =.* @ design.objective=heat_removed @ whatever the design
            '' @ design.max_pumping_power=1e-3 @ the leads alone take a power
            '' @ design.temperature_region=solid @ the design decides where
            '' @ design.temperature_region=chop @ chop
            '' @ design.temperature_region=["chip", "chip"] @ only one place
            '' @ design.temperature_region={center=[5, 5], radius=1} @ outside the domain
            '' @ fluid.expansion=1e-3;fluid.gravity=[0, -9.8] @ forced convection
            """)
    void whatCannotBeDesignedIsRefused(String without, String changes, String reason) {
        String message = String.valueOf(assertThrows(BadInputException.class, () -> asked(without, changes))
                .getMessage());
        assertTrue(message.contains(reason), message);
    }

    /** Takes a pattern for what to leave out, and changes as for {@code --set} with semicolons in between. */
    private DesignSetUp asked(String without, String changes) throws IOException {
        Path file = Files.writeString(folder.resolve("plate.toml"), PLATE.replaceAll(without, ""));
        List<String> overrides = changes.isEmpty() ? List.of() : List.of(changes.split(";", -1));
        return DesignSetUp.of(SetUp.of(CaseReader.read(file, overrides, Task.OPTIMIZE)));
    }
}
