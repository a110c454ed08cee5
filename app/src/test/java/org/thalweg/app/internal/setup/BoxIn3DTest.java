package org.thalweg.app.internal.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.optimization.internal.DesignProblem;
import org.thalweg.optimization.internal.shape.Fabrication;

class BoxIn3DTest {
    private static final String PIPE = """
            [domain]
            box = [[0, 0, 0], [1, 1, 1]]
            [fluid]
            viscosity = 2
            [boundary]
            in = { type = "inlet", center = [0, 0.5, 0.5], diameter = 0.2, lead = 0.1, flow_rate = 0.01 }
            out = { type = "outlet", center = [1, 0.7, 0.5], size = [0.2, 0.2], lead = 0.3 }
            [design]
            fluid_fraction = 0.1
            """;

    /** Takes changes as for {@code --set}, with semicolons in between. */
    private static SetUp setUp(String changes) {
        return SetUp.of(CaseReader.read(Path.of("pipe.toml"), PIPE, List.of(changes.split(";", -1)), Task.OPTIMIZE));
    }

    @Test
    void aDesignGetsAllThatItsTableAsks() {
        SetUp setUp = setUp("design.symmetry.z=0.5;design.min_width=0.1;design.objective=outlet_profile;"
                + "design.keep_solid=[{box=[[0.4,0,0.4],[0.6,0.2,0.6]]}];design.start={level_set=\"y-0.9\"}");
        DesignProblem problem = DesignSetUp.of(setUp).problem();
        assertEquals(50_000, problem.effort().nodes());
        assertEquals(new Fabrication(0.1, 0, List.of(new Fabrication.Mirror(2, 0.5))), problem.fabrication());
        assertEquals(1 - 0.008 + Math.PI * 0.001 + 0.012, problem.domain().measure(), 1e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            boundary.in.width=0.2                                    | Give a diameter, or size = [a, b]
            boundary.in.center=[0,0.5]                               | has 2 values, but the domain is 3D
            boundary.in.center=[0,0.5,0.95]                          | the nearest centre that fits is [0, 0.5, 0.9]
            boundary.out.size=0.2                                    | a list of 2 values
            domain.box=[[0,0],[1,1]]                                 | has 3 values, but the domain is 2D
            design.keep_solid=[{center=[0.5,0.5],radius=0.1}]        | this shape is plane
            design.keep_fluid=[{center=[5,5,5],radius=0.1}]          | around [5, 5, 5] lies outside
            design.keep_solid=[{cylinder=[[0,0,0],[1,1,0]],radius=1}] | lies along x, y or z
            design.keep_solid=[{box=[[0.4,0,0],[0.6,1,1]]}]          | cuts 'in' off
            design.start={polygon=[[0,0],[1,0],[0,1]]}               | a polygon is plane
            design.scheme=published                                  | is for plane domains
            domain.box=[[0,0,0],[1000,1000,1000]]                    | in metres and the domain in millimetres
            """)
    void mistakesSayWhatToTry(String changes, String expected) {
        String message = String.valueOf(
                assertThrows(BadInputException.class, () -> setUp(changes)).getMessage());
        assertTrue(message.contains(expected), message);
    }

    // A channel 0.4 wide across the cube fills at least pi 0.4^2 / 4 (1 - 0.4 / 3) = 0.109 of it.
    // The leads take 128 mu Q L / (pi D^4) = 50.9 and 28.45 mu Q L / a^4 = 106.7, of which 98 % count.
    @ParameterizedTest
    @Tag("slow")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            design.symmetry.z=0.4                                    | Try z = 0.5
            design.symmetry.y=0.5                                    | the ports are not symmetric about y = 0.5
            design.symmetry.z=0.5;design.keep_solid=[{box=[[0.4,0.4,0.1],[0.6,0.6,0.2]]}] | the space is not symmetric
            design.min_width=0.4                                     | a fluid_fraction of at least 0.109
            design.min_width=0.3;design.keep_solid=[{box=[[0.4,0,0],[0.6,0.85,1]]}] | cannot join the ports
            design.min_wall=2                                        | measures 1.73 from corner to corner
            design.max_pressure_drop=150                             | at least 155
            """)
    void impossibleRequestsAreRefused(String changes, String expected) {
        mistakesSayWhatToTry(changes, expected);
    }
}
