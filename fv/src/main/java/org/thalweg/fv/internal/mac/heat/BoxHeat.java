package org.thalweg.fv.internal.mac.heat;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.thalweg.fv.internal.box.BoxTemperatures;
import org.thalweg.fv.internal.compressible.BuoyantSpeed;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.Restitution;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.side.Side;
import org.thalweg.fv.internal.mac.side.SideFaces;
import org.thalweg.fv.internal.mac.sweep.Stage;
import org.thalweg.fv.internal.mac.sweep.Terms;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.HeatBoundaries;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.HeatTally;
import org.thalweg.physics.internal.heat.Material;
import org.thalweg.physics.internal.time.StateExchange;

/** The temperature of a box without solid: everything that takes it through one stage, which allocates nothing. */
public final class BoxHeat implements SideFaces.Lift {
    private final BoxGrid grid;
    private final FlowProblem problem;
    private final Layout layout;
    private final Workers workers;
    private final HeatBoundaries boundaries;
    private final HeatTerms terms;
    private final HeatData data;
    private final Restitution restitution;
    private final boolean marches;
    private final double[][][] rises;
    private final HeatSweep[] sweeps;

    /** The first block of each sweep, and the end of the last. */
    private final int[] ranges;

    private final IntConsumer riseTask = this::fillRises;
    private final IntConsumer sweepTask = this::sweep;
    private Stage stage = new Stage();

    public BoxHeat(
            BoxGrid grid,
            FlowProblem problem,
            CompressibleModel model,
            Terms flow,
            Side[] sides,
            int[] ranges,
            Workers workers) {
        this.grid = grid;
        this.problem = problem;
        this.ranges = ranges;
        this.workers = workers;
        layout = flow.layout();
        marches = model.marchesToSteadyState();
        boundaries = new HeatBoundaries(grid, problem);
        Heat heat = problem.heat().orElseThrow();
        terms = new HeatTerms(
                layout, flow, heat, boundaries.typicalTemperature(grid.sketch().regularSimplices()));
        data = new HeatData(grid, terms, sides, boundaries, model.duration());
        restitution = new Restitution(model, heat.fluid(), grid.measure());
        if (marches && Arrays.stream(data.sides()).noneMatch(HeatSide::givesTemperature)) {
            throw new IllPosedException("no steady temperature is singled out, since no side ties it; give one a"
                    + " temperature or a heat transfer coefficient, or follow the heat in time");
        }
        rises = new double[layout.dim()][][];
        Arrays.setAll(rises, axis -> layout.newField());
        HeatMetric[] metrics = new HeatMetric[layout.dim()];
        Arrays.setAll(metrics, axis -> new HeatMetric(layout, axis, heat.fluid().diffusivity(), flow));
        sweeps = new HeatSweep[ranges.length - 1];
        Arrays.setAll(sweeps, range -> new HeatSweep(terms, metrics, data.heating(), restitution, rises));
    }

    public void start(Optional<ScalarField> temperature, double[][][] state) {
        double[] centre = new double[layout.dim()];
        Cursor cell = Cursor.overCells(layout);
        for (cell.start(); temperature.isPresent() && cell.next(); ) {
            cell.fillPosition(centre);
            double excess = temperature.get().at(centre, 0) - terms.datum();
            if (!Double.isFinite(excess)) {
                throw IllPosedException.notFinite("the initial temperature", centre);
            }
            cell.set(state[terms.component()], excess);
        }
    }

    /** For the first state, before any step. */
    public double buoyantSpeed(double[][][] state, double duration) {
        double speed = BuoyantSpeed.of(problem, grid, duration, time -> {
            data.evaluateAt(time);
            return tally(state).figures();
        });
        data.evaluateAt(0);
        return speed;
    }

    public void beginStep(double from, double to, double[][][] state) {
        data.cover(from, to);
        if (restitution.isDue()) {
            restitution.match(withSwelling(state, tally(state)).figures().stored());
        }
    }

    public void moveTo(double time) {
        data.moveTo(time);
    }

    public void fillGhosts(double[][][] state) {
        for (HeatSide side : data.sides()) {
            side.fillGhosts(state[terms.component()]);
        }
    }

    @Override
    public double at(double[][][] state, Side side, Cursor cell) {
        return data.sides()[side.number()].lift(state, cell);
    }

    /** Comes after the flow's sweep, to whose result it adds the buoyancy. */
    public void run(Stage present) {
        stage = present;
        workers.forEach(sweeps.length, riseTask);
        for (HeatSide side : data.sides()) {
            side.fillGhosts(rises[side.axis()]);
        }
        workers.forEach(sweeps.length, sweepTask);
        for (HeatSide side : data.sides()) {
            side.complete(stage);
        }
    }

    private void fillRises(int range) {
        sweeps[range].fillRises(stage.now()[terms.component()], ranges[range], ranges[range + 1]);
    }

    private void sweep(int range) {
        sweeps[range].run(stage, ranges[range], ranges[range + 1]);
    }

    /** A march stores nothing, so that its balance shows how far it still is from the steady state. */
    public HeatFigures figures(double[][][] state, double[][][] scratch) {
        HeatTally tally = tally(state);
        if (!marches) {
            addStored(state, scratch, withSwelling(state, tally));
        }
        return tally.figures();
    }

    private HeatTally tally(double[][][] state) {
        HeatTally tally = boundaries.newTally();
        Cursor cell = Cursor.overCells(layout);
        for (cell.start(); cell.next(); ) {
            double volume = cell.volume();
            tally.addVolume(HeatFigures.Part.FLUID, volume, terms.datum() + cell.get(state[terms.component()]));
            tally.addGenerated(terms.heat().fluid().capacity() * volume * cell.get(data.heating()));
        }
        for (HeatSide side : data.sides()) {
            side.addTo(tally, state);
        }
        return tally;
    }

    /** The rate is that of an Euler step, which is long so that it costs no digits. */
    private void addStored(double[][][] state, double[][][] later, HeatTally tally) {
        Material fluid = terms.heat().fluid();
        var euler = new Stage();
        euler.connect(state, state, later, 1);
        euler.pace(Math.pow(grid.bounds().diagonal(), 2) / fluid.diffusivity(), 0, 0);
        run(euler);
        Cursor cell = Cursor.overCells(layout);
        for (cell.start(); cell.next(); ) {
            double capacity = fluid.capacity() * cell.volume(), excess = cell.get(state[terms.component()]);
            tally.addStored(capacity * (cell.get(later[terms.component()]) - excess) / euler.step());
        }
    }

    private HeatTally withSwelling(double[][][] state, HeatTally tally) {
        Cursor cell = Cursor.overCells(layout);
        for (cell.start(); cell.next(); ) {
            tally.addSwelling(
                    terms.heat().fluid().capacity() * cell.volume() * cell.divergence(state),
                    terms.datum() + cell.get(state[terms.component()]));
        }
        return tally;
    }

    public HeatSolution solution(double[][][] state, double[][][] scratch, double time) {
        double[] temperature = Cursor.overCells(layout).gather(state[terms.component()]);
        Arrays.setAll(temperature, cell -> terms.datum() + temperature[cell]);
        return new BoxTemperatures(grid, problem, time, temperature, figures(state, scratch));
    }

    public void exchange(StateExchange checkpoint) {
        data.exchange(checkpoint);
    }
}
