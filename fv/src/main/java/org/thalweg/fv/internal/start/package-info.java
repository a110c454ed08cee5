/** The state from which an incompressible flow starts, and the projection that finds it. */
@NullMarked
package org.thalweg.fv.internal.start;

import org.jspecify.annotations.NullMarked;
