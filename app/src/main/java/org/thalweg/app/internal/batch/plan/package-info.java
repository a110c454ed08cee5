/** The runs of a sweep, checked and identified. */
@NullMarked
package org.thalweg.app.internal.batch.plan;

import org.jspecify.annotations.NullMarked;
