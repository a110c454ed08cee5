/** Flows that change in time: the one time loop, and what it asks of a method. */
@NullMarked
package org.thalweg.physics.internal.time;

import org.jspecify.annotations.NullMarked;
