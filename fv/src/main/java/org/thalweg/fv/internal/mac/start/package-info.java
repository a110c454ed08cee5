/** The state of a box at time zero. */
@NullMarked
package org.thalweg.fv.internal.mac.start;

import org.jspecify.annotations.NullMarked;
