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
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.mesh.internal.SimplexMesh;

class MeshFileSetUpTest {
    /** Two unit squares in the x-z plane. */
    private static final String MESH = """
            $MeshFormat 2.2 0 8 $EndMeshFormat
            $PhysicalNames 2
            1 1 "Entrée"
            2 2 "plate"
            $EndPhysicalNames
            $Nodes 6  1 0 0 0  2 1 0 0  3 2 0 0  4 0 0 1  5 1 0 1  6 2 0 1 $EndNodes
            $Elements 3  1 1 2 1 1 1 4  2 3 2 2 1 1 2 5 4  3 3 2 2 1 2 3 6 5 $EndElements
            """;

    @TempDir
    Path folder;

    @Test
    void groupsSidesAndPortsMixAndNotesArePassedOn() throws IOException {
        SetUp setUp = setUp("""
                "entre\\u0301e" = { type = "inlet", flow_rate = 1 }
                right = { type = "outlet" }
                vent = { type = "outlet", center = [0.6, 1], width = 1.2 }
                """);
        SimplexMesh mesh = setUp.mesh();
        int[] vent = mesh.facets().in(mesh.group("vent", 1).orElseThrow());
        assertEquals(1.2, mesh.fillFacetNormal(vent[0], new double[2]), 1e-15);
        assertEquals(3, setUp.boundaries().size());
        assertTrue(setUp.notes().get(0).startsWith("In part.msh, the mesh lies in the x-z plane"));
    }

    @Test
    void aSurfaceGivenForAVolumeIsNamed() {
        assertRefused("left = { type = 'inlet', velocity = [1, 0, 0] }", "only a flat surface, and no volume");
        assertRefused("plate = { type = 'inlet', pressure = 1 }", "the mesh is only a surface");
    }

    @Test
    void aPortNeitherShadowsAGroupNorHasALead() {
        assertRefused("'Entrée' = { type = 'inlet', pressure = 1, center = [0, 0.5], width = 1 }", "is a group of");
        assertRefused("in = { type = 'inlet', pressure = 1, center = [0, 0.5], width = 1, lead = 1 }", "remove lead");
    }

    private void assertRefused(String inlet, String expected) {
        String message = assertThrows(BadInputException.class, () -> setUp(inlet + "\nright.type = 'outlet'"))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    private SetUp setUp(String boundaries) throws IOException {
        Files.writeString(folder.resolve("part.msh"), MESH);
        Path file = Files.writeString(
                folder.resolve("case.toml"),
                "domain.mesh = 'part.msh'\nfluid = { density = 1, viscosity = 1 }\n[boundary]\n" + boundaries);
        return SetUp.of(CaseReader.read(file, List.of(), Task.SOLVE));
    }
}
