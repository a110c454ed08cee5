/** How the staggered fields of a box are stored, and walked over. */
@NullMarked
package org.thalweg.fv.internal.mac.layout;

import org.jspecify.annotations.NullMarked;
