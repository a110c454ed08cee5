package org.thalweg.fv.internal.explicit;

/**
 * The arrays that the rates of change depend on, as indices into one {@code double[][]}: first the unknowns, then what the
 * problem gives. The rates are quadratic in all of them together, so a time scheme can combine them alike.
 */
final class Block {
    /** Along the normal of every face. */
    static final int VELOCITY = 0;

    /** In each cell: the pressure less the ambient, or the grand potential. */
    static final int SCALAR = 1;

    /** The unknowns of the {@link HeatSystem}; empty without heat. */
    static final int TEMPERATURE = 2;

    static final int UNKNOWNS = 3;

    /** These four are laid out from the first face on the boundary, and are zero where nothing is given. */
    static final int NORMALS = 3;

    static final int VECTORS = 4;
    static final int PRESSURES = 5;
    static final int ACCELERATIONS = 6;

    /** On each edge: the given velocities' part of its contour. */
    static final int CIRCULATIONS = 7;

    /** On each face; empty without a force. */
    static final int LOAD = 8;

    /** In each cell; empty without a source. */
    static final int SOURCE = 9;

    /** For each part of the boundary: the lagged speed of an opening that absorbs sound. It is constant within a step. */
    static final int LAGGED = 10;

    /** The {@link HeatDrive#blocks}; empty without heat. */
    static final int HEAT_DATA = 11;

    static final int HEAT_SOURCES = 12;

    private Block() {}

    /** New arrays of the same lengths as the first so many blocks. */
    static double[][] like(double[][] blocks, int count) {
        double[][] fresh = new double[count][];
        for (int block = 0; block < count; block++) {
            fresh[block] = new double[blocks[block].length];
        }
        return fresh;
    }
}
