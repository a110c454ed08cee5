/** The surfaces, ridges and corners of a tetrahedral mesh, and the smooth shapes that they sample. */
@NullMarked
package org.thalweg.adapt.internal.remesh.surface;

import org.jspecify.annotations.NullMarked;
