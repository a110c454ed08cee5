/** A mutable tetrahedral mesh and the local operations that fit it to a metric. */
@NullMarked
package org.thalweg.adapt.internal.remesh.tetrahedron;

import org.jspecify.annotations.NullMarked;
