/** The sides of a box: what is given on them, their faces and their ghosts. */
@NullMarked
package org.thalweg.fv.internal.mac.side;

import org.jspecify.annotations.NullMarked;
