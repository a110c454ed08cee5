package org.thalweg.mesh.internal.poly;

import org.thalweg.linalg.internal.Adjacency;

/**
 * Cuts polygons into triangles on their own vertices, making the worst triangle as good as it can be, by dynamic
 * programming (Klincsek, Ann. Discrete Math. 9, 1980). Straight and reflex angles thus give no flat or inverted
 * triangle. The result depends on the polygon's shape alone, not on its position, numbering or direction, so that faces
 * on opposite sides of a box are cut alike. One instance per thread.
 */
final class RingTriangulation {
    /** Vertices are ranked along this direction, to which no edge of a regular mesh is perpendicular. */
    private static final double[] RANKING = {1, Math.sqrt(2), Math.PI / 2};

    /** One cut must beat another by this factor, so that rounding does not choose between equals. */
    private static final double CLEARLY = 1 + 1e-4;

    /**
     * In 3D the fan from the lowest vertex is kept if it is this good beside the best cut. Where all faces are such
     * fans, a convex cell splits without an added vertex (Dompierre et al., 8th Int. Meshing Roundtable, 1999).
     */
    private static final double GOOD_FAN = 0.9;

    private final double[] x;
    private final int dim;
    private final double[] normal = {0, 0, 1};
    private int count;
    private boolean reversed;
    private int[] ring = new int[0];
    /** For the part of the ring from i to j, at {@code [i * count + j]}: its quality, and the apex over (i, j). */
    private double[] quality = new double[0];

    private int[] apex = new int[0];

    private RingTriangulation(double[] coordinates, int dim) {
        this.x = coordinates;
        this.dim = dim;
    }

    /**
     * The triangles of each cell in 2D, or of each face in 3D, turning as their ring does. A row holds three vertices
     * for each triangle.
     */
    static Adjacency of(PolyMesh mesh) {
        Adjacency rings = mesh.dim() == 2 ? mesh.cellToVertices() : mesh.faceToVertices();
        int[] offsets = new int[rings.rowCount() + 1];
        int[] triangles = new int[3 * (rings.targets().length - 2 * rings.rowCount())];
        var cutter = new RingTriangulation(mesh.coordinates(), mesh.dim());
        for (int row = 0; row < rings.rowCount(); row++) {
            if (mesh.dim() == 3) {
                System.arraycopy(mesh.faceNormals(), 3 * row, cutter.normal, 0, 3);
            }
            cutter.load(rings, row);
            cutter.choose();
            offsets[row + 1] = cutter.write(0, cutter.count - 1, triangles, offsets[row]);
        }
        return new Adjacency(offsets, triangles);
    }

    /** Starts at the lowest vertex and heads for the lower of its neighbours. */
    private void load(Adjacency rings, int row) {
        int start = rings.start(row), lowest = 0;
        count = rings.end(row) - start;
        if (ring.length < count) {
            ring = new int[count];
            quality = new double[count * count];
            apex = new int[count * count];
        }
        for (int k = 1; k < count; k++) {
            lowest = isLower(rings.target(start + k), rings.target(start + lowest)) ? k : lowest;
        }
        reversed =
                isLower(rings.target(start + (lowest + count - 1) % count), rings.target(start + (lowest + 1) % count));
        for (int k = 0; k < count; k++) {
            ring[k] = rings.target(start + (lowest + (reversed ? count - k : k)) % count);
        }
    }

    private boolean isLower(int vertex, int other) {
        double height = 0;
        for (int axis = 0; axis < dim; axis++) {
            height += RANKING[axis] * (x[vertex * dim + axis] - x[other * dim + axis]);
        }
        return height < 0;
    }

    private void choose() {
        for (int span = 1; span < count; span++) {
            for (int i = 0, j = span; j < count; i++, j++) {
                double best = span == 1 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
                for (int k = j - 1; k > i; k--) {
                    double worst = Math.min(shape(i, k, j), Math.min(quality[i * count + k], quality[k * count + j]));
                    if (worst > (best > 0 ? CLEARLY * best : best)) {
                        best = worst;
                        apex[i * count + j] = k;
                    }
                }
                quality[i * count + j] = best;
            }
        }
        if (dim == 3 && fanQuality() >= GOOD_FAN * quality[count - 1] / CLEARLY) {
            for (int j = 2; j < count; j++) {
                apex[j] = j - 1;
            }
        }
    }

    private double fanQuality() {
        double worst = Double.POSITIVE_INFINITY;
        for (int j = 2; j < count; j++) {
            worst = Math.min(worst, shape(0, j - 1, j));
        }
        return worst;
    }

    /** The signed area, seen along the normal, over the sum of the squared sides. */
    private double shape(int i, int k, int j) {
        int o = ring[i] * dim, a = ring[k] * dim, b = ring[j] * dim;
        double ax = x[a] - x[o], ay = x[a + 1] - x[o + 1], az = dim == 2 ? 0 : x[a + 2] - x[o + 2];
        double bx = x[b] - x[o], by = x[b + 1] - x[o + 1], bz = dim == 2 ? 0 : x[b + 2] - x[o + 2];
        double area =
                normal[0] * (ay * bz - az * by) + normal[1] * (az * bx - ax * bz) + normal[2] * (ax * by - ay * bx);
        double sides = ax * (ax - bx) + ay * (ay - by) + az * (az - bz) + bx * bx + by * by + bz * bz;
        return (reversed ? -area : area) / sides;
    }

    /** Writes the triangles between i and j from {@code out[at]} on, and returns where they end. */
    private int write(int i, int j, int[] out, int at) {
        if (j - i < 2) {
            return at;
        }
        int k = apex[i * count + j];
        out[at] = ring[i];
        out[at + 1] = ring[reversed ? j : k];
        out[at + 2] = ring[reversed ? k : j];
        return write(k, j, out, write(i, k, out, at + 3));
    }
}
