package org.thalweg.fv.internal.boundary;

/** What holds on a face. */
public enum FaceKind {
    /** Between two cells, perhaps across a periodic side. */
    INNER,
    /** The whole velocity is given. */
    VELOCITY,
    /** No flow through the face, and no vorticity along it. */
    SLIP,
    /** The pressure is given, and the velocity is normal. */
    PRESSURE_INLET,
    /** The pressure is given, and the tangential velocity is that of the cell inside. */
    OUTLET;

    public boolean isOpen() {
        return this == PRESSURE_INLET || this == OUTLET;
    }

    /** Whether the normal velocity is an unknown. */
    public boolean isFree() {
        return this == INNER || isOpen();
    }
}
