/** Reads a sweep file, and lists the values of its runs. */
@NullMarked
package batch.sweep;

import org.jspecify.annotations.NullMarked;
