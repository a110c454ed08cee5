/** What a flow does on average over time, and how it oscillates. */
@NullMarked
package org.thalweg.physics.internal.statistics;

import org.jspecify.annotations.NullMarked;
