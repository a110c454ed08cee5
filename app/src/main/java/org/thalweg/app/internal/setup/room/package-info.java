/** The geometry of a design space, and what it rules out before anything is solved. */
@NullMarked
package org.thalweg.app.internal.setup.room;

import org.jspecify.annotations.NullMarked;
