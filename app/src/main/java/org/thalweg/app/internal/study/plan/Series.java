package org.thalweg.app.internal.study.plan;

import java.util.List;

/**
 * Meshes of one kind, from coarse to fine.
 *
 * @param source the family's name or the files' paths, as {@code converge.meshes} takes them; empty for a series that
 *     follows from the case's own mesh
 */
record Series(String name, List<String> source, List<Level> levels) {
    /**
     * One mesh.
     *
     * @param overrides that put it in place of the case's own, as {@code --set} takes them
     */
    record Level(int number, List<String> overrides) {}

    Series named(String other) {
        return new Series(other, source, levels);
    }
}
