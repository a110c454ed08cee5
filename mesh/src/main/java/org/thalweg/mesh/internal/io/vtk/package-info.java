/** VTK's XML format for unstructured grids. */
@NullMarked
package org.thalweg.mesh.internal.io.vtk;

import org.jspecify.annotations.NullMarked;
