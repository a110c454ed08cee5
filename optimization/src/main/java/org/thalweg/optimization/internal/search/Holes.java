package org.thalweg.optimization.internal.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.shape.DesignSpace;
import org.thalweg.optimization.internal.shape.Fabrication;
import org.thalweg.optimization.internal.shape.Mouths;
import org.thalweg.optimization.internal.shape.Region;

/** Solid islands all over the space, between which a descent picks its channels. */
final class Holes {
    /** The spacing in widths of the widest port, and the fewest and most holes across the space. */
    private static final double SPACING = 1.5, FEWEST = 3, MOST = 8;

    /** In spacings. Shifted holes may touch, but not form a wall. */
    private static final double RADIUS = 0.3, MAX_SHIFT = 0.25;

    /** Of the room that a pitch has beyond the least widths: what goes to the pin. */
    private static final double PIN_SHARE = 0.6;

    private Holes() {}

    /** A lattice about the middle of the space. Any seed but zero shifts each hole at random. */
    static Region in(DesignSpace space, int seed) {
        int dim = space.filled().dim();
        double wanted = SPACING * Collections.max(space.portWidths().values());
        double spacing = Math.max(space.size() / MOST, Math.min(space.size() / FEWEST, wanted));
        double[] centres = shifted(lattice(space.filled().bounds(), dim, spacing, false), spacing, MAX_SHIFT, seed);
        return clearOfPorts(space, centres, RADIUS * spacing);
    }

    /** The same as closely as they can be made and resolved, with the room to spare shared between pins and channels. */
    static Region asPins(DesignSpace space, int seed) {
        SimplexMesh mesh = space.filled();
        Fabrication least = space.conduction().orElseThrow().fabrication();
        double pitch = space.pitch(), spare = pitch - least.minWidth() - least.minWall();
        double radius = (least.minWall() + PIN_SHARE * spare) / 2;
        double[] centres = shifted(lattice(mesh.bounds(), mesh.dim(), pitch, true), spare, (1 - PIN_SHARE) / 2, seed);
        Region margin = Region.near(mesh, facet -> true, radius + least.minWall() + least.minWidth());
        return clearOfPorts(space, outside(margin, 0, centres, mesh.dim()), radius);
    }

    private static double[] shifted(double[] centres, double unit, double most, int seed) {
        var random = new Random(seed);
        return seed == 0
                ? centres
                : Arrays.stream(centres)
                        .map(x -> x + unit * random.nextDouble(-most, most))
                        .toArray();
    }

    private static Region clearOfPorts(DesignSpace space, double[] centres, double radius) {
        Region mouths = space.aroundMouths(Mouths.APRON);
        return Region.balls(outside(mouths, radius, centres, space.filled().dim()), radius);
    }

    private static double[] outside(Region region, double clearance, double[] centres, int dim) {
        double[] levels = region.levelsAt(centres, dim);
        return IntStream.range(0, centres.length)
                .filter(at -> levels[at / dim] > clearance)
                .mapToDouble(at -> centres[at])
                .toArray();
    }

    /** Staggered, every other column is shifted by half the spacing, and the columns close up to form triangles. */
    private static double[] lattice(Bounds bounds, int dim, double spacing, boolean isStaggered) {
        double[] steps = new double[dim];
        Arrays.setAll(steps, axis -> isStaggered && axis == 0 ? spacing * Math.sqrt(0.75) : spacing);
        int[] counts = new int[dim];
        Arrays.setAll(counts, axis -> (int) Math.max(1, Math.round(bounds.extent(axis) / steps[axis])));
        double[] centres = new double[dim * Arrays.stream(counts).reduce(1, Math::multiplyExact)];
        for (int at = 0; at < centres.length; at += dim) {
            int index = at / dim;
            double shift = isStaggered ? index % counts[0] % 2 / 2.0 : 0;
            for (int axis = 0; axis < dim; axis++) {
                double fromMiddle = index % counts[axis] - (counts[axis] - 1) / 2.0 + (axis == 1 ? shift : 0);
                centres[at + axis] = bounds.min(axis) + bounds.extent(axis) / 2 + steps[axis] * fromMiddle;
                index /= counts[axis];
            }
        }
        return centres;
    }
}
