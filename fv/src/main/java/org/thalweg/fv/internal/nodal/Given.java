package org.thalweg.fv.internal.nodal;

import java.util.Arrays;
import org.thalweg.fv.internal.compressible.TimeTable;
import org.thalweg.physics.internal.time.StateExchange;

/** Fields that a problem gives at the nodes. Steady ones are evaluated once. */
final class Given {
    private final double[][] values;
    private final boolean varies;
    private final TimeTable table;
    private double time;

    Given(NodalGrid grid, int fields, TimeTable.Source source, boolean varies, double duration) {
        this.varies = varies;
        values = new double[fields][grid.size()];
        source.fill(0, values);
        int[] sizes = new int[varies ? fields : 0];
        Arrays.fill(sizes, grid.size());
        table = new TimeTable(source, duration, sizes);
    }

    /** Readies the values of a step. */
    void cover(double from, double to) {
        if (varies) {
            table.cover(from, to);
            time = Double.NaN;
        }
    }

    /** At time zero, or within the latest step. The arrays are reused. */
    double[][] at(double wanted) {
        if (varies && wanted != time) {
            time = wanted;
            for (int field = 0; field < values.length; field++) {
                table.fill(field, 0, time, values[field]);
            }
        }
        return values;
    }

    void exchange(String name, StateExchange checkpoint) {
        if (varies) {
            table.exchange(name, checkpoint);
        }
    }
}
