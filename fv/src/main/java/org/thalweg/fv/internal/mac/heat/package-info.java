/** The temperature of a box, and its buoyancy. */
@NullMarked
package org.thalweg.fv.internal.mac.heat;

import org.jspecify.annotations.NullMarked;
