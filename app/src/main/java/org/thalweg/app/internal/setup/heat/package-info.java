/** Places a case's heat on its mesh, and refuses what has no solution. */
@NullMarked
package org.thalweg.app.internal.setup.heat;

import org.jspecify.annotations.NullMarked;
