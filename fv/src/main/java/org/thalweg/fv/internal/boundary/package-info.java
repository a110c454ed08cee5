/** Boundary conditions on a staggered grid. */
@NullMarked
package org.thalweg.fv.internal.boundary;

import org.jspecify.annotations.NullMarked;
