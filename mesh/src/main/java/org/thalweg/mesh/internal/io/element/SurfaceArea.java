package org.thalweg.mesh.internal.io.element;

import java.util.Arrays;

/** The area of polygons in space, from their corners. A warped quadrangle counts as bilinear. */
final class SurfaceArea {
    /** Gauss's rule of four points on [0, 1]. The area of a bilinear surface has no closed form. */
    private static final double[] POINTS = {
        0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262
    };

    private static final double[] WEIGHTS = {
        0.17392742256872692, 0.32607257743127305, 0.32607257743127305, 0.17392742256872692
    };

    private final double[] xyz;
    private final int[] nodes;
    private final double[] normal = new double[3];

    private SurfaceArea(double[] xyz, int[] nodes) {
        this.xyz = xyz;
        this.nodes = nodes;
    }

    static double of(Elements cells, double[] xyz) {
        var surface = new SurfaceArea(xyz, cells.nodes());
        return Arrays.stream(cells.kept())
                .mapToDouble(cell -> cells.shape(cell) == Shape.QUADRANGLE
                        ? surface.bilinearArea(cells.start(cell))
                        : surface.area(cells.start(cell), cells.start(cell + 1)))
                .sum();
    }

    private double area(int first, int end) {
        Arrays.fill(normal, 0);
        for (int at = first + 1; at + 1 < end; at++) {
            addCross(first, at, first, at + 1, 0.5);
        }
        return length();
    }

    private double bilinearArea(int first) {
        double area = 0;
        for (int i = 0; i < POINTS.length; i++) {
            for (int j = 0; j < POINTS.length; j++) {
                double u = POINTS[i], v = POINTS[j];
                Arrays.fill(normal, 0);
                addCross(first, first + 1, first, first + 3, (1 - v) * (1 - u));
                addCross(first, first + 1, first + 1, first + 2, (1 - v) * u);
                addCross(first + 3, first + 2, first, first + 3, v * (1 - u));
                addCross(first + 3, first + 2, first + 1, first + 2, v * u);
                area += WEIGHTS[i] * WEIGHTS[j] * length();
            }
        }
        return area;
    }

    /** Adds a multiple of (b - a) x (d - c) to the normal, for four places in the list of nodes. */
    private void addCross(int a, int b, int c, int d, double weight) {
        int p = 3 * nodes[a], q = 3 * nodes[b], r = 3 * nodes[c], s = 3 * nodes[d];
        double ux = xyz[q] - xyz[p], uy = xyz[q + 1] - xyz[p + 1], uz = xyz[q + 2] - xyz[p + 2];
        double vx = xyz[s] - xyz[r], vy = xyz[s + 1] - xyz[r + 1], vz = xyz[s + 2] - xyz[r + 2];
        normal[0] += weight * (uy * vz - uz * vy);
        normal[1] += weight * (uz * vx - ux * vz);
        normal[2] += weight * (ux * vy - uy * vx);
    }

    private double length() {
        return Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
    }
}
