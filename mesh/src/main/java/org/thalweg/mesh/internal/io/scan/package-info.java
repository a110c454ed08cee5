/** The bytes, words and numbers of a mesh file, and the limits on them. */
@NullMarked
package org.thalweg.mesh.internal.io.scan;

import org.jspecify.annotations.NullMarked;
