/** Multigrid for velocity and pressure together, on matrices with four unknowns at each node. */
@NullMarked
package org.thalweg.linalg.internal.coupled;

import org.jspecify.annotations.NullMarked;
