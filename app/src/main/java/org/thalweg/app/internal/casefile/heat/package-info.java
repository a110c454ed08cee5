/** The keys of a case that describe heat. */
@NullMarked
package org.thalweg.app.internal.casefile.heat;

import org.jspecify.annotations.NullMarked;
