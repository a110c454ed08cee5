/** Boundary groups that are found by position, on a mesh that was made elsewhere. */
@NullMarked
package org.thalweg.mesh.internal.boundary;

import org.jspecify.annotations.NullMarked;
