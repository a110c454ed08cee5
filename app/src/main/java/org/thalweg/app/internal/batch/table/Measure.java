package org.thalweg.app.internal.batch.table;

/** A column by which runs are compared. */
record Measure(Column column, boolean moreIsBetter) {
    /** The share by which designs that were given one fluid fraction may differ in it. */
    static final double VOLUME_SLACK = 2e-3;

    /** NaN if the run has no number there. */
    double of(Row row) {
        return row.at(column).number();
    }

    /** Less is better. The added zero turns a negative zero, which would sort apart, into a positive one. */
    double cost(Row row) {
        return (moreIsBetter ? -of(row) : of(row)) + 0.0;
    }

    /** Whether two runs differ here by no more than the slack of a constraint, which is no merit of either. */
    boolean isLevel(Row a, Row b) {
        boolean isVolume = !column.isVaried() && column.path().startsWith("design.fluid_");
        return Math.abs(of(a) - of(b)) <= (isVolume ? VOLUME_SLACK * Math.abs(of(a)) : 0);
    }

    boolean canRank(Row row) {
        return row.isComplete() && Double.isFinite(of(row));
    }

    String heading() {
        return column.heading();
    }
}
