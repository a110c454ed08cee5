package org.thalweg.fv.internal.mac.start;

import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.FaceMean;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.scheme.Scheme;
import org.thalweg.fv.internal.mac.sweep.Stage;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.InitialState;

/** Makes the state at time zero. Without an initial pressure it is that of an incompressible fluid, and makes no sound. */
public final class Start {
    /** Of the time in which a cell's momentum is renewed: the boundary's first acceleration is measured over this. */
    private static final double INSTANT = 1e-5;

    private final Scheme scheme;
    private final Layout layout;
    private final int dim;
    private final FlowProblem problem;
    private final Workers workers;
    private final Cursor cell;
    private final double[][][] state;

    private Start(Scheme scheme, FlowProblem problem, Workers workers) {
        this.scheme = scheme;
        this.problem = problem;
        this.workers = workers;
        layout = scheme.layout();
        dim = layout.dim();
        cell = Cursor.overCells(layout);
        state = scheme.newState();
    }

    public static double[][][] of(Scheme scheme, FlowProblem problem, InitialState initial, Workers workers) {
        var start = new Start(scheme, problem, workers);
        workers.forEach(start.dim, axis -> start.fillVelocity(axis, initial.velocity()));
        scheme.heat().ifPresent(heat -> heat.start(initial.temperature(), start.state));
        scheme.impose(start.state);
        initial.pressure().ifPresentOrElse(start::fillPressure, start::makeQuiet);
        scheme.openSides().begin(start.state);
        scheme.fillGhosts(start.state);
        return start.state;
    }

    private void fillVelocity(int axis, VectorField velocity) {
        var rule = new FaceMean(dim);
        double[] centre = new double[dim], mean = new double[dim];
        var face = new Cursor(layout, axis);
        for (face.start(); face.next(); ) {
            face.fillPosition(centre);
            rule.fill(velocity, 0, centre, axis, face, mean);
            if (!Double.isFinite(mean[axis])) {
                throw IllPosedException.notFinite("the initial velocity", centre);
            }
            face.set(state[axis], mean[axis]);
        }
    }

    private void fillPressure(ScalarField pressure) {
        double[] centre = new double[dim];
        for (cell.start(); cell.next(); ) {
            cell.fillPosition(centre);
            double relative = pressure.at(centre, 0) - scheme.data().values().ambient();
            if (!Double.isFinite(relative)) {
                throw IllPosedException.notFinite("the initial pressure", centre);
            }
            setPressure(relative / problem.fluid().density());
        }
    }

    private void setPressure(double overDensity) {
        cell.set(state[dim], overDensity - scheme.terms().excess(state, cell));
    }

    /** The pressure is the one that keeps an Euler step free of divergence, which does not depend on the step's length. */
    private void makeQuiet() {
        var projection = new Projection(scheme, workers);
        projection.apply(state);
        scheme.fillGhosts(state);
        for (cell.start(); cell.next(); ) {
            setPressure(0);
        }
        double step = cellTime();
        double[][] impulse = projection.apply(eulerStep(step));
        double integral = 0, volume = 0;
        for (cell.start(); cell.next(); ) {
            integral += cell.volume() * cell.get(impulse);
            volume += cell.volume();
        }
        double level = scheme.data().values().isOpen() ? 0 : integral / volume;
        for (cell.start(); cell.next(); ) {
            setPressure((cell.get(impulse) - level) / step);
        }
    }

    private double[][][] eulerStep(double step) {
        double[][][] later = scheme.newState();
        Stage stage = scheme.stage();
        stage.connect(state, state, later, 1);
        stage.pace(step, 0, 0);
        scheme.data().accelerateOver(INSTANT * step);
        scheme.runStage();
        scheme.fillGhosts(later);
        return later;
    }

    private double cellTime() {
        double volume = 0, energy = 0;
        for (cell.start(); cell.next(); ) {
            volume += cell.volume();
            energy = Math.max(energy, cell.kineticEnergy(state));
        }
        double size = Math.pow(volume / cell.count(), 1.0 / dim);
        return 1
                / (problem.fluid().passageRate(Math.sqrt(2 * energy), size)
                        + scheme.terms().drag());
    }
}
