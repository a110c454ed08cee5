/** Classical algebraic multigrid. */
@NullMarked
package org.thalweg.linalg.internal.multigrid;

import org.jspecify.annotations.NullMarked;
