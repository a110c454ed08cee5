/** SU2's native mesh format. */
@NullMarked
package org.thalweg.mesh.internal.io.su2;

import org.jspecify.annotations.NullMarked;
