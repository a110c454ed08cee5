/** Tensor-product grids, which store only their grid lines. */
@NullMarked
package org.thalweg.mesh.internal.box;

import org.jspecify.annotations.NullMarked;
