/** The staggered equations of a box as a whole, with their stiffness and their figures. */
@NullMarked
package org.thalweg.fv.internal.mac.scheme;

import org.jspecify.annotations.NullMarked;
