/** The geometry mesh of a 3D box with ports, leads and regions. */
@NullMarked
package org.thalweg.mesh.internal.generate.cuboid;

import org.jspecify.annotations.NullMarked;
