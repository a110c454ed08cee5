package org.thalweg.bench.internal.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunsTest {
    @Test
    void readsThePeersClosingLines() throws IOException {
        String output =
                "seconds per iteration: remesh 1 total 3.5\nfinal J 33.1, within 1% from iteration 9 after 4e1 s\n";

        assertEquals(new PeerRun(33.1, 3.5, 40), PeerRun.parse(output));
        assertThrows(IOException.class, () -> PeerRun.parse("iteration 0 J 50"));
    }

    @Test
    void aTargetIsJudgedByTheMeanOfTheRoundsRatios() {
        var scores = new Scores();
        scores.add("for information", Scores.NO_TARGET, 1, 9);
        scores.add("speed", 5, 12, 2);
        assertTrue(scores.areMet());

        scores.add("speed", 5, 3, 1);
        assertFalse(scores.areMet());
        assertTrue(scores.lines().get(1).endsWith("4.50 (3.00 to 6.00)  MISSES 5.0"));
        assertThrows(IOException.class, () -> Scores.requireAgreement("a figure", Double.NaN, 1, 0.1));
    }

    @Test
    void timesOnlyIterationsOnTheFullBudget() {
        OwnRun run = OwnRun.parse(
                List.of("objective,nodes,seconds", "1,250,1", "1,990,5", "1,1010,6", "0.015452,1000,8"), 9);

        assertEquals(1.5, run.secondsPerIteration());
        assertEquals(32.84, run.cost(), 0.005);
    }
}
