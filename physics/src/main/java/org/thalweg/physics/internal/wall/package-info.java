/** The shear along the walls of a plane flow, and the points at which it changes sign. */
@NullMarked
package org.thalweg.physics.internal.wall;

import org.jspecify.annotations.NullMarked;
