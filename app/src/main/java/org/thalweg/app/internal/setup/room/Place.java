package org.thalweg.app.internal.setup.room;

import java.util.Optional;
import org.thalweg.physics.internal.Boundary;

/**
 * A port, or a space through which a channel may pass.
 *
 * @param needsFlow whether it is a port that has to be joined to one of the other role
 */
record Place(Optional<Boundary> port, boolean needsFlow) {
    static final Place PASSAGE = new Place(Optional.empty(), false);
}
