package org.thalweg.fv.internal.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.BasePlate;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.Material;

/**
 * The heat of a problem on a mesh of fluid and solid, discrete in space:
 *
 * <pre>  capacities dT/dt + (conduction + convection(carrier)) T = sources and what the boundary gives</pre>
 *
 * The unknowns are the excess over the {@link #datum} in each cell of the whole mesh, and then in each cell of the base plate if
 * there is one. Each row is a power. A carrier is a velocity on each face of the {@link FlowSystem}. For one thread.
 */
public final class HeatSystem {
    private final HeatGrid domain;
    private final Grid grid;
    private final Workers workers;
    private final double datum;
    private final List<Conduction> layers = new ArrayList<>();
    private final double[] capacities;

    /** The columns of both are the unknowns and then the data of the boundary. */
    private final SparseMatrix flows;

    private final SparseMatrix conduction;
    private final Transport transport;
    private final Optional<Lift> lift;

    /** The flow is that of the part's fluid, and the problem that of the whole. */
    public HeatSystem(FluidPart<?> part, FlowProblem problem, FlowSystem flow) {
        domain = new HeatGrid(part, problem, flow.grid());
        grid = domain.grid();
        workers = flow.workers();
        datum = domain.boundaries().typicalTemperature(part.whole().simplices());
        Optional<BasePlate> base = domain.heat().base();
        capacities = new double[(base.isPresent() ? 2 : 1) * grid.cellCount()];
        addLayer(domain::materialOf, domain::conditionOn);
        base.ifPresent(plate ->
                addLayer(cell -> plate.perDepth(), face -> new HeatCondition.Film(0, ScalarField.constant(0))));
        flows = layers.get(0).flows();
        conduction = netOutflow(layer -> layer == 0 ? flows : layers.get(layer).flows());
        transport = new Transport(domain, layers.get(0), size(), workers);
        lift = domain.heat().buoyancy().map(buoyancy -> new Lift(this, flow, buoyancy));
    }

    private void addLayer(IntFunction<Material> materials, IntFunction<HeatCondition> conditions) {
        int first = layers.size() * grid.cellCount();
        double[] conductivities = new double[grid.cellCount()];
        for (int cell = 0; cell < conductivities.length; cell++) {
            conductivities[cell] = materials.apply(cell).conductivity();
            capacities[first + cell] = materials.apply(cell).capacity() * grid.volume(cell);
        }
        var columns = new Conduction.Columns(first, size(), size() + grid.faceCount() - grid.innerFaceCount());
        layers.add(new Conduction(grid, conductivities, conditions, columns, workers));
    }

    /** Through the faces, by these flows of each layer, and into the other layer. */
    private SparseMatrix netOutflow(IntFunction<SparseMatrix> flowsOfLayer) {
        List<SparseMatrix> all =
                IntStream.range(0, layers.size()).mapToObj(flowsOfLayer).toList();
        int cells = grid.cellCount();
        return SparseMatrix.byRows(size(), flows.columns(), workers, () -> (unknown, row) -> {
            int cell = unknown % cells;
            for (int side = grid.cellToFaces().start(cell);
                    side < grid.cellToFaces().end(cell);
                    side++) {
                row.addRow(grid.sign(side), all.get(unknown / cells), grid.face(side));
            }
            domain.heat().base().ifPresent(plate -> {
                double exchange =
                        grid.volume(cell) * plate.exchangeWith(domain.materialOf(cell), !domain.isSolid(cell));
                row.add(unknown, exchange);
                row.add((unknown + cells) % size(), -exchange);
            });
        });
    }

    /** The number of unknowns. */
    public int size() {
        return capacities.length;
    }

    /** The problem's typical temperature. */
    public double datum() {
        return datum;
    }

    public FluidPart<?> part() {
        return domain.part();
    }

    /** Heat per degree, for each unknown. A solid may have none. */
    public double[] capacities() {
        return capacities;
    }

    public HeatDrive driveAt(double time) {
        return new HeatDrive(domain, size(), datum, time);
    }

    /** Present if there is buoyancy. */
    public Optional<Lift> lift() {
        return lift;
    }

    /** Refuses a problem in which some separate body has no steady temperature, or many. */
    public void requireSteadyState() {
        int[] bodies = grid.bodies();
        var tied = new BitSet();
        for (int face = grid.innerFaceCount(); face < grid.faceCount(); face++) {
            if (domain.conditionOn(face).givesTemperature()) {
                tied.set(bodies[grid.cell(grid.ownerSide(face))]);
            }
        }
        if (!Arrays.stream(bodies).allMatch(tied::get)) {
            throw new IllPosedException("no steady temperature is singled out, since no boundary ties it"
                    + (tied.isEmpty() ? "" : " in one separate part of the domain")
                    + "; give one a temperature or a heat transfer coefficient, or follow the heat in time");
        }
    }

    /** The unknowns at time zero. */
    public double[] initial(Optional<ScalarField> temperature) {
        double[] excess = new double[size()], centroid = new double[grid.dim()];
        for (int unknown = 0; temperature.isPresent() && unknown < excess.length; unknown++) {
            grid.fillCellCentroid(unknown % grid.cellCount(), centroid);
            excess[unknown] = temperature.get().at(centroid, 0) - datum;
            if (!Double.isFinite(excess[unknown])) {
                throw IllPosedException.notFinite("the initial temperature", centroid);
            }
        }
        return excess;
    }

    /** Overwrites what each cell loses less what it generates, which is zero in a steady state. It allocates no array. */
    public void fillLosses(double[] excess, double[] carrier, HeatDrive drive, double[] out) {
        double[] values = drive.after(excess);
        conduction.apply(values, out);
        transport.addOutflow(carrier, values, out);
        Vectors.addScaled(-1, drive.sources(), out);
    }

    /** Overwrites what a change of the unknowns adds to the losses: the product with conduction and convection. */
    public void fillLossesOfChange(double[] change, double[] carrier, double[] out) {
        double[] values = Arrays.copyOf(change, flows.columns());
        conduction.apply(values, out);
        transport.addOutflow(carrier, values, out);
    }

    /** The temperature itself on each face of the fluid. On the boundary it is that of the fluid that crosses, if any does. */
    public double[] faceTemperatures(double[] excess, double[] carrier, HeatDrive drive) {
        double[] values = drive.after(excess), temperatures = new double[carrier.length];
        Arrays.setAll(temperatures, flowFace -> {
            int face = domain.faceOf(flowFace);
            double rate = face < grid.innerFaceCount() ? 0 : domain.rate(face, carrier);
            return datum
                    + (rate == 0
                            ? transport.faceTemperatures().rowTimes(face, values)
                            : transport.carriedThrough(face, rate, values) / rate);
        });
        return temperatures;
    }

    /** Overwrites {@code dT/dt}, for which every cell needs a capacity. It allocates no array. */
    public void fillRate(double[] excess, double[] carrier, HeatDrive drive, double[] out) {
        fillLosses(excess, carrier, drive, out);
        for (int unknown = 0; unknown < out.length; unknown++) {
            out[unknown] /= -capacities[unknown];
        }
    }

    /**
     * Half the width of an unknown's Gershgorin circle, times its capacity. On a uniform grid, the capacity over this is the
     * usual explicit step, {@code 1 / (2 d a / h^2 + |u|_1 / h)}.
     */
    public double stiffness(int unknown, double[] carrier) {
        double sum = 0;
        Adjacency pattern = conduction.pattern(), sides = grid.cellToFaces();
        for (int at = pattern.start(unknown); at < pattern.end(unknown) && pattern.target(at) < size(); at++) {
            sum += Math.abs(conduction.values()[at]);
        }
        if (unknown < grid.cellCount()) {
            for (int side = sides.start(unknown); side < sides.end(unknown); side++) {
                sum += Math.abs(domain.rate(sides.target(side), carrier));
            }
        }
        return sum / 2;
    }

    /** Made anew on each call, like all matrices here. It is symmetric only where the mesh is orthogonal. */
    public SparseMatrix conduction() {
        return onUnknowns(conduction);
    }

    /** Its pattern depends on the carrier, which need not be free of divergence. */
    public SparseMatrix convection(double[] carrier) {
        return onUnknowns(transport.matrix(carrier));
    }

    /** Conduction between two points and upwinding of first order: an M-matrix, for multigrid or a deferred correction. */
    public SparseMatrix compact(double[] carrier) {
        return onUnknowns(
                netOutflow(layer -> layers.get(layer).twoPointFlows()).plus(1, transport.upwindMatrix(carrier)));
    }

    /** Conduction and convection, and the capacities times the rate of an implicit step. */
    public SparseMatrix matrix(double[] carrier, double rate) {
        SparseMatrix convection = transport.matrix(carrier);
        return onUnknowns(SparseMatrix.byRows(size(), conduction.columns(), workers, () -> (unknown, row) -> {
            row.addRow(1, conduction, unknown);
            row.addRow(1, convection, unknown);
            row.add(unknown, rate * capacities[unknown]);
        }));
    }

    /** The largest gradient in any cell of the fluid. */
    public double steepest(double[] excess, HeatDrive drive) {
        double[] gradients =
                Vectors.gather(layers.get(0).gradient().times(drive.after(excess)), grid.dim(), part().cellToWhole());
        double squared = 0;
        for (int at = 0; at < gradients.length; at += grid.dim()) {
            squared = Math.max(squared, Vectors.dot(gradients, at, gradients, at, grid.dim()));
        }
        return Math.sqrt(squared);
    }

    /** With {@code dT/dt} as the method has it, which is zero in a steady state. */
    public HeatFigures figures(double[] excess, double[] rate, double[] carrier, HeatDrive drive) {
        return new HeatSums(this, flows, drive.after(excess)).figures(rate, carrier, drive.sources());
    }

    /** Takes what {@link #figures} does. Later changes of the arguments do not change it. */
    public HeatSolution solution(double[] excess, double[] rate, double[] carrier, HeatDrive drive) {
        List<double[]> gradients = layers.stream()
                .map(layer -> layer.gradient().times(drive.after(excess)))
                .toList();
        double[] temperature = Arrays.stream(excess).map(above -> datum + above).toArray();
        return new CellTemperatures(
                domain, temperature, gradients, drive.time(), figures(excess, rate, carrier, drive));
    }

    HeatGrid domain() {
        return domain;
    }

    Transport transport() {
        return transport;
    }

    /** Without the columns of the data. */
    private SparseMatrix onUnknowns(SparseMatrix matrix) {
        return matrix.select(
                IntStream.range(0, matrix.rows()).toArray(),
                IntStream.range(0, size()).toArray());
    }
}
