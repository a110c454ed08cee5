/** The search for a steady state, whatever the discretisation. */
@NullMarked
package org.thalweg.physics.internal.steady;

import org.jspecify.annotations.NullMarked;
