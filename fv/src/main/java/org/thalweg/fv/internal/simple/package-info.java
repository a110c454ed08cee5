/** SIMPLE, steady and in time, also for a gas whose density follows its temperature. */
@NullMarked
package org.thalweg.fv.internal.simple;

import org.jspecify.annotations.NullMarked;
