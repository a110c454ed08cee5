package org.thalweg.app.internal.batch.table;

/**
 * A varied key, or a figure of the summaries.
 *
 * @param heading the path, unless that of a figure is also a varied key
 */
record Column(String heading, String path, boolean isVaried) {}
