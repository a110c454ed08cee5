package org.thalweg.mesh.internal.io.su2;

import static org.thalweg.mesh.internal.io.Readings.assertMesh;
import static org.thalweg.mesh.internal.io.Readings.assertRefused;
import static org.thalweg.mesh.internal.io.Readings.load;

import org.junit.jupiter.api.Test;

class Su2ReaderTest {
    private static final String DIMENSION = "% a square and its roof\nNDIME= 2\n";
    private static final String CELLS = "NELEM=2\n9 0 1 2 3 0\n%\n5\t1 4 2\n";
    private static final String POINTS = "NPOIN = 5 5\n0 0 0\n1 0 1\n1 1\n0 1 % no index\n2 0.5 4\n";
    private static final String MARKERS = """
            NMARK= 2
            MARKER_TAG= the inlet
            MARKER_ELEMS= 1
            3 3 0
            MARKER_TAG= roof
            MARKER_ELEMS= 2
            3 1 4
            3 4 2
            """;
    private static final String HOUSE = DIMENSION + CELLS + POINTS + MARKERS;

    @Test
    void sectionsComeInAnyOrderAndOthersArePassedBy() {
        String box = "FFD_NBOX= 1\nFFD_CORNER_POINTS= 1\n0 0\n";
        for (String file : new String[] {HOUSE + box, (MARKERS + POINTS + CELLS + DIMENSION).replace("\n", "\r\n")}) {
            assertMesh(2, 1.5, "1:1:the inlet=1 1:2:roof=2", load(file).cells());
        }
    }

    @Test
    void readsSolids() {
        String file = """
                NDIME= 3
                NELEM= 2
                13 0 2 1 3 5 4
                10 3 4 5 6
                NPOIN= 7
                0 0 0
                1 0 0
                0 1 0
                0 0 1
                1 0 1
                0 1 1
                0 0 4
                NMARK= 1
                MARKER_TAG= side
                MARKER_ELEMS= 2
                9 0 1 4 3
                5 3 4 6
                """;
        assertMesh(2, 1, "2:1:side=2", load(file).cells());
        assertRefused("part:12: this point has no z", file.replace("0 0 4", "0 0"));
    }

    @Test
    void mistakesAreNamed() {
        assertRefused("part:1: the mesh has 2 zones", "NZONE= 2\n" + HOUSE);
        assertRefused("NDIME is given again", HOUSE + HOUSE);
        assertRefused("part:6: expected a line with a key", HOUSE.replace("NELEM=2", "NELEM=1"));
        assertRefused("part:4: expected a whole number", HOUSE.replace("2 3 0\n", "2\n"));
        assertRefused("part:6: element 1 uses node 5", HOUSE.replace("1 4 2\n", "1 5 2\n"));
        assertRefused("1 of the markers", HOUSE.replace("NMARK= 2", "NMARK= 3"));
        assertRefused("more than the limit", HOUSE.replace("5 5", "5000000000"));
        assertRefused("NPOIN is missing", DIMENSION + CELLS);
    }
}
