/** The multifrontal LU factorisation and its symbolic analysis. */
@NullMarked
package org.thalweg.linalg.internal.direct;

import org.jspecify.annotations.NullMarked;
