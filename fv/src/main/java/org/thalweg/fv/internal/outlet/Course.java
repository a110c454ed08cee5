package org.thalweg.fv.internal.outlet;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.boundary.Boundaries;
import org.thalweg.fv.internal.boundary.Patch;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.dense.Dense;

/**
 * The direction in which a channel runs out through an outlet, by the walls that meet it. Where the channel is cut at an angle,
 * the normal would lead an extrapolation across the profile, and near one wall out of the domain.
 */
final class Course {
    /** The cosine between the normals of outlet and wall, beyond which the outlet is a hole in that wall and no end of it. */
    private static final double FLUSH = 0.9;

    /** Keeps to the normal in a direction of which the walls say nothing. */
    private static final double DAMPING = 1e-4;

    private final Grid grid;
    private final int[] walls;

    Course(Boundaries boundaries, Patch outlet) {
        grid = boundaries.grid();
        Set<Integer> edges =
                IntStream.of(outlet.faces()).flatMap(this::edgesOf).boxed().collect(Collectors.toSet());
        walls = IntStream.range(grid.innerFaceCount(), grid.faceCount())
                .filter(face -> !boundaries.kind(face).isFree() && edgesOf(face).anyMatch(edges::contains))
                .toArray();
    }

    private IntStream edgesOf(int face) {
        return IntStream.of(grid.edgesOf(face));
    }

    /** The outward normal of a face, plus the tangent that makes it most nearly parallel to the nearest walls. */
    double[] at(int face) {
        int dim = grid.dim();
        double[] normal = grid.normalOf(face), here = new double[dim], there = new double[dim], pull = new double[dim];
        double[][] moments = new double[dim][dim];
        grid.fillFaceCentroid(face, here);
        double total = 0;
        for (int wall : walls) {
            double[] across = grid.normalOf(wall);
            double cosine = Vectors.dot(across, normal);
            if (Math.abs(cosine) < FLUSH) {
                grid.fillFaceCentroid(wall, there);
                double weight = Math.pow(Vectors.distance(here, 0, there, 0, dim), -dim);
                Vectors.addScaled(-cosine, normal, across);
                Vectors.addScaled(-weight * cosine, across, pull);
                for (int axis = 0; axis < dim; axis++) {
                    Vectors.addScaled(weight * across[axis], across, moments[axis]);
                }
                total += weight;
            }
        }
        if (Arrays.stream(pull).anyMatch(part -> part != 0)) {
            for (int axis = 0; axis < dim; axis++) {
                moments[axis][axis] += DAMPING * total;
            }
            Vectors.addScaled(1, Dense.solve(moments, pull), normal);
        }
        return normal;
    }
}
