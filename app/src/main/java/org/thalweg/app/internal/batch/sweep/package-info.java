/** Reads a sweep file, and lists the values of its runs. */
@NullMarked
package org.thalweg.app.internal.batch.sweep;

import org.jspecify.annotations.NullMarked;
