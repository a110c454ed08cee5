/** PolyMAC in time, by the paper's split into a predictor and a corrector. */
@NullMarked
package org.thalweg.fv.internal.split;

import org.jspecify.annotations.NullMarked;
