/** The keys of {@code [solver]} that belong to one method: a record for each method that has any. */
@NullMarked
package org.thalweg.app.internal.casefile.method;

import org.jspecify.annotations.NullMarked;
