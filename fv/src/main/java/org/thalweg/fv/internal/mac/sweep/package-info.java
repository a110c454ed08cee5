/** One stage of a step for the inside of a box, in loops that the compiler vectorises. */
@NullMarked
package org.thalweg.fv.internal.mac.sweep;

import org.jspecify.annotations.NullMarked;
