/** Temperature on linear elements, in fluid, solid and a base plate, and its derivatives. */
@NullMarked
package org.thalweg.fem.internal.heat;

import org.jspecify.annotations.NullMarked;
