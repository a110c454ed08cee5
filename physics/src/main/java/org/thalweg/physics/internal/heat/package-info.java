/** The temperature of fluid and solid: what is asked, and the figures that answer it, whatever the method. */
@NullMarked
package org.thalweg.physics.internal.heat;

import org.jspecify.annotations.NullMarked;
