package org.thalweg.fv.internal.outlet;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.boundary.Boundaries;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.boundary.Patch;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.operator.Operators;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;

/**
 * What sets the outlets apart from bare ones, which have the given pressure and the velocity of the cell inside. The
 * pressure on a face also meets the normal viscous stress. The velocity on it may exceed that of its cell, which counts in the
 * vorticity and, if lagged, in the momentum that leaves. And the {@link Extrapolation} may take the place of its momentum row.
 */
public final class Outlets {
    private final Grid grid;
    private final int dim;
    private final int[] faces;

    /** From the velocities to these faces: the pressure beyond the given one. */
    private final SparseMatrix stress;

    /** From the velocities to {@code [position * dim + axis]}: the vector on each of these faces less its cell's. */
    private final SparseMatrix excess;

    /** From there to the momentum rows, as a flow of momentum out of each face's cell. */
    private final SparseMatrix spread;

    private final SparseMatrix pressureRows;
    private final SparseMatrix closure;
    private final Extrapolation extrapolation;
    private final boolean[] isLagged;
    private final boolean carriesExcess;

    /** Either {@link #of} or {@link #bare}. */
    @FunctionalInterface
    public interface Maker {
        Outlets make(Boundaries boundaries, Operators operators, FlowProblem problem);
    }

    private Outlets(Boundaries boundaries, List<Patch> patches, Operators operators, FlowProblem problem) {
        grid = boundaries.grid();
        dim = grid.dim();
        SparseMatrix reconstruction = operators.reconstruction();
        Workers workers = reconstruction.workers();
        List<List<OutletFace>> byPatch =
                patches.stream().map(patch -> facesOf(patch, boundaries)).toList();
        List<OutletFace> all = byPatch.stream().flatMap(List::stream).toList();
        faces = all.stream().mapToInt(OutletFace::number).toArray();
        double viscosity = problem.fluid().viscosity(),
                density = problem.fluid().density();

        stress = SparseMatrix.byRows(
                        faces.length,
                        grid.faceCount(),
                        workers,
                        () -> (at, row) -> all.get(at).addStress(row))
                .scaled(viscosity);
        excess = SparseMatrix.byRows(
                faces.length * dim,
                grid.faceCount(),
                workers,
                () -> (at, row) -> all.get(at / dim).addExcess(at % dim, row));
        spread = SparseMatrix.byRows(
                        faces.length * dim,
                        grid.faceCount(),
                        workers,
                        () -> (at, row) -> row.addRow(
                                density * grid.area(faces[at / dim]),
                                reconstruction,
                                all.get(at / dim).cell() * dim + at % dim))
                .transposed();
        pressureRows = SparseMatrix.byRows(
                        faces.length,
                        grid.faceCount(),
                        workers,
                        () -> (at, row) -> row.add(faces[at], grid.area(faces[at])))
                .transposed()
                .times(stress);
        closure = boundaries.circulationAlong(faces, workers).times(excess);
        extrapolation = new Extrapolation(grid, byPatch, viscosity, workers);
        isLagged = new boolean[faces.length];
        IntStream.range(0, faces.length)
                .forEach(at -> isLagged[at] = all.get(at).opening() == Condition.Opening.LAGGED);
        carriesExcess = problem.convects() && IntStream.range(0, faces.length).anyMatch(at -> isLagged[at]);
    }

    public static Outlets of(Boundaries boundaries, Operators operators, FlowProblem problem) {
        List<Patch> patches = boundaries.patches().stream()
                .filter(patch -> patch.kind() == FaceKind.OUTLET)
                .toList();
        return new Outlets(boundaries, patches, operators, problem);
    }

    /** Adds nothing, and refuses the conditions for which that will not do. */
    public static Outlets bare(Boundaries boundaries, Operators operators, FlowProblem problem) {
        boundaries.patches().forEach(patch -> FaceKind.requireBare(patch.boundary()));
        return new Outlets(boundaries, List.of(), operators, problem);
    }

    private List<OutletFace> facesOf(Patch patch, Boundaries boundaries) {
        var opening = ((Condition.Pressure) patch.boundary().condition()).opening();
        IntFunction<double[]> course =
                opening == Condition.Opening.LAGGED ? new Course(boundaries, patch)::at : grid::normalOf;
        int[] sorted = IntStream.of(patch.faces()).sorted().toArray();
        double width = Math.pow(IntStream.of(sorted).mapToDouble(grid::area).sum(), 1.0 / (dim - 1));
        return IntStream.of(sorted)
                .mapToObj(face -> new OutletFace(
                        grid,
                        face,
                        opening,
                        course.apply(face),
                        width,
                        other -> Arrays.binarySearch(sorted, other) < 0))
                .toList();
    }

    public Extrapolation extrapolation() {
        return extrapolation;
    }

    /** What the excess adds to the circulation: all edges by all faces. */
    public SparseMatrix closure() {
        return closure;
    }

    /** On each face of the boundary, from the first: the viscous stress by which the pressure exceeds the given one. */
    public double[] stresses(double[] velocity) {
        double[] stresses = new double[grid.faceCount() - grid.innerFaceCount()];
        for (int at = 0; at < faces.length; at++) {
            stresses[faces[at] - grid.innerFaceCount()] = stress.rowTimes(at, velocity);
        }
        return stresses;
    }

    /** Adds to the momentum rows of all faces terms that are linear in the velocity, for a given carrier. */
    public void addTo(double[] momentum, double[] velocity, double[] carrier) {
        if (faces.length > 0) {
            pressureRows.addProduct(1, velocity, momentum);
        }
        if (carriesExcess) {
            double[] carried = excess.times(velocity), speeds = leaving(carrier);
            Arrays.setAll(carried, at -> speeds[at] * carried[at]);
            spread.addProduct(1, carried, momentum);
        }
    }

    /** The same as a matrix, whose pattern does not depend on the carrier. */
    public SparseMatrix matrix(double[] carrier) {
        return carriesExcess ? pressureRows.plus(1, spread.times(excess.scaledRows(leaving(carrier)))) : pressureRows;
    }

    /** The derivative of those terms where the velocity carries itself. */
    public SparseMatrix jacobian(double[] velocity) {
        if (!carriesExcess) {
            return pressureRows;
        }
        double[] carried = excess.times(velocity);
        SparseMatrix carriage = SparseMatrix.byRows(
                carried.length,
                grid.faceCount(),
                excess.workers(),
                () -> (at, row) -> row.add(faces[at / dim], carries(at / dim, velocity) ? carried[at] : 0));
        return matrix(velocity).plus(1, spread.times(carriage));
    }

    private double[] leaving(double[] carrier) {
        double[] speeds = new double[faces.length * dim];
        Arrays.setAll(speeds, at -> carries(at / dim, carrier) ? carrier[faces[at / dim]] : 0);
        return speeds;
    }

    /** Only an excess that is taken from upstream may be carried. Any other would feed the kinetic energy. */
    private boolean carries(int position, double[] carrier) {
        return isLagged[position] && carrier[faces[position]] > 0;
    }
}
