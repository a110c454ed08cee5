/** One run of a batch, and the processes that compute it. */
@NullMarked
package org.thalweg.app.internal.batch.job;

import org.jspecify.annotations.NullMarked;
