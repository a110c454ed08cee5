package org.thalweg.physics.internal.zone;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.SimplexGeometry;
import org.thalweg.physics.internal.field.ScalarField;

/**
 * Integrates a density times each linear shape function over the part of a simplex that lies in a zone. The simplex is cut
 * at the zone's sides, so the result is exact for a linear density, and changes smoothly as the corners move. For one thread.
 */
final class CellLoads {
    private final Zone zone;
    private final ScalarField density;
    private final double time;
    private final int dim;
    private final int count;
    private final int[] inOrder;

    /** A part of the simplex is the barycentric coordinates of its corners, one row each. This is the whole. */
    private final double[] whole;

    /** The rule of second degree has a point for each corner, with this weight on it and {@link #far} on the others. */
    private final double near;

    private final double far;
    private final double[] min;
    private final double[] max;
    private final double[] weights;
    private final double[] point;

    CellLoads(Zone zone, ScalarField density, double time, int dim) {
        this.zone = zone;
        this.density = density;
        this.time = time;
        this.dim = dim;
        count = dim + 1;
        inOrder = IntStream.range(0, count).toArray();
        whole = new double[count * count];
        Arrays.setAll(whole, at -> at % (count + 1) == 0 ? 1 : 0);
        far = (1 - 1 / Math.sqrt(dim + 2)) / count;
        near = 1 - dim * far;
        min = new double[dim];
        max = new double[dim];
        weights = new double[count];
        point = new double[dim];
    }

    /** Takes the coordinates of the corners. Returns false only if the simplex lies outside the zone. */
    boolean fill(double[] corners, int label, double[] out) {
        Arrays.fill(out, 0);
        if (!(zone instanceof Zone.Pieces all)) {
            boolean isInside =
                    !(zone instanceof Zone.Cells cells) || cells.labels().contains(label);
            if (isInside) {
                add(corners, whole, volumeOf(corners), out);
            }
            return isInside;
        }
        Arrays.fill(min, Double.POSITIVE_INFINITY);
        Arrays.fill(max, Double.NEGATIVE_INFINITY);
        for (int at = 0; at < corners.length; at += dim) {
            Bounds.widen(min, max, corners, at);
        }
        boolean isNear = false;
        for (Convex piece : all.pieces()) {
            if (!piece.misses(min, max)) {
                isNear = true;
                clip(corners, piece, 0, whole, volumeOf(corners), out);
            }
        }
        return isNear;
    }

    private double volumeOf(double[] corners) {
        return Math.abs(SimplexGeometry.signedMeasure(dim, corners, inOrder, 0));
    }

    /** Adds what is left of a part after cutting at this side and at all later ones. */
    private void clip(double[] corners, Convex piece, int side, double[] part, double volume, double[] out) {
        if (side == piece.sideCount()) {
            add(corners, part, volume, out);
            return;
        }
        double[] depths = new double[count];
        for (int corner = 0; corner < count; corner++) {
            double depth = piece.depth(side, corners, corner * dim);
            for (int own = 0; own < count; own++) {
                depths[own] += part[own * count + corner] * depth;
            }
        }
        split(corners, piece, side, part, depths, volume, out);
    }

    /** Splits an edge that crosses the side, until none does. */
    private void split(
            double[] corners, Convex piece, int side, double[] part, double[] depths, double volume, double[] out) {
        int inside = 0, outside = 0;
        for (int own = 1; own < count; own++) {
            inside = depths[own] > depths[inside] ? own : inside;
            outside = depths[own] < depths[outside] ? own : outside;
        }
        if (depths[inside] <= 0) {
            return;
        }
        if (depths[outside] >= 0) {
            clip(corners, piece, side + 1, part, volume, out);
            return;
        }
        double share = depths[inside] / (depths[inside] - depths[outside]);
        for (int replaced : new int[] {outside, inside}) {
            double[] half = part.clone(), halfDepths = depths.clone();
            for (int corner = 0; corner < count; corner++) {
                half[replaced * count + corner] =
                        (1 - share) * part[inside * count + corner] + share * part[outside * count + corner];
            }
            halfDepths[replaced] = 0;
            split(corners, piece, side, half, halfDepths, volume * (replaced == outside ? share : 1 - share), out);
        }
    }

    private void add(double[] corners, double[] part, double volume, double[] out) {
        for (int nearest = 0; nearest < count; nearest++) {
            Arrays.fill(point, 0);
            for (int corner = 0; corner < count; corner++) {
                weights[corner] = 0;
                for (int own = 0; own < count; own++) {
                    weights[corner] += (own == nearest ? near : far) * part[own * count + corner];
                }
                for (int axis = 0; axis < dim; axis++) {
                    point[axis] += weights[corner] * corners[corner * dim + axis];
                }
            }
            double load = volume / count * density.at(point, time);
            for (int corner = 0; corner < count; corner++) {
                out[corner] += load * weights[corner];
            }
        }
    }
}
