/** Places in a domain as a case names them: shapes, and groups of cells. */
@NullMarked
package org.thalweg.app.internal.casefile.place;

import org.jspecify.annotations.NullMarked;
