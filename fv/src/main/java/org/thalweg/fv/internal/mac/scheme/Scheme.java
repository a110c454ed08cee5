package org.thalweg.fv.internal.mac.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.mac.heat.BoxHeat;
import org.thalweg.fv.internal.mac.layout.Axis;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.side.Ghosts;
import org.thalweg.fv.internal.mac.side.OpenSides;
import org.thalweg.fv.internal.mac.side.Side;
import org.thalweg.fv.internal.mac.side.SideData;
import org.thalweg.fv.internal.mac.side.SideFaces;
import org.thalweg.fv.internal.mac.side.SideValues;
import org.thalweg.fv.internal.mac.sweep.Forcing;
import org.thalweg.fv.internal.mac.sweep.Metric;
import org.thalweg.fv.internal.mac.sweep.Stage;
import org.thalweg.fv.internal.mac.sweep.Sweep;
import org.thalweg.fv.internal.mac.sweep.Terms;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.time.StateExchange;

/** The staggered equations of a problem on a box: everything that takes a state through one stage. Allocates nothing. */
public final class Scheme {
    /** Less work than this is not worth handing to another thread. */
    private static final int CELLS_PER_THREAD = 4096;

    private static final int CELLS_FOR_SHARED_GHOSTS = 3 * CELLS_PER_THREAD;

    /** A sweep begins a plane early, so its range should be several planes deep. */
    private static final int PLANES_PER_THREAD = 3;

    private final Layout layout;
    private final Terms terms;
    private final Workers workers;
    private final Side[] sides;
    private final SideData data;
    private final OpenSides open;
    private final Forcing forcing;
    private final SideFaces sideFaces;
    private final Ghosts ghosts;
    private final Sweep[] sweeps;
    private final @Nullable BoxHeat heat;

    /** The first block of each sweep, and the end of the last. */
    private final int[] ranges;

    private final Stage stage = new Stage();
    private final IntConsumer sweepTask = this::sweep;

    /** Takes the boundary of each side. */
    public Scheme(BoxGrid grid, List<Boundary> bySide, FlowProblem problem, CompressibleModel model, Workers workers) {
        this.workers = workers;
        Axis[] axes = new Axis[grid.dim()];
        Arrays.setAll(
                axes,
                axis -> new Axis(grid.lines(axis), bySide.get(2 * axis).condition() instanceof Condition.Periodic));
        layout = new Layout(axes);
        terms = new Terms(layout, problem, model);
        sides = new Side[bySide.size()];
        Arrays.setAll(sides, side -> new Side(layout, side, bySide, side == 0 ? 0 : sides[side - 1].endSlot()));
        data = new SideData(problem, new SideValues(grid, problem, sides), model.duration());
        forcing = new Forcing(layout, problem, model, workers);
        open = new OpenSides(layout, sides, data, grid.measure());
        ranges = divide(layout, workers.threads());
        heat = problem.heat().isPresent() ? new BoxHeat(grid, problem, model, terms, sides, ranges, workers) : null;
        sideFaces = new SideFaces(layout, terms, sides, data, open, forcing, heat != null ? heat : SideFaces.Lift.NONE);
        ghosts = new Ghosts(
                layout,
                terms,
                sides,
                data,
                open,
                layout.cellCount() < CELLS_FOR_SHARED_GHOSTS ? Workers.SERIAL : workers);
        Metric[] metrics = new Metric[axes.length];
        Arrays.setAll(metrics, axis -> new Metric(layout, axis, terms.viscosity()));
        sweeps = new Sweep[ranges.length - 1];
        Arrays.setAll(sweeps, range -> new Sweep(layout, terms, metrics, forcing));
    }

    private static int[] divide(Layout layout, int threads) {
        int most = Math.min(
                layout.cellCount() / CELLS_PER_THREAD,
                layout.blockCount() / (PLANES_PER_THREAD * layout.reach(layout.dim() - 1)));
        int count = Math.max(1, Math.min(threads, most));
        // In 3D the first and last planes are all ghosts, or faces on the boundary.
        int skipped = layout.dim() == 3 ? layout.reach(2) : 0, blocks = layout.blockCount() - 2 * skipped;
        return IntStream.rangeClosed(0, count)
                .map(range -> skipped + blocks * range / count)
                .toArray();
    }

    public double[][][] newState() {
        return Stream.generate(layout::newField)
                .limit(layout.dim() + (heat != null ? 2 : 1))
                .toArray(double[][][]::new);
    }

    public Optional<BoxHeat> heat() {
        return Optional.ofNullable(heat);
    }

    public Layout layout() {
        return layout;
    }

    public Terms terms() {
        return terms;
    }

    public Side[] sides() {
        return sides;
    }

    public SideData data() {
        return data;
    }

    SideFaces sideFaces() {
        return sideFaces;
    }

    public OpenSides openSides() {
        return open;
    }

    /** What {@link #runStage} will do. */
    public Stage stage() {
        return stage;
    }

    /** Readies the data of a step, and sets the state's boundary to those of its start. The stage must be paced. */
    public void beginStep(double from, double to, double[][][] state) {
        data.cover(from, to);
        forcing.cover(from, to);
        if (heat != null) {
            heat.beginStep(from, to, state);
        }
        moveTo(from);
        if (data.varies() || open.absorb()) {
            sideFaces.impose(state);
            open.beginStep(state, stage);
            fillGhosts(state);
        }
    }

    public void moveTo(double time) {
        data.moveTo(time);
        forcing.moveTo(time);
        if (heat != null) {
            heat.moveTo(time);
        }
    }

    /** Sets the faces whose velocity is given, and the ghosts. */
    public void impose(double[][][] state) {
        sideFaces.impose(state);
        fillGhosts(state);
    }

    public void fillGhosts(double[][][] state) {
        open.follow(state, stage.soundSpeed());
        ghosts.fill(state);
        if (heat != null) {
            heat.fillGhosts(state);
        }
    }

    /** Needs the ghosts of the present state, and leaves those of the result unset. */
    public void runStage() {
        sideFaces.prepare(stage);
        workers.forEach(sweeps.length, sweepTask);
        if (heat != null) {
            heat.run(stage);
        }
        sideFaces.complete(stage);
    }

    private void sweep(int range) {
        sweeps[range].run(stage, ranges[range], ranges[range + 1]);
    }

    public void exchange(StateExchange checkpoint) {
        data.exchange(checkpoint);
        forcing.exchange(checkpoint);
        open.exchange(checkpoint);
        heat().ifPresent(some -> some.exchange(checkpoint));
    }
}
