package org.thalweg.optimization.internal.shape;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.PointLocator;
import org.thalweg.mesh.internal.search.SimplexTree;

/** A part of space, given by a level set that is negative inside. It need not be a distance. */
@FunctionalInterface
public interface Region {
    /** Takes points laid out as {@code [point * dim + axis]}, and returns a new array. */
    double[] levelsAt(double[] points, int dim);

    /** The union of balls, with centres laid out like points. Outside, the level is the distance. */
    static Region balls(double[] centres, double radius) {
        return (points, dim) -> {
            double[] levels = new double[points.length / dim];
            for (int point = 0; point < levels.length; point++) {
                double least = Float.MAX_VALUE; // finite, also without any ball
                for (int at = 0; at < centres.length; at += dim) {
                    double square = 0;
                    for (int axis = 0; axis < dim; axis++) {
                        double offset = points[point * dim + axis] - centres[at + axis];
                        square += offset * offset;
                    }
                    least = Math.min(least, square);
                }
                levels[point] = Math.sqrt(least) - radius;
            }
            return levels;
        };
    }

    /** What lies within reach of the accepted facets. The level is the distance less the reach. */
    static Region near(SimplexMesh mesh, IntPredicate facets, double reach) {
        int[] accepted = IntStream.range(0, mesh.facetCount()).filter(facets).toArray();
        if (accepted.length == 0) {
            return (points, dim) -> DoubleStream.generate(mesh.bounds()::diagonal)
                    .limit(points.length / dim)
                    .toArray();
        }
        var tree = new SimplexTree(mesh.dim(), mesh.coordinates(), Facets.select(mesh, accepted));
        return (points, dim) -> {
            double[] levels = new double[points.length / dim];
            Nearest nearest = tree.newQuery();
            for (int point = 0; point < levels.length; point++) {
                tree.findNearest(points, point * dim, nearest);
                levels[point] = nearest.distance() - reach;
            }
            return levels;
        };
    }

    /**
     * What the cells of a mesh cover, with the signed distance to its walls as the level. Where the mesh ends because the
     * space does, it has no wall: a level of zero along the edge of the space would leave the cells there undecided.
     */
    static Region covered(SimplexMesh mesh, DesignSpace space) {
        var inSpace = new PointLocator(space.filled());
        var inMesh = new PointLocator(mesh);
        double roundOff = 1e-9 * space.size();
        Nearest nearest = inSpace.newQuery();
        Region walls = near(
                mesh,
                facet -> {
                    if (!mesh.isBoundaryFacet(facet)) {
                        return false;
                    }
                    inSpace.findNearest(Facets.pointBeyond(mesh, facet, 1e3 * roundOff), 0, nearest);
                    return nearest.distance() < roundOff;
                },
                0);
        return (points, dim) -> {
            double[] levels = walls.levelsAt(points, dim);
            Nearest cell = inMesh.newQuery();
            for (int point = 0; point < levels.length; point++) {
                inMesh.findNearest(points, point * dim, cell);
                levels[point] = cell.distance() < roundOff ? -levels[point] : cell.distance();
            }
            return levels;
        };
    }

    default Region complement() {
        return (points, dim) -> {
            double[] levels = levelsAt(points, dim);
            Vectors.scale(-1, levels);
            return levels;
        };
    }

    default Region plus(Region other) {
        return (points, dim) -> {
            double[] levels = levelsAt(points, dim), others = other.levelsAt(points, dim);
            Arrays.setAll(levels, point -> Math.min(levels[point], others[point]));
            return levels;
        };
    }

    default Region minus(Region other) {
        return complement().plus(other).complement();
    }

    /** The union with all its mirror images. */
    default Region withImages(List<Fabrication.Mirror> mirrors) {
        Region whole = this;
        for (Fabrication.Mirror mirror : mirrors) {
            Region half = whole;
            whole = half.plus((points, dim) -> half.levelsAt(mirror.reflect(points, dim), dim));
        }
        return whole;
    }
}
