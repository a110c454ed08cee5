/** Iterative solvers for saddle-point systems whose leading block is a mass matrix. */
@NullMarked
package org.thalweg.linalg.internal.saddle;

import org.jspecify.annotations.NullMarked;
