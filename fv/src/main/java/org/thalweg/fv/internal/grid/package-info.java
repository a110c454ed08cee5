/** The cells, faces and edges that carry the unknowns of a staggered scheme. */
@NullMarked
package org.thalweg.fv.internal.grid;

import org.jspecify.annotations.NullMarked;
