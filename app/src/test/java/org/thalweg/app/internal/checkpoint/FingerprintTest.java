package org.thalweg.app.internal.checkpoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;

/** A checkpoint of an earlier version lacks the keys that have been added since. */
class FingerprintTest {
    private static final String CASE = """
            domain.box = [[0, 0], [1, 1]]
            fluid.viscosity = 2
            boundary.left = { type = "inlet", flow_rate = 1 }
            boundary.right = { type = "outlet" }
            design.fluid_fraction = 0.5
            """;

    @Test
    void aNewKeyAtItsDefaultIsNoChange() {
        Case plain = read(CASE);
        assertTrue(plain.keysAtDefault().containsAll(List.of("solver.equations", "design.starts")));
        for (String key : plain.keysAtDefault()) {
            assertEquals(List.of(), changesSinceAVersionWithout(key, plain), key);
            assertEquals(List.of(), changesSinceAVersionWithout(key, read(plain.resolvedText())), key);
        }
    }

    @Test
    void aNewKeyWithAnotherValueIsAChange() {
        assertEquals(
                List.of("design.starts was not given and is now 3"),
                changesSinceAVersionWithout("design.starts", read(CASE + "design.starts = 3")));
    }

    @Test
    void aKeyThatReturnsToItsDefaultIsAChange() {
        Case plain = read(CASE);
        assertEquals(
                List.of("design.starts was 3 and is now 1"),
                Fingerprint.of(plain)
                        .changesSince(Fingerprint.of(read(CASE + "design.starts = 3")), plain.keysAtDefault()));
    }

    @Test
    void anotherSpellingOfANumberIsNoChange() {
        Case now = read(CASE.replace("= 2", "= 2.0") + "design.max_iterations = 3e2");
        assertEquals(List.of(), Fingerprint.of(now).changesSince(Fingerprint.of(read(CASE)), now.keysAtDefault()));
    }

    private static List<String> changesSinceAVersionWithout(String key, Case given) {
        Fingerprint now = Fingerprint.of(given);
        Map<String, String> known = new LinkedHashMap<>(now.keys());
        known.remove(key);
        return now.changesSince(new Fingerprint(known, now.files()), given.keysAtDefault());
    }

    private static Case read(String text) {
        return CaseReader.read(Path.of("case.toml"), text, List.of(), Task.OPTIMIZE);
    }
}
