/**
 * The mesh families of the FVCA benchmarks, on any box. Each is a {@link Lattice} of bricks, a {@link Warp} of its
 * points, and a way to make cells of the bricks, drawn on a {@link Canvas}; {@link Family} names the combinations.
 */
@NullMarked
package org.thalweg.mesh.internal.family;

import org.jspecify.annotations.NullMarked;
