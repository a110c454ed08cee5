/** What is derived from a temperature field: Nusselt numbers and their scales, samples and errors. */
@NullMarked
package org.thalweg.app.internal.results.heat;

import org.jspecify.annotations.NullMarked;
