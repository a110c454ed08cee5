/** The formats of the FVCA benchmarks. */
@NullMarked
package org.thalweg.mesh.internal.io.fvca;

import org.jspecify.annotations.NullMarked;
