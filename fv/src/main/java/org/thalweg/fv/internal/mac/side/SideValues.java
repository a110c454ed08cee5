package org.thalweg.fv.internal.mac.side;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.boundary.BoundaryValues;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.box.SideVelocities;
import org.thalweg.fv.internal.compressible.TimeTable;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.FaceMean;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/** Evaluates what the conditions give on the sides, by the rules of {@link BoundaryValues}, into arrays of slots. */
public final class SideValues implements TimeTable.Source {
    /** The velocity along the side's axis. */
    static final int NORMALS = 0;

    /** The mean velocity of a face, {@code [slot * dim + axis]}. */
    static final int VECTORS = 1;

    /** Over the density, and less the ambient. */
    static final int PRESSURES = 2;

    /** The velocities along the side, by {@link Side#edgeSlot}. */
    static final int TANGENTS = 3;

    private final Side[] sides;
    private final VectorField[] velocities;
    private final int dim;
    private final double density;
    private final double ambient;
    private final boolean isOpen;

    // Scratch.
    private final FaceMean rule;
    private final double[] point;
    private final double[] value;
    private double slack;

    public SideValues(BoxGrid grid, FlowProblem problem, Side[] sides) {
        this.sides = sides;
        dim = grid.dim();
        density = problem.fluid().density();
        rule = new FaceMean(dim);
        point = new double[dim];
        value = new double[dim];
        var given = new SideVelocities(grid, problem);
        velocities = IntStream.range(0, sides.length).mapToObj(given::on).toArray(VectorField[]::new);
        Optional<Side> opening =
                Arrays.stream(sides).filter(side -> side.kind().isOpen()).findFirst();
        isOpen = opening.isPresent();
        ambient = opening.map(this::firstPressure).orElse(0.0);
    }

    private double firstPressure(Side side) {
        side.cells().start();
        side.cells().next();
        side.fillFaceCentre(side.cells(), point);
        return pressureOn(side).at(point, 0);
    }

    private static ScalarField pressureOn(Side side) {
        return ((Condition.Pressure) side.boundary().condition()).pressure();
    }

    /** One of the given pressures, which is taken off all so that it costs no digits. */
    public double ambient() {
        return ambient;
    }

    public boolean isOpen() {
        return isOpen;
    }

    boolean dependOnTime() {
        return Arrays.stream(velocities).anyMatch(VectorField::dependsOnTime)
                || Arrays.stream(sides)
                        .anyMatch(
                                side -> side.kind().isOpen() && pressureOn(side).dependsOnTime());
    }

    int[] sizes() {
        int slots = sides[sides.length - 1].endSlot();
        return new int[] {slots, slots * dim, slots, slots * dim};
    }

    double[][] newBlocks() {
        return Arrays.stream(sizes()).mapToObj(double[]::new).toArray(double[][]::new);
    }

    /** Throws an {@link IllPosedException} if a value is not finite, or the flows of a closed box do not balance. */
    @Override
    public void fill(double time, double[][] blocks) {
        Arrays.fill(blocks[TANGENTS], 0);
        slack = 0;
        for (int number = 0; number < sides.length; number++) {
            Side side = sides[number];
            for (side.cells().start();
                    side.kind() != FaceKind.INNER && side.cells().next(); ) {
                side.fillFaceCentre(side.cells(), point);
                if (side.kind() == FaceKind.VELOCITY) {
                    fillVelocity(side, velocities[number], time, blocks);
                    fillTangents(side, velocities[number], time, blocks[TANGENTS]);
                } else if (side.kind().isOpen()) {
                    fillPressure(side, time, blocks[PRESSURES]);
                }
            }
            if (side.boundary().condition() instanceof Condition.FlowRate rate && rate.outward() != 0) {
                double factor = rate.outward() / flowThrough(side, blocks[NORMALS], false);
                for (int slot = side.firstSlot(); slot < side.endSlot(); slot++) {
                    blocks[NORMALS][slot] *= factor;
                }
            }
        }
        if (!isOpen) {
            balance(blocks[NORMALS], time);
        }
    }

    private void fillVelocity(Side side, VectorField velocity, double time, double[][] blocks) {
        Cursor cell = side.cells();
        rule.fill(velocity, time, point, side.axis(), cell, value);
        double normal = value[side.axis()], speed = Math.sqrt(Vectors.dot(value, 0, value, 0, dim));
        if (!Double.isFinite(speed)) {
            throw IllPosedException.notFinite(
                    "the velocity on " + side.boundary().description(), point);
        }
        blocks[NORMALS][side.slot(cell)] = normal;
        System.arraycopy(value, 0, blocks[VECTORS], side.slot(cell) * dim, dim);
        velocity.fill(point, time, value);
        boolean isExact = side.boundary().condition() instanceof Condition.FlowRate;
        slack += side.area(cell)
                * (BoundaryValues.BALANCED * speed + (isExact ? 0 : Math.abs(normal - value[side.axis()])));
    }

    private void fillTangents(Side side, VectorField velocity, double time, double[] tangents) {
        Cursor cell = side.cells();
        for (int turn = 1; turn < dim; turn++) {
            int tangent = (side.axis() + turn) % dim;
            for (int edge = 0; edge < 2; edge++) {
                side.fillFaceCentre(cell, point);
                point[tangent] += (edge - 0.5) * cell.width(tangent) / 2;
                velocity.fill(point, time, value);
                tangents[side.edgeSlot(cell, tangent, edge)] += side.edgeShare(cell, tangent, edge) * value[tangent];
            }
        }
    }

    private void fillPressure(Side side, double time, double[] pressures) {
        double pressure = pressureOn(side).at(point, time) - ambient;
        if (!Double.isFinite(pressure)) {
            throw IllPosedException.notFinite(
                    "the pressure on " + side.boundary().description(), point);
        }
        pressures[side.slot(side.cells())] = pressure / density;
    }

    private static double flowThrough(Side side, double[] normals, boolean isGross) {
        double flow = 0;
        Cursor cell = side.cells();
        for (cell.start(); cell.next(); ) {
            double outflow = side.outward() * side.area(cell) * normals[side.slot(cell)];
            flow += isGross ? Math.abs(outflow) : outflow;
        }
        return flow;
    }

    /** Removes the small net flow that quadrature leaves, from each face in proportion to its own. */
    private void balance(double[] normals, double time) {
        double net = 0, gross = 0;
        for (Side side : sides) {
            net += flowThrough(side, normals, false);
            gross += flowThrough(side, normals, true);
        }
        if (Math.abs(net) > slack) {
            Map<Boundary, Double> outflows = new LinkedHashMap<>();
            for (Side side : sides) {
                outflows.merge(side.boundary(), flowThrough(side, normals, false), Double::sum);
            }
            throw BoundaryValues.imbalance(outflows, slack, time);
        }
        for (Side side : sides) {
            for (int slot = side.firstSlot(); net != 0 && slot < side.endSlot(); slot++) {
                normals[slot] -= side.outward() * net / gross * Math.abs(normals[slot]);
            }
        }
    }
}
