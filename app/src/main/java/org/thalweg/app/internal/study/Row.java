package org.thalweg.app.internal.study;

import java.util.Map;
import org.thalweg.app.internal.study.plan.Trial;

/**
 * What came of a trial.
 *
 * @param message why it failed, or else its warnings
 * @param figures by their columns in {@code convergence.csv}
 */
record Row(Trial trial, Ending ending, String message, Map<String, Double> figures) {
    static final String DIMENSION = "dimension", CELLS = "cells", SIZE = "h", SECONDS = "seconds";
    static final String ITERATIONS = "iterations", LINEAR_ITERATIONS = "linear_iterations";

    enum Ending {
        DONE,
        FAILED,
        /** The mesh is unsound, or the case cannot be run on it. */
        REFUSED
    }

    boolean isDone() {
        return ending == Ending.DONE;
    }

    /** NaN if there is none. */
    double get(String figure) {
        return figures.getOrDefault(figure, Double.NaN);
    }

    String label() {
        return trial.label();
    }
}
