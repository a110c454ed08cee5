package org.thalweg.mesh.internal.family;

import java.util.Arrays;
import org.thalweg.linalg.internal.Vectors;

/**
 * A box round the origin, cut by half-spaces in general position. Each corner is kept as the three planes that meet in
 * it, all in the same sense of rotation (Ray et al., Meshless Voronoi on the GPU, ACM Trans. Graph. 37, 2018).
 */
final class ClippedBox {
    /** The first planes are the box's sides, numbered {@code 2 * axis}, plus one for the high one. */
    static final int SIDES = 6;

    private final int[] planeNames;

    /** {@code [plane * 4 + k]}: the outward normal n, then d, for the half-space {@code n . x <= d}. */
    private final double[] planes;

    /** Both {@code [corner * 3 + k]}. */
    private final int[] cornerToPlanes;

    private final double[] positions;
    private final int[] cutOff; // scratch, laid out as cornerToPlanes
    private int planeCount;
    private int cornerCount;

    ClippedBox(int mostCuts) {
        int most = SIDES + mostCuts;
        planeNames = new int[most];
        planes = new double[4 * most];
        // By Euler's formula there are fewer than two corners to a face.
        cornerToPlanes = new int[6 * most];
        positions = new double[6 * most];
        cutOff = new int[6 * most];
    }

    /** Starts again from a whole box, whose sides are named from {@code firstName} up. */
    void reset(double[] min, double[] max, int firstName) {
        Arrays.fill(planes, 0, 4 * SIDES, 0);
        for (int side = 0; side < SIDES; side++) {
            planeNames[side] = firstName + side;
            planes[4 * side + side / 2] = side % 2 == 0 ? -1 : 1;
            planes[4 * side + 3] = side % 2 == 0 ? -min[side / 2] : max[side / 2];
        }
        planeCount = SIDES;
        cornerCount = 0;
        for (int corner = 0; corner < 8; corner++) {
            int x = corner & 1, y = 2 + (corner >> 1 & 1), z = 4 + (corner >> 2);
            boolean mirrored = Integer.bitCount(corner) % 2 == 0;
            addCorner(x, mirrored ? z : y, mirrored ? y : z);
        }
    }

    /** Cuts off what is nearer to a point than to the origin. */
    void keepNearerThan(double[] point, int name) {
        double limit = Vectors.dot(point, 0, point, 0, 3) / 2;
        int kept = 0, lost = 0;
        for (int at = 0; at < 3 * cornerCount; at += 3) {
            if (Vectors.dot(positions, at, point, 0, 3) > limit) {
                System.arraycopy(cornerToPlanes, at, cutOff, lost, 3);
                lost += 3;
            } else {
                if (lost > 0) {
                    System.arraycopy(cornerToPlanes, at, cornerToPlanes, kept, 3);
                    System.arraycopy(positions, at, positions, kept, 3);
                }
                kept += 3;
            }
        }
        if (lost == 0) {
            return;
        }
        int plane = planeCount++;
        planeNames[plane] = name;
        System.arraycopy(point, 0, planes, 4 * plane, 3);
        planes[4 * plane + 3] = limit;
        cornerCount = kept / 3;
        for (int at = 0; at < lost; at++) {
            // An edge that loses only one end gets a new one on the plane.
            if (find(cutOff, lost, cutOff[next(at)], cutOff[at]) < 0) {
                addCorner(cutOff[at], cutOff[next(at)], plane);
            }
        }
    }

    int cornerCount() {
        return cornerCount;
    }

    double position(int corner, int axis) {
        return positions[3 * corner + axis];
    }

    /** The name of one of the three planes through a corner. */
    int planeName(int corner, int k) {
        return planeNames[cornerToPlanes[3 * corner + k]];
    }

    /** The corners round each face. */
    int[][] rings() {
        int[][] rings = new int[planeCount][];
        int[] ring = new int[cornerCount];
        boolean[] done = new boolean[planeCount];
        int faces = 0;
        for (int start = 0; start < 3 * cornerCount; start++) {
            int plane = cornerToPlanes[start], length = 0;
            for (int at = start; !done[plane]; done[plane] = at == start) {
                ring[length++] = at / 3;
                at = find(cornerToPlanes, 3 * cornerCount, plane, cornerToPlanes[next(next(at))]);
            }
            if (length > 0) {
                rings[faces++] = Arrays.copyOf(ring, length);
            }
        }
        return Arrays.copyOf(rings, faces);
    }

    /** Where in some triples one plane is followed by another, or -1. */
    private static int find(int[] triples, int length, int plane, int follower) {
        for (int at = 0; at < length; at++) {
            if (triples[at] == plane && triples[next(at)] == follower) {
                return at;
            }
        }
        return -1;
    }

    private static int next(int at) {
        return at % 3 == 2 ? at - 2 : at + 1;
    }

    /** Finds the position by Cramer's rule. */
    private void addCorner(int a, int b, int c) {
        int at = 3 * cornerCount++;
        cornerToPlanes[at] = a;
        cornerToPlanes[at + 1] = b;
        cornerToPlanes[at + 2] = c;
        double determinant = 0;
        for (int axis = 0; axis < 3; axis++) {
            determinant += planes[4 * a + axis] * cross(b, c, axis);
        }
        for (int axis = 0; axis < 3; axis++) {
            double sum = planes[4 * a + 3] * cross(b, c, axis)
                    + planes[4 * b + 3] * cross(c, a, axis)
                    + planes[4 * c + 3] * cross(a, b, axis);
            positions[at + axis] = sum / determinant;
        }
    }

    private double cross(int a, int b, int axis) {
        int i = (axis + 1) % 3, j = (axis + 2) % 3;
        return planes[4 * a + i] * planes[4 * b + j] - planes[4 * a + j] * planes[4 * b + i];
    }
}
