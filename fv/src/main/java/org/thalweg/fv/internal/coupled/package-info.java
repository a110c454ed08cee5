/** Velocity, vorticity and pressure as one linear system, and its solvers. */
@NullMarked
package org.thalweg.fv.internal.coupled;

import org.jspecify.annotations.NullMarked;
