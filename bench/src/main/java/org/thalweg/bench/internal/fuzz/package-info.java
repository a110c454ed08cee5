/** Feeds every parser damaged copies of good files, and asks for a result or a clean refusal. */
@NullMarked
package org.thalweg.bench.internal.fuzz;

import org.jspecify.annotations.NullMarked;
