package org.thalweg.fv.internal.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thalweg.fv.internal.boundary.BoundaryValues;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.DrivingSpeed;
import org.thalweg.fv.internal.compressible.TimeTable;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.operator.Load;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.time.StateExchange;

/** Fills the {@link Block}s that a problem gives. Those that are steady are evaluated once. */
final class Givens {
    /** A table, its name in a checkpoint, and where each of its blocks belongs. */
    private record Varying(String name, TimeTable table, List<Integer> blocks) {}

    private final FlowSystem flow;
    private final Grid grid;
    private final BoundaryValues values;
    private final double[] onFaces;
    private final double[][] state;
    private final List<Varying> varying = new ArrayList<>();

    Givens(FlowSystem flow, Optional<MeshHeat> heat, CompressibleModel model) {
        this.flow = flow;
        grid = flow.grid();
        values = new BoundaryValues(flow.boundaries());
        onFaces = new double[grid.faceCount()];
        int outer = grid.faceCount() - grid.innerFaceCount();
        double[][] ofHeat = heat.map(some -> some.dataAt(0)).orElse(new double[2][0]);
        state = new double[][] {
            new double[grid.faceCount()],
            new double[grid.cellCount()],
            new double[heat.map(MeshHeat::size).orElse(0)],
            new double[outer],
            new double[outer * grid.dim()],
            new double[outer],
            new double[outer],
            new double[grid.edgeCount()],
            new double[flow.problem().force().isPresent() ? grid.faceCount() : 0],
            new double[model.source().isPresent() ? grid.cellCount() : 0],
            new double[flow.boundaries().patches().size()],
            ofHeat[0],
            ofHeat[1]
        };
        int[] ofBoundary = {Block.NORMALS, Block.VECTORS, Block.PRESSURES, Block.CIRCULATIONS};
        add("window 2", this::fillBoundary, flow.boundaries().dependOnTime(), model, ofBoundary);
        flow.problem().force().ifPresent(force -> {
            TimeTable.Source load = (time, blocks) -> Load.fill(grid, force, time, flow.workers(), blocks[0]);
            add("window 7", load, force.dependsOnTime(), model, Block.LOAD);
        });
        model.source().ifPresent(source -> {
            TimeTable.Source inCells = (time, blocks) -> grid.fillAtCentroids(source, time, blocks[0]);
            add("window 8", inCells, source.dependsOnTime(), model, Block.SOURCE);
        });
        heat.filter(MeshHeat::varies)
                .ifPresent(
                        some -> add("heat window", some::fillData, true, model, Block.HEAT_DATA, Block.HEAT_SOURCES));
    }

    private void add(String name, TimeTable.Source source, boolean varies, CompressibleModel model, int... blocks) {
        source.fill(0, Arrays.stream(blocks).mapToObj(block -> state[block]).toArray(double[][]::new));
        if (varies) {
            int[] sizes =
                    Arrays.stream(blocks).map(block -> state[block].length).toArray();
            varying.add(new Varying(
                    name,
                    new TimeTable(source, model.duration(), sizes),
                    Arrays.stream(blocks).boxed().toList()));
        }
    }

    private void fillBoundary(double time, double[][] blocks) {
        int first = grid.innerFaceCount();
        values.evaluateAt(time);
        values.impose(onFaces);
        System.arraycopy(onFaces, first, blocks[0], 0, blocks[0].length);
        System.arraycopy(values.velocities(), 0, blocks[1], 0, blocks[1].length);
        Arrays.setAll(blocks[2], face -> values.pressure(first + face));
        Arrays.fill(blocks[3], 0);
        values.addCirculations(blocks[3]);
    }

    /** All the blocks. At first the unknowns are zero, and the rest are those of time zero. */
    double[][] state() {
        return state;
    }

    /** Readies the data of a step, and sets the state to those of its start. */
    void beginStep(double from, double to) {
        varying.forEach(data -> data.table().cover(from, to));
        fill(0, from, state);
        imposeNormals();
    }

    void imposeNormals() {
        for (int face = grid.innerFaceCount(); face < grid.faceCount(); face++) {
            if (!flow.boundaries().kind(face).isFree()) {
                state[Block.VELOCITY][face] = state[Block.NORMALS][face - grid.innerFaceCount()];
            }
        }
    }

    /** Overwrites the blocks that vary with their derivatives of this order, at a time within the step. */
    void fill(int order, double time, double[][] out) {
        for (Varying data : varying) {
            for (int at = 0; at < data.blocks().size(); at++) {
                data.table().fill(at, order, time, out[data.blocks().get(at)]);
                if (data.blocks().get(at) == Block.NORMALS) {
                    data.table().fill(at, order + 1, time, out[Block.ACCELERATIONS]);
                }
            }
        }
    }

    /** The largest given speed, or that which a given pressure could drive. */
    double boundarySpeed(double time) {
        if (flow.boundaries().dependOnTime()) {
            values.evaluateAt(time);
        }
        int dim = grid.dim();
        double[] vectors = values.velocities();
        double speed = 0;
        for (int face = grid.innerFaceCount(), at = 0; face < grid.faceCount(); face++, at += dim) {
            speed = Math.max(speed, Math.sqrt(Vectors.dot(vectors, at, vectors, at, dim)));
            speed = Math.max(speed, DrivingSpeed.ofPressure(flow.problem(), values.pressure(face)));
        }
        return speed;
    }

    /** Takes the time that holds after the exchange. */
    void exchange(double time, StateExchange checkpoint) {
        for (Varying data : varying) {
            data.table().exchange(data.name(), checkpoint);
        }
        if (time > 0) {
            fill(0, time, state);
        }
    }
}
