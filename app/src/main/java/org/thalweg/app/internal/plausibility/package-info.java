/** Warns of a case that can run, but is unlikely to be what was meant. */
@NullMarked
package org.thalweg.app.internal.plausibility;

import org.jspecify.annotations.NullMarked;
