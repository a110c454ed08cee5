package org.thalweg.fv.internal.mac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.box.BoxInterpolation;
import org.thalweg.fv.internal.box.BoxSolution;
import org.thalweg.fv.internal.compressible.Acoustics;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.Decay;
import org.thalweg.fv.internal.compressible.DrivingSpeed;
import org.thalweg.fv.internal.compressible.ExplicitStepper;
import org.thalweg.fv.internal.compressible.StepLimit;
import org.thalweg.fv.internal.compressible.Stiffness;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.scheme.Gauges;
import org.thalweg.fv.internal.mac.scheme.Scheme;
import org.thalweg.fv.internal.mac.scheme.SideFigures;
import org.thalweg.fv.internal.mac.scheme.Spectra;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.time.StateExchange;

/** The steps of {@link ExplicitMac}, by SSP-RK3. */
final class BoxStepper implements ExplicitStepper {
    private static final int ORDER = 3;

    private final BoxGrid grid;
    private final FlowProblem problem;
    private final Scheme scheme;
    private final int dim;
    private final double density;
    private final Cursor cell;

    /** Its ghosts are those of the present time. */
    private final double[][][] state;

    private final double[][][] first;
    private final double[][][] second;
    private final Gauges gauges;
    private final Acoustics acoustics;
    private double time;

    /** The mean pressure over the density, in a closed box; not a number until it is asked for. */
    private double level = Double.NaN;

    BoxStepper(BoxGrid grid, FlowProblem problem, CompressibleModel model, Scheme scheme, double[][][] start) {
        this.grid = grid;
        this.problem = problem;
        this.scheme = scheme;
        state = start;
        dim = grid.dim();
        density = problem.fluid().density();
        Layout layout = scheme.layout();
        cell = Cursor.overCells(layout);
        first = scheme.newState();
        second = scheme.newState();
        gauges = new Gauges(layout, problem.convects() || problem.heat().isPresent(), state);
        acoustics = newAcoustics(model);
    }

    private Acoustics newAcoustics(CompressibleModel model) {
        double speed = Math.max(
                scheme.heat()
                        .map(heat -> heat.buoyantSpeed(state, model.duration()))
                        .orElse(0.0),
                DrivingSpeed.of(problem, model.duration(), wallArea(), this::sample, scheme.data()::speed));
        Stiffness stiffness = Spectra.of(scheme);
        List<Decay> decays = new ArrayList<>();
        scheme.openSides()
                .perDepths()
                .forEach(perDepth -> decays.add(Decay.ofAbsorber(perDepth, problem, model.bulk())));
        // Conduction between given temperatures has the spectrum of shear between walls.
        problem.heat().ifPresent(heat -> decays.add(Decay.ofHeat(heat.fluid().diffusivity() * stiffness.shear())));
        return new Acoustics(
                model,
                new StepLimit(ORDER, stiffness, scheme.terms().equation(), problem, decays),
                speed,
                gauges::measure);
    }

    private double wallArea() {
        return Arrays.stream(scheme.sides())
                .filter(side -> side.kind() == FaceKind.VELOCITY)
                .map(side -> grid.lines(side.axis()))
                .mapToDouble(lines -> grid.measure() / (lines[lines.length - 1] - lines[0]))
                .sum();
    }

    @Override
    public Acoustics acoustics() {
        return acoustics;
    }

    @Override
    public String path() {
        return "box";
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public void advanceTo(double next) {
        double step = next - time;
        scheme.stage().pace(step, acoustics.soundSpeed(), acoustics.bulkSpeed());
        scheme.beginStep(time, next, state);
        runStage(state, first, 1, next);
        runStage(first, second, 0.25, time + step / 2);
        runStage(second, state, 2.0 / 3, next);
        time = next;
        level = Double.NaN;
    }

    private void runStage(double[][][] now, double[][][] out, double share, double timeOfResult) {
        scheme.stage().connect(state, now, out, share);
        scheme.runStage();
        scheme.moveTo(timeOfResult);
        scheme.fillGhosts(out);
    }

    @Override
    public double kineticEnergy() {
        return density * gauges.kineticEnergy();
    }

    @Override
    public double largestDivergence() {
        double largest = 0;
        for (cell.start(); cell.next(); ) {
            largest = Math.max(largest, Math.abs(cell.divergence(state)));
        }
        return largest;
    }

    /** The pressure keeps its level, which in a closed box is the model's own to change. */
    @Override
    public void sample(Samples samples) {
        double[] centre = new double[dim], velocity = new double[dim];
        Cursor at = Cursor.overCells(scheme.layout());
        for (at.start(); at.next(); ) {
            at.fillPosition(centre);
            for (int axis = 0; axis < dim; axis++) {
                velocity[axis] = at.velocity(state, axis);
            }
            samples.add(centre, at.volume(), velocity, pressure(at, 0));
        }
    }

    private double pressure(Cursor at, double less) {
        return density * (scheme.terms().pressure(state, at) - less)
                + scheme.data().values().ambient();
    }

    private double level() {
        if (Double.isNaN(level)) {
            double integral = 0;
            for (cell.start(); !scheme.data().values().isOpen() && cell.next(); ) {
                integral += cell.volume() * scheme.terms().pressure(state, cell);
            }
            level = integral / grid.measure();
        }
        return level;
    }

    @Override
    public FlowFigures figures() {
        return new SideFigures(scheme, problem, state).all(level(), kineticEnergy());
    }

    @Override
    public Optional<HeatFigures> heatFigures() {
        return scheme.heat().map(heat -> heat.figures(state, first));
    }

    @Override
    public BoxSolution solution() {
        double[] pressure = new double[grid.cellCount()], velocity = new double[pressure.length * dim];
        double mean = level();
        cell.start();
        for (int number = 0; cell.next(); number++) {
            pressure[number] = pressure(cell, mean);
            for (int axis = 0; axis < dim; axis++) {
                velocity[number * dim + axis] = cell.velocity(state, axis);
            }
        }
        return new BoxSolution(
                grid,
                problem,
                time,
                velocity,
                pressure,
                figures(),
                scheme.heat().map(heat -> heat.solution(state, first, time)));
    }

    @Override
    public Probe probeAt(double[] point) {
        var interpolation = new BoxInterpolation(grid, problem);
        Cursor at = Cursor.overCells(scheme.layout());
        BoxInterpolation.Cells cells = (i, j, k, component) -> {
            at.moveTo(i + 1, j + 1, k + 1);
            return component < dim ? at.velocity(state, component) : pressure(at, level());
        };
        return out -> interpolation.fill(point, time, cells, out);
    }

    @Override
    public void exchange(StateExchange checkpoint) {
        time = checkpoint.number("time", time);
        for (int component = 0; component < state.length; component++) {
            var places = new Cursor(scheme.layout(), component);
            double[] values = places.gather(state[component]);
            checkpoint.array(
                    component < dim
                            ? "velocity " + "xyz".charAt(component)
                            : component == dim ? "scalar over density" : "temperature",
                    values);
            places.scatter(values, 0, state[component]);
        }
        scheme.exchange(checkpoint);
        acoustics.exchange(checkpoint);
        scheme.stage().pace(0, acoustics.soundSpeed(), acoustics.bulkSpeed());
        if (time > 0) {
            scheme.moveTo(time);
        }
        scheme.fillGhosts(state);
        level = Double.NaN;
    }
}
