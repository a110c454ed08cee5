/** The temperature in the cells of fluid and solid, for all staggered methods. */
@NullMarked
package org.thalweg.fv.internal.heat;

import org.jspecify.annotations.NullMarked;
