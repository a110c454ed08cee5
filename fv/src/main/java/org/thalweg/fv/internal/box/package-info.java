/** Matrix-free solvers on tensor-product grids. */
@NullMarked
package org.thalweg.fv.internal.box;

import org.jspecify.annotations.NullMarked;
