/** Takes the runs of a sweep to one table, doing none of them twice. */
@NullMarked
package org.thalweg.app.internal.batch;

import org.jspecify.annotations.NullMarked;
