package org.thalweg.linalg.internal.coupled;

/**
 * Arithmetic on row-major blocks of 4 by 4 numbers and on vectors of four numbers for each node, both addressed by their
 * number in a flat array. It is written out because loops this short cost more than their arithmetic.
 */
final class Quads {
    static final int SIDE = 4;
    static final int AREA = SIDE * SIDE;

    private Quads() {}

    /** {@code y[node] = b[node] - sum of a[block] x[columns[block]]} over a range of blocks. The vectors may be one. */
    static void subtractRow(double[] b, double[] a, int[] columns, int from, int to, double[] x, double[] y, int node) {
        int row = node * SIDE;
        double y0 = b[row], y1 = b[row + 1], y2 = b[row + 2], y3 = b[row + 3];
        for (int block = from; block < to; block++) {
            int at = block * AREA, column = columns[block] * SIDE;
            double x0 = x[column], x1 = x[column + 1], x2 = x[column + 2], x3 = x[column + 3];
            y0 -= (a[at] * x0 + a[at + 1] * x1) + (a[at + 2] * x2 + a[at + 3] * x3);
            y1 -= (a[at + 4] * x0 + a[at + 5] * x1) + (a[at + 6] * x2 + a[at + 7] * x3);
            y2 -= (a[at + 8] * x0 + a[at + 9] * x1) + (a[at + 10] * x2 + a[at + 11] * x3);
            y3 -= (a[at + 12] * x0 + a[at + 13] * x1) + (a[at + 14] * x2 + a[at + 15] * x3);
        }
        y[row] = y0;
        y[row + 1] = y1;
        y[row + 2] = y2;
        y[row + 3] = y3;
    }

    /** {@code y[yNode] = a[block] x[xNode]}. The vectors may be one. */
    static void multiply(double[] a, int block, double[] x, int xNode, double[] y, int yNode) {
        int at = block * AREA, column = xNode * SIDE, row = yNode * SIDE;
        double x0 = x[column], x1 = x[column + 1], x2 = x[column + 2], x3 = x[column + 3];
        y[row] = (a[at] * x0 + a[at + 1] * x1) + (a[at + 2] * x2 + a[at + 3] * x3);
        y[row + 1] = (a[at + 4] * x0 + a[at + 5] * x1) + (a[at + 6] * x2 + a[at + 7] * x3);
        y[row + 2] = (a[at + 8] * x0 + a[at + 9] * x1) + (a[at + 10] * x2 + a[at + 11] * x3);
        y[row + 3] = (a[at + 12] * x0 + a[at + 13] * x1) + (a[at + 14] * x2 + a[at + 15] * x3);
    }

    /** {@code y[yNode] += transpose(a[block]) x[xNode]}. */
    static void addTransposed(double[] a, int block, double[] x, int xNode, double[] y, int yNode) {
        int column = xNode * SIDE;
        addRows(x[column], x[column + 1], x[column + 2], x[column + 3], a, block * AREA, y, yNode * SIDE);
    }

    /** {@code c[out] += sign * a[left] b[right]}. */
    static void addProduct(double sign, double[] a, int left, double[] b, int right, double[] c, int out) {
        for (int row = 0; row < AREA; row += SIDE) {
            int at = left * AREA + row;
            addRows(
                    sign * a[at],
                    sign * a[at + 1],
                    sign * a[at + 2],
                    sign * a[at + 3],
                    b,
                    right * AREA,
                    c,
                    out * AREA + row);
        }
    }

    /** {@code c[out] += transpose(a[left]) b[right]}. */
    static void addTransposedProduct(double[] a, int left, double[] b, int right, double[] c, int out) {
        for (int row = 0; row < SIDE; row++) {
            int at = left * AREA + row;
            addRows(a[at], a[at + 4], a[at + 8], a[at + 12], b, right * AREA, c, out * AREA + row * SIDE);
        }
    }

    /** Adds a combination of the rows of the block that starts at {@code b[at]} to the four numbers from {@code c[to]}. */
    private static void addRows(double w0, double w1, double w2, double w3, double[] b, int at, double[] c, int to) {
        c[to] += (w0 * b[at] + w1 * b[at + 4]) + (w2 * b[at + 8] + w3 * b[at + 12]);
        c[to + 1] += (w0 * b[at + 1] + w1 * b[at + 5]) + (w2 * b[at + 9] + w3 * b[at + 13]);
        c[to + 2] += (w0 * b[at + 2] + w1 * b[at + 6]) + (w2 * b[at + 10] + w3 * b[at + 14]);
        c[to + 3] += (w0 * b[at + 3] + w1 * b[at + 7]) + (w2 * b[at + 11] + w3 * b[at + 15]);
    }
}
