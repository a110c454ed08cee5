/** What the methods share that solve for temperature, velocity and pressure in turn. */
@NullMarked
package org.thalweg.fv.internal.segregated;

import org.jspecify.annotations.NullMarked;
