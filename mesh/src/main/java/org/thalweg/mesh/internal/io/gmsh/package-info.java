/** Gmsh's MSH format. */
@NullMarked
package org.thalweg.mesh.internal.io.gmsh;

import org.jspecify.annotations.NullMarked;
