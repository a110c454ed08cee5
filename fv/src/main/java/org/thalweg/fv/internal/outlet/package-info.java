/** What the conditions at outlets add to the staggered equations, beyond their given pressure. */
@NullMarked
package org.thalweg.fv.internal.outlet;

import org.jspecify.annotations.NullMarked;
