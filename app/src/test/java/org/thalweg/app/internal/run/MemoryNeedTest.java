package org.thalweg.app.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Faults;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.linalg.internal.Workers;

class MemoryNeedTest {
    private static final String CAVITY = """
            domain.box = [[0, 0], [1, 1]]
            fluid.viscosity = 1
            boundary.top = { type = "wall", velocity = [1, 0] }
            """;
    private static final String CUBE = "domain.box=[[0,0,0],[1,1,1]] boundary.top.velocity=[1,0,0] ";

    private static Case cavity(String settings) {
        return CaseReader.read(Path.of("cavity.toml"), CAVITY, List.of(settings.split(" ")), Task.SOLVE);
    }

    /** The megabytes are the most that the collector found alive in such a run. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "276 | mesh.cells=[200,200]",
                " 54 | mesh.cells=[8000,2]",
                " 54 | " + CUBE + "mesh.cells=[18,18,18]",
                "294 | " + CUBE + "mesh.cells=[32,32,32]",
                " 79 | " + CUBE + "mesh.cells=[600,3,3]",
                "331 | mesh.cells=[200,200] solver.end_time=1",
                "162 | mesh.cells=[200,200] solver.end_time=1 solver.method=polymac",
                "205 | mesh.cells=[200,200] mesh.family=triangles solver.method=polymac",
                " 86 | " + CUBE + "mesh.cells=[24,24,24] solver.method=polymac",
                " 67 | " + CUBE + "mesh.cells=[14,14,14] mesh.family=tetrahedra solver.method=gpe",
                "291 | mesh.cells=[1000,1000] solver.end_time=1 solver.method=gpe",
                " 56 | " + CUBE + "mesh.cells=[64,64,64] solver.end_time=1 solver.method=gpe"
            })
    void bracketsMeasuredRuns(long megabytes, String settings) {
        MemoryNeed need = MemoryNeed.of(cavity(settings)).orElseThrow();
        long live = megabytes << 20;
        assertTrue(need.least() < 0.6 * live, need::toString);
        assertTrue(need.likely() > 1.2 * live && need.likely() < 3 * live, need::toString);
    }

    @Test
    void onlyWarnsOfARunThatMayFit() {
        Case given = cavity("mesh.cells=[200,200]");
        MemoryNeed need = MemoryNeed.of(given).orElseThrow();
        need.require(given, need.least());
        assertTrue(need.warning(need.least()).orElseThrow().contains("JAVA_OPTS=-Xmx1g"));
        assertTrue(need.warning(need.likely()).isEmpty());
    }

    @Test
    void refusesBeforeMeshingAndAdvisesEnough(@TempDir Path folder) {
        Case given = cavity("mesh.cells=[9000,9000]");
        var refusal = assertThrows(
                BadInputException.class,
                () -> Run.execute(given, folder.resolve("out"), Workers.SERIAL, Progress.SILENT));
        long gigabytes = Long.parseLong(refusal.getMessage().replaceAll(".*JAVA_OPTS=-Xmx(\\d+)g.*", "$1"));
        assertEquals(
                List.of(),
                MemoryNeed.of(given).orElseThrow().warning(gigabytes << 30).stream()
                        .toList());
        assertTrue(Faults.isLackOfMemory(refusal));
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
