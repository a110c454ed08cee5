package org.thalweg.app.internal.batch.job;

import java.io.Serializable;
import java.util.Map;

/**
 * All that another process needs to compute a run.
 *
 * @param id hexadecimal digits that stand for the resolved case and the content of its files
 * @param caseName the name of the case's file, for titles and messages
 * @param text the resolved case
 * @param files the absolute path of each file that it reads, by its dotted key. These replace the paths in the text
 * @param timeLimit in seconds; infinite if there is none
 */
public record Job(String id, String caseName, String text, boolean designs, Map<String, String> files, double timeLimit)
        implements Serializable {
    /** For a machine that has the same files elsewhere. */
    public Job withFiles(Map<String, String> copies) {
        return new Job(id, caseName, text, designs, Map.copyOf(copies), timeLimit);
    }
}
