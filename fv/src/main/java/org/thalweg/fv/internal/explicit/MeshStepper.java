package org.thalweg.fv.internal.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.compressible.Acoustics;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.Decay;
import org.thalweg.fv.internal.compressible.DrivingSpeed;
import org.thalweg.fv.internal.compressible.ExplicitStepper;
import org.thalweg.fv.internal.compressible.Motion;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.fv.internal.compressible.StepLimit;
import org.thalweg.fv.internal.compressible.Stiffness;
import org.thalweg.fv.internal.flow.Drive;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.PresentFlow;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.start.Corrector;
import org.thalweg.fv.internal.start.IncompressibleStart;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.StateExchange;

/** The steps of {@link ExplicitPolyMac}. */
final class MeshStepper implements ExplicitStepper {
    private final FlowSystem flow;
    private final Grid grid;
    private final Drive drive;
    private final PresentFlow present;
    private final Optional<MeshHeat> heat;
    private final Givens givens;
    private final double[][] state;
    private final CellValues cells;
    private final OpenPressures openings;
    private final MomentumRates momentum;
    private final PressureRates pressure;
    private final Acoustics acoustics;
    private final Integrator integrator;
    private double time;

    /** The flow is that of the part's fluid, and the problem that of the whole. */
    MeshStepper(FluidPart<?> part, FlowProblem problem, FlowSystem flow, ExplicitPolyMac method, InitialState initial) {
        CompressibleModel model = method.model();
        OptionalInt taylorOrder = method.taylorOrder();
        this.flow = flow;
        grid = flow.grid();
        drive = flow.driveAt(0);
        present = new PresentFlow(flow, this::newSolution);
        heat = problem.heat().map(any -> new MeshHeat(part, problem, flow, drive, model));
        givens = new Givens(flow, heat, model);
        state = givens.state();
        PressureEquation equation = model.equationFor(flow.problem());
        var waves = new Waves(flow, model);
        cells = new CellValues(flow, equation, waves.inverseVolumes());
        openings = new OpenPressures(flow);
        double[] lift = heat.map(MeshHeat::lift).orElse(new double[0]);
        momentum = new MomentumRates(flow, waves, lift);
        pressure = new PressureRates(flow, equation, waves, lift);
        integrator = taylorOrder.isPresent()
                ? new TaylorSeries(givens, this::fillRates, taylorOrder.getAsInt())
                : new RungeKutta(givens, this::fillRates);
        start(initial);
        acoustics = newAcoustics(model, waves, taylorOrder.orElse(RungeKutta.ORDER));
    }

    private Acoustics newAcoustics(CompressibleModel model, Waves waves, int order) {
        FlowProblem problem = flow.problem();
        double speed = Math.max(
                heat.map(some -> some.buoyantSpeed(state, model.duration())).orElse(0.0),
                DrivingSpeed.of(problem, model.duration(), wallArea(), this::sample, givens::boundarySpeed));
        Stiffness stiffness = waves.stiffness();
        List<Decay> decays = new ArrayList<>();
        openings.perDepths(waves.faces())
                .forEach(perDepth -> decays.add(Decay.ofAbsorber(perDepth, problem, model.bulk())));
        double ofFlow = Math.max(
                model.soundSpeedFor(speed) * Math.sqrt(stiffness.sound()),
                problem.fluid().viscosity() / problem.fluid().density() * stiffness.sound());
        heat.ifPresent(some -> decays.add(Decay.ofHeat(some.pace(ofFlow))));
        return new Acoustics(
                model,
                new StepLimit(order, stiffness, model.equationFor(problem), problem, decays),
                speed,
                this::measure);
    }

    private void start(InitialState initial) {
        heat.ifPresent(some -> some.start(initial.temperature(), state));
        StaggeredState first = initial.pressure()
                .map(given -> asGiven(IncompressibleStart.onFaces(flow, initial.velocity()), given))
                .orElseGet(() -> new IncompressibleStart(
                                flow, drive, new Corrector(flow, SaddleSolver.Kind.TRANSFORMED), initial.velocity())
                        .state());
        System.arraycopy(first.velocity(), 0, state[Block.VELOCITY], 0, grid.faceCount());
        givens.imposeNormals();
        openings.begin(state);
        cells.update(state);
        Arrays.setAll(state[Block.SCALAR], cell -> first.pressure()[cell] - cells.excess(cell));
    }

    private StaggeredState asGiven(double[] velocity, ScalarField given) {
        double[] inCells = new double[grid.cellCount()];
        grid.fillAtCentroids(given, 0, inCells);
        Arrays.setAll(
                inCells, cell -> inCells[cell] - flow.boundaries().levels().ambient(cell));
        return new StaggeredState(velocity, new double[grid.edgeCount()], inCells);
    }

    private double wallArea() {
        return IntStream.range(grid.innerFaceCount(), grid.faceCount())
                .filter(face -> flow.boundaries().kind(face) == FaceKind.VELOCITY)
                .mapToDouble(grid::area)
                .sum();
    }

    private void fillRates(double[][] of, double[][] out) {
        cells.update(of);
        heat.ifPresent(some -> {
            some.follow(of);
            some.fillRates(of, out[Block.TEMPERATURE]);
        });
        double[] open = openings.of(of, acoustics.soundSpeed());
        momentum.fill(of, cells, open, acoustics.bulkSpeed(), out[Block.VELOCITY]);
        pressure.fill(of, cells, open, acoustics.soundSpeed(), out[Block.SCALAR]);
    }

    private void measure(Motion motion) {
        double[] velocity = state[Block.VELOCITY];
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            double speed = 0, flows = 0;
            for (int side = grid.cellToFaces().start(cell);
                    side < grid.cellToFaces().end(cell);
                    side++) {
                speed = Math.max(speed, Math.abs(velocity[grid.face(side)]));
                flows += grid.area(grid.face(side)) * Math.abs(velocity[grid.face(side)]);
            }
            motion.include(speed, flow.problem().convects() || heat.isPresent() ? flows / (2 * grid.volume(cell)) : 0);
        }
    }

    @Override
    public Acoustics acoustics() {
        return acoustics;
    }

    @Override
    public String path() {
        return "general";
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public void advanceTo(double next) {
        present.expire();
        givens.beginStep(time, next);
        openings.beginStep(state, acoustics.soundSpeed(), next - time);
        heat.ifPresent(some -> some.beginStep(state));
        integrator.advance(time, next);
        givens.fill(0, next, state);
        time = next;
    }

    @Override
    public double kineticEnergy() {
        return flow.kineticEnergy(state[Block.VELOCITY]);
    }

    @Override
    public double largestDivergence() {
        return flow.largestDivergence(state[Block.VELOCITY]);
    }

    /** The pressure keeps its level, which in a closed domain is the model's own to change. */
    @Override
    public void sample(Samples samples) {
        cells.update(state);
        flow.sample(cells.velocity(), cells.pressure(), samples);
    }

    @Override
    public StaggeredSolution solution() {
        return present.solution();
    }

    @Override
    public Probe probeAt(double[] point) {
        return present.probeAt(point);
    }

    private StaggeredSolution newSolution() {
        double[] acceleration = new double[grid.faceCount()];
        heat.ifPresent(some -> some.follow(state));
        cells.update(state);
        momentum.fill(state, cells, openings.of(state, acoustics.soundSpeed()), acoustics.bulkSpeed(), acceleration);
        double[] friction = momentum.vorticity().clone();
        Vectors.scale(flow.problem().fluid().viscosity(), friction);
        drive.moveTo(time);
        openings.replaceIn(drive.values(), state, acoustics.soundSpeed());
        var now = new StaggeredState(state[Block.VELOCITY], friction, cells.pressure());
        return new StaggeredSolution(flow, now, acceleration, drive, 0, heat.map(some -> some.solution(state, time)));
    }

    @Override
    public void exchange(StateExchange checkpoint) {
        present.expire();
        time = checkpoint.number("time", time);
        checkpoint.array("velocity", state[Block.VELOCITY]);
        checkpoint.array("scalar", state[Block.SCALAR]);
        heat.ifPresent(any -> checkpoint.array("temperature", state[Block.TEMPERATURE]));
        givens.exchange(time, checkpoint);
        openings.exchange(state, checkpoint);
        acoustics.exchange(checkpoint);
    }
}
