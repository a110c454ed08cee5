package org.thalweg.optimization.internal.shape;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;

/** Moves the vertices of a shape and keeps its cells, which costs far less than remeshing and adds no noise. */
public final class Deformation {
    /** The factor by which a cell may grow or shrink. */
    private static final double MOST_STRAIN = 2;

    /** A solid cell on which nothing is solved only has to keep some of its measure. */
    private static final double LEAST_SOLID = 0.1;

    /** A few slivers may hold their corners back; more spoilt cells than this share mean that the move is too long. */
    private static final double SPOILT_SHARE = 1e-3;

    private static final int MAX_HALVINGS = 5;

    private Deformation() {}

    /** Empty if the cells cannot follow this displacement of the fluid's vertices, {@code [vertex * dim + axis]}. */
    public static Optional<Shape> of(Shape shape, double[] wanted) {
        boolean solvesSolid = shape.space().conduction().isPresent();
        return of(shape, wanted, cell -> solvesSolid || shape.isFluid(cell), SPOILT_SHARE);
    }

    /** The same for a shape that will be remeshed before anything is solved on it. */
    public static Optional<Shape> forRemeshing(Shape shape, double[] wanted) {
        return of(shape, wanted, cell -> false, 10 * SPOILT_SHARE);
    }

    private static Optional<Shape> of(Shape shape, double[] wanted, IntPredicate isSolvedOn, double spoiltShare) {
        SimplexMesh mesh = shape.mesh();
        int dim = mesh.dim();
        double[] displacement = wanted.clone();
        Arrays.stream(shape.fixedVertices())
                .forEach(vertex -> Arrays.fill(displacement, vertex * dim, (vertex + 1) * dim, 0));
        for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
            double[] coordinates = shape.fluid().coordinates().clone();
            Vectors.addScaled(1, displacement, coordinates);
            Shape moved = shape.withFluidCoordinates(coordinates);
            int[] spoilt = IntStream.range(0, mesh.cellCount())
                    .filter(cell ->
                            isSpoilt(isSolvedOn.test(cell), moved.mesh().cellMeasure(cell) / mesh.cellMeasure(cell)))
                    .toArray();
            if (spoilt.length == 0) {
                return Optional.of(moved);
            }
            if (spoilt.length > spoiltShare * mesh.cellCount()) {
                break;
            }
            Arrays.stream(spoilt)
                    .flatMap(cell -> Arrays.stream(mesh.cellToVertices(), cell * (dim + 1), (cell + 1) * (dim + 1)))
                    .map(vertex -> shape.submesh().parentToVertex()[vertex])
                    .filter(vertex -> vertex >= 0)
                    .distinct()
                    .flatMap(vertex -> IntStream.range(vertex * dim, (vertex + 1) * dim))
                    .forEach(at -> displacement[at] /= 2);
        }
        return Optional.empty();
    }

    private static boolean isSpoilt(boolean isSolvedOn, double growth) {
        return isSolvedOn ? growth < 1 / MOST_STRAIN || growth > MOST_STRAIN : growth < LEAST_SOLID;
    }
}
