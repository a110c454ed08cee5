/** Parts of space that need not follow a mesh's cells, and exact integrals over them. */
@NullMarked
package org.thalweg.physics.internal.zone;

import org.jspecify.annotations.NullMarked;
