/** Medit's formats for meshes and metrics. */
@NullMarked
package org.thalweg.mesh.internal.io.medit;

import org.jspecify.annotations.NullMarked;
