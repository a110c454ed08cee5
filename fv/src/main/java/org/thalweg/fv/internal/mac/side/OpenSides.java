package org.thalweg.fv.internal.mac.side;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.compressible.Absorbers;
import org.thalweg.fv.internal.mac.layout.Axis;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.sweep.Stage;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.time.StateExchange;

/** The pressures on the open sides: those that are given, and what the {@link Absorbers} add. */
public final class OpenSides {
    private final Layout layout;
    private final SideData data;
    private final Side[] sides;
    private final Absorbers absorbers;

    /** By side: the part of the boundary that it belongs to, and the address and outward area of each face. */
    private final int[] parts;

    private final int[][] faces;
    private final double[][] areas;

    // By part.
    private final double[] lagged;
    private final double[] outflows;
    private final double[] rises;

    public OpenSides(Layout layout, Side[] sides, SideData data, double volume) {
        this.layout = layout;
        this.sides = sides;
        this.data = data;
        List<Boundary> boundaries =
                Arrays.stream(sides).map(Side::boundary).distinct().toList();
        parts = Arrays.stream(sides)
                .mapToInt(side -> boundaries.indexOf(side.boundary()))
                .toArray();
        faces = new int[sides.length][];
        areas = new double[sides.length][];
        double[] partAreas = new double[boundaries.size()];
        for (Side side : sides) {
            int number = side.number();
            Cursor cell = side.cells();
            faces[number] = side.kind() == FaceKind.INNER ? new int[0] : side.forEachCell(side::face);
            areas[number] = new double[cell.count()];
            cell.start();
            for (int place = 0; cell.next(); place++) {
                areas[number][place] = side.outward() * side.area(cell);
                partAreas[parts[number]] += side.area(cell);
            }
        }
        absorbers = new Absorbers(boundaries, partAreas, volume);
        lagged = new double[partAreas.length];
        outflows = new double[partAreas.length];
        rises = new double[partAreas.length];
    }

    public boolean absorb() {
        return !absorbers.isEmpty();
    }

    /** Of each side that absorbs: the acceleration of its faces under a pressure of one density. */
    public DoubleStream perDepths() {
        return Arrays.stream(sides)
                .filter(side -> absorbers.parts().anyMatch(part -> part == parts[side.number()]))
                .mapToDouble(side -> {
                    Axis along = layout.axis(side.axis());
                    return 2 / along.width(side.end() == 0 ? 1 : along.cells());
                });
    }

    /** Over the density and less the ambient, for the state that was last followed. */
    public double pressure(Side side, Cursor cell) {
        return data.pressures()[side.slot(cell)] + rises[parts[side.number()]];
    }

    public void begin(double[][][] state) {
        absorbers.begin(outflowsOf(state), lagged);
    }

    public void beginStep(double[][][] state, Stage stage) {
        if (absorb()) {
            absorbers.relax(outflowsOf(state), stage.soundSpeed(), stage.step(), lagged);
        }
    }

    public void follow(double[][][] state, double soundSpeed) {
        if (absorb()) {
            absorbers.fillRises(outflowsOf(state), lagged, soundSpeed, rises);
        }
    }

    private double[] outflowsOf(double[][][] state) {
        Arrays.fill(outflows, 0);
        for (int number = 0; number < sides.length; number++) {
            double[][] normals = state[sides[number].axis()];
            for (int place = 0; place < faces[number].length; place++) {
                outflows[parts[number]] += areas[number][place] * layout.get(normals, faces[number][place]);
            }
        }
        return outflows;
    }

    public void exchange(StateExchange checkpoint) {
        if (absorb()) {
            checkpoint.array("lagged outflows", lagged);
        }
    }
}
