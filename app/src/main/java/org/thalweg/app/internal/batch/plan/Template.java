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

/**
 * The case of a sweep, parsed once, and what all its runs share.
 *
 * @param common the settings of all runs
 * @param ownMistakes the lines by which the case is refused with those settings alone. A run may mend them
 */
record Template(Path file, Document document, Task task, List<Setting> common, Set<String> ownMistakes) {
    static Template of(Sweep sweep, List<Setting> common) {
        Path file = sweep.caseFile();
        Document document = TomlInput.parse(file, TextFiles.read(file)).without(RunIds.IDLE_TABLES);
        var template = new Template(file, document, sweep.task(), common, Set.of());
        var mistakes = new Mistakes();
        template.tryReading(common, mistakes);
        return new Template(file, document, sweep.task(), common, Set.copyOf(mistakes.lines()));
    }

    Case read(List<Setting> settings) {
        return CaseReader.read(file, open(settings, new Mistakes()), task);
    }

    /** The dotted keys among these that take whole numbers only. */
    Set<String> wholeKeys(List<Setting> settings) {
        return tryReading(settings, new Mistakes()).wholeKeys();
    }

    private Section tryReading(List<Setting> settings, Mistakes mistakes) {
        Section root = open(settings, mistakes);
        try {
            CaseReader.read(file, root, task);
            return root;
        } catch (BadInputException toldWhenTheRunsAreRead) {
            return root;
        }
    }

    private Section open(List<Setting> settings, Mistakes mistakes) {
        return document.open(settings.stream().map(Setting::assignment).toList(), mistakes);
    }
}
