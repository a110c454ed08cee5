/** Meshes of polygons and polyhedra. Start reading at {@link org.thalweg.mesh.internal.poly.PolyMesh}. */
@NullMarked
package org.thalweg.mesh.internal.poly;

import org.jspecify.annotations.NullMarked;
