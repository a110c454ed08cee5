/** Nodes, elements and groups as any format lists them, and the checked mesh that they make. */
@NullMarked
package org.thalweg.mesh.internal.io.element;

import org.jspecify.annotations.NullMarked;
