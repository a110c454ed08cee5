/** The published schemes with all unknowns at the nodes of a uniform box: leapfrog and MacCormack. */
@NullMarked
package org.thalweg.fv.internal.nodal;

import org.jspecify.annotations.NullMarked;
