/** Results from a flow that can be read at any point, whatever method made it. */
@NullMarked
package org.thalweg.fv.internal.snapshot;

import org.jspecify.annotations.NullMarked;
