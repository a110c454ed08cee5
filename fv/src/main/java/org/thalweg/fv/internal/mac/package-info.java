/** The explicit methods on a box: staggered, matrix-free, threaded and vectorised. */
@NullMarked
package org.thalweg.fv.internal.mac;

import org.jspecify.annotations.NullMarked;
