/** KRLNS flow from polynomial data, as one series in time that needs no mesh. */
@NullMarked
package org.thalweg.fv.internal.series;

import org.jspecify.annotations.NullMarked;
