package org.thalweg.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.setup.DesignSetUp;
import org.thalweg.app.internal.setup.SetUp;

class TutorialTest {
    /** The sketch's plate is 20 by 12, less a corner of 6 by 4. Its leads are 2 by 2, and twice 3 by 1.5. */
    private static final double AREA = 20 * 12 - 6 * 4 + 2 * 2 + 2 * 3 * 1.5;

    @Test
    void theCaseIsAcceptedWithTheSettingsOfEveryCommand() throws IOException {
        String page = Files.readString(Path.of("../docs/tutorial.md"));
        String text = find("(?s)```toml\n(.*?)```", page).get(0);
        List<String> commands = find("\\./thalweg \\w+ splitter\\.toml(.*)", page);
        assertFalse(commands.isEmpty());
        for (String options : commands) {
            Case given = CaseReader.read(Path.of("splitter.toml"), text, find("--set (\\S+)", options), Task.OPTIMIZE);
            assertEquals(AREA, DesignSetUp.of(SetUp.of(given)).plate().measure(), 1e-9);
        }
    }

    @Test
    void theHeatedCaseIsAccepted() throws IOException {
        String text = find("(?s)```toml\n(.*?)```", Files.readString(Path.of("../docs/tutorial.md")))
                .get(1);
        Case given = CaseReader.read(Path.of("heater.toml"), text, List.of(), Task.SOLVE);
        assertEquals(1, SetUp.of(given).flow().heat().orElseThrow().sources().size());
    }

    private static List<String> find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
