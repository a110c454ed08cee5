package org.thalweg.fv.internal.mac.sweep;

import java.util.function.IntConsumer;
import org.thalweg.fv.internal.compressible.TimeTable;
import org.thalweg.fv.internal.mac.layout.Axis;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.operator.Load;
import org.thalweg.fv.internal.operator.Work;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.physics.internal.field.VectorField;

/** A body force's acceleration of every distinct face: its mean from centre to centre, as in {@link Load}. */
final class FaceForces implements TimeTable.Source {
    private final Layout layout;
    private final double density;
    private final Workers workers;
    private final Component[] components;
    private final IntConsumer task;
    private double time;
    private double[] out = {};

    FaceForces(Layout layout, VectorField force, double density, Workers workers) {
        this.layout = layout;
        this.density = density;
        this.workers = workers;
        components = new Component[layout.dim()];
        for (int axis = 0, first = 0; axis < components.length; first += components[axis++].face.count()) {
            components[axis] = new Component(axis, first, force);
        }
        task = axis -> components[axis].fill();
    }

    @Override
    public void fill(double when, double[][] blocks) {
        time = when;
        out = blocks[0];
        workers.forEach(components.length, task);
    }

    private final class Component {
        private final int axis;
        private final int first;
        private final Cursor face;
        private final Work work;
        private final double[] start = new double[layout.dim()];
        private final double[] arm = new double[layout.dim()];

        Component(int axis, int first, VectorField force) {
            this.axis = axis;
            this.first = first;
            face = new Cursor(layout, axis);
            work = new Work(force, layout.dim());
        }

        void fill() {
            Axis along = layout.axis(axis);
            face.start();
            for (int place = first; face.next(); place++) {
                int index = face.index(axis);
                face.fillPosition(start);
                double below = index > 1 ? workTo(index - 1, 1) : along.isPeriodic() ? workTo(along.cells(), 1) : 0;
                double above = index <= along.cells() ? workTo(index, -1) : 0;
                out[place] = (below - above) / (density * along.extent(index));
            }
        }

        /** From a cell's centre to its face in this direction. */
        private double workTo(int cell, int direction) {
            start[axis] = layout.axis(axis).centre(cell);
            arm[axis] = direction * layout.axis(axis).width(cell) / 2;
            return work.along(start, arm, time);
        }
    }
}
