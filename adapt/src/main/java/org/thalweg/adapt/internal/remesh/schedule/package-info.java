/** The order of a remesher's sweeps, which is the same for triangles and tetrahedra. */
@NullMarked
package org.thalweg.adapt.internal.remesh.schedule;

import org.jspecify.annotations.NullMarked;
