/** Explicit pseudo-compressible steps on the operators of PolyMAC, for any mesh. */
@NullMarked
package org.thalweg.fv.internal.explicit;

import org.jspecify.annotations.NullMarked;
