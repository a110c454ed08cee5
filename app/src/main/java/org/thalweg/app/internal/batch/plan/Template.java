package org.thalweg.app.internal.batch.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.batch.sweep.Setting;
import org.thalweg.app.internal.batch.sweep.Sweep;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.input.Document;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.input.Section;
import org.thalweg.app.internal.input.TextFiles;
import org.thalweg.app.internal.input.TomlInput;

/** The case of a sweep, parsed once, and the settings that all its runs have in common. */
record Template(Path file, Document document, Task task, List<Setting> common) {
    static Template of(Sweep sweep, List<Setting> common) {
        Path file = sweep.caseFile();
        return new Template(
                file, TomlInput.parse(file, TextFiles.read(file)).without(RunIds.IDLE_TABLES), sweep.task(), common);
    }

    Case read(List<Setting> settings) {
        return CaseReader.read(file, open(settings), task);
    }

    /** The dotted keys among these that take whole numbers only. */
    Set<String> wholeKeys(List<Setting> settings) {
        Section root = open(settings);
        try {
            CaseReader.read(file, root, task);
            return root.wholeKeys();
        } catch (BadInputException toldWhenTheRunsAreRead) {
            return root.wholeKeys();
        }
    }

    private Section open(List<Setting> settings) {
        return document.open(settings.stream().map(Setting::assignment).toList(), new Mistakes());
    }
}
