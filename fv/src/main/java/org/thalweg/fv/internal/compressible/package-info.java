/** Pseudo-compressible flow, whatever the grid: its equations, its speed of sound and its stable step. */
@NullMarked
package org.thalweg.fv.internal.compressible;

import org.jspecify.annotations.NullMarked;
