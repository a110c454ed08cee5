/** PolyMAC in time, split into a predictor and a corrector that run once in a step, or in several passes. */
@NullMarked
package org.thalweg.fv.internal.split;

import org.jspecify.annotations.NullMarked;
