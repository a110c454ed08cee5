package org.thalweg.fv.internal.boundary;

import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.IllPosedException;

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
    /** The pressure is given, and the tangential velocity is that of the cell inside, but for what its condition adds. */
    OUTLET;

    public static FaceKind of(Boundary boundary) {
        if (boundary.condition() instanceof Condition.Pressure open) {
            if (boundary.role() == Boundary.Role.INLET && open.opening() == Condition.Opening.TRACTION_FREE) {
                throw new IllPosedException(boundary.description() + " is traction-free, but a staggered method lets"
                        + " fluid enter at right angles; use the do-nothing condition, or the method vms");
            }
            return boundary.role() == Boundary.Role.INLET ? PRESSURE_INLET : OUTLET;
        }
        if (boundary.condition() instanceof Condition.Periodic) {
            return INNER;
        }
        return boundary.condition() instanceof Condition.Slip ? SLIP : VELOCITY;
    }

    /** Refuses an opening that needs more than its given pressure and the velocity of the cell inside. */
    public static void requireBare(Boundary boundary) {
        if (boundary.condition() instanceof Condition.Pressure open
                && (open.opening().extrapolates() || open.opening() == Condition.Opening.TRACTION_FREE)) {
            throw new IllPosedException(
                    boundary.description() + " is " + open.opening().key() + ", but an explicit"
                            + " method must be told the pressure of the sound that comes in; use the condition do-nothing or"
                            + " non-reflecting, or the method polymac or vms");
        }
    }

    public boolean isOpen() {
        return this == PRESSURE_INLET || this == OUTLET;
    }

    /** Whether the normal velocity is an unknown. */
    public boolean isFree() {
        return this == INNER || isOpen();
    }
}
