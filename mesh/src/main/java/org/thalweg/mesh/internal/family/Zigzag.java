package org.thalweg.mesh.internal.family;

/**
 * A distortion after Kershaw (J. Comput. Phys. 39, 1981). The planes across x stay flat, while the middle plane across
 * each other axis zigzags along x and squeezes the bricks on either side of it. Every kink lies on a plane of the
 * lattice, so faces are planar. The squeeze (0.15 to 0.85) and the steepest slope (5.6, or 80 degrees, in a quarter of
 * the cells) are those of the FVCA6 meshes.
 */
final class Zigzag implements Warp {
    /** The straight pieces of one zigzag. */
    static final int PIECES = 4;

    /** Where the kinks are along x, and where the middle plane is there, in a unit box. */
    private static final double[] KINKS = {0, 0.25, 0.375, 0.75, 1};

    private static final double[] MIDDLES = {0.5, 0.85, 0.15, 0.85, 0.5};

    private final Lattice lattice;

    /** For each axis and each plane across it, how many pieces lie before the plane. */
    private final double[][] phases;

    private final double[] halves = {0, 0.5, 1}; // scratch: the two pieces across the zigzag

    Zigzag(Lattice lattice) {
        this.lattice = lattice;
        this.phases = new double[lattice.dim()][];
        for (int axis = 0; axis < lattice.dim(); axis++) {
            phases[axis] = phases(lattice.bricks(axis), pieces(axis) * lattice.repeats(axis, pieces(axis)));
        }
    }

    private static int pieces(int axis) {
        return axis == 0 ? PIECES : 2;
    }

    /** Shares the bricks out among the pieces, as evenly as whole numbers allow. */
    private static double[] phases(int bricks, int pieces) {
        double[] phases = new double[bricks + 1];
        for (int piece = 0, from = 0; piece < pieces; piece++) {
            int to = (int) ((piece + 1L) * bricks / pieces);
            for (int plane = from; plane <= to; plane++) {
                phases[plane] = piece + (double) (plane - from) / (to - from);
            }
            from = to;
        }
        return phases;
    }

    @Override
    public void move(int node, double[] point) {
        halves[1] = interpolate(MIDDLES, phases[0][lattice.index(node, 0)]);
        for (int axis = 0; axis < lattice.dim(); axis++) {
            double phase = phases[axis][lattice.index(node, axis)];
            double patterns = Math.floor(phase / pieces(axis)) + interpolate(axis == 0 ? KINKS : halves, phase);
            point[axis] = patterns * lattice.bricks(axis) / lattice.repeats(axis, pieces(axis));
        }
    }

    /** The broken line through the values at whole phases, begun afresh after its last piece. */
    private static double interpolate(double[] values, double phase) {
        int piece = (int) phase % (values.length - 1);
        return values[piece] + (phase % 1) * (values[piece + 1] - values[piece]);
    }
}
