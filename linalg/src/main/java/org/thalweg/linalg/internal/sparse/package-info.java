/** Sparse matrices of numbers and of dense blocks, on flat arrays. */
@NullMarked
package org.thalweg.linalg.internal.sparse;

import org.jspecify.annotations.NullMarked;
