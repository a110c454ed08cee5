package org.thalweg.app.internal.batch.table;

import java.util.List;

/**
 * A varied key, or a figure of the summaries.
 *
 * @param heading the path, unless that of a figure is also a varied key
 */
record Column(String heading, String path, boolean isVaried) {
    boolean differsAmong(List<Row> rows) {
        return rows.stream()
                .anyMatch(
                        row -> !row.at(this).text().equals(rows.get(0).at(this).text()));
    }
}
