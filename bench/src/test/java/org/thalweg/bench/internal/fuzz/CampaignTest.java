package org.thalweg.bench.internal.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class CampaignTest {
    private static final int SLICE = 300;

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everyParserReadsOrRefusesDamagedFiles() {
        return DynamicTest.stream(Targets.all().stream(), Target::name, target -> {
            Campaign.Tally tally = Campaign.run(target, SLICE, 1, folder);
            assertEquals(List.of(), tally.faults());
            assertTrue(tally.refused() > 0, "the damage does not reach the parser");
        });
    }

    @Test
    void aCrashIsReportedOnceWithItsInput() throws IOException, InterruptedException {
        var careless = new Target("careless", () -> List.of(Sample.of("count.txt", "12")), CampaignTest::readCount);

        Campaign.Tally tally = Campaign.run(careless, 50, 1, folder);

        assertEquals(1, tally.faults().size());
        assertTrue(tally.faults().get(0).contains("NumberFormatException at CampaignTest.java"));
        assertTrue(Files.exists(folder.resolve("careless/fault-1/count.txt")));
    }

    private static int readCount(Path file) {
        try {
            return Integer.parseInt(Files.readString(file, StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
