/** The one benchmark that runs the product and its peers in turn, and prints ratios against targets. */
@NullMarked
package org.thalweg.bench.internal.suite;

import org.jspecify.annotations.NullMarked;
