/** The steady iteration of weak compressibility. */
@NullMarked
package org.thalweg.fv.internal.weak;

import org.jspecify.annotations.NullMarked;
