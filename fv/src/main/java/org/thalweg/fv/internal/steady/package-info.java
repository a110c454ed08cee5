/** Steady flow by PolyMAC. */
@NullMarked
package org.thalweg.fv.internal.steady;

import org.jspecify.annotations.NullMarked;
