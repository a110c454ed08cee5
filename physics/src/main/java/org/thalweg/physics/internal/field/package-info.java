/** Numbers and vectors given everywhere in space and time. */
@NullMarked
package org.thalweg.physics.internal.field;

import org.jspecify.annotations.NullMarked;
