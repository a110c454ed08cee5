/** Designs channels in random spaces with the default settings, and counts the runs that end well. */
@NullMarked
package org.thalweg.bench.internal.designs;

import org.jspecify.annotations.NullMarked;
