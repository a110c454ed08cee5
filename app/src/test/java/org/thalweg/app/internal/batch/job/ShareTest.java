package org.thalweg.app.internal.batch.job;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ShareTest {
    private static final OptionalInt NONE = OptionalInt.empty();

    @Test
    void thereIsAJobForEachThreadAsFarAsTheMemoryAllows() {
        assertEquals(new Share(8, 1, 1536), Share.of(NONE, 8, 0, 16384, NONE));
        assertEquals(new Share(3, 2, 1024), Share.of(NONE, 8, 0, 4096, NONE));
        assertEquals(new Share(2, 4, 6144), Share.of(NONE, 8, 5000, 16384, NONE));
        assertEquals(new Share(1, 8, 384), Share.of(NONE, 8, 0, 512, NONE));
        assertEquals(new Share(2, 4, 6000), Share.of(NONE, 8, 0, 16384, OptionalInt.of(6000)));
    }

    @Test
    void givenJobsNeverGetMoreThanTheMachineHas() {
        assertEquals(new Share(4, 1, 3072), Share.of(OptionalInt.of(4), 2, 0, 16384, OptionalInt.of(8192)));
        assertEquals(new Share(2, 4, 500), Share.of(OptionalInt.of(2), 8, 0, 16384, OptionalInt.of(500)));
    }
}
