/** Benchmarks of the linear solvers, and of the product as a user runs it, in turn with another program. */
@NullMarked
package org.thalweg.bench.internal;

import org.jspecify.annotations.NullMarked;
