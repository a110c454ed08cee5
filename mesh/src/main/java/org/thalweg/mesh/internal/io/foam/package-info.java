/** OpenFOAM's polyMesh. */
@NullMarked
package org.thalweg.mesh.internal.io.foam;

import org.jspecify.annotations.NullMarked;
