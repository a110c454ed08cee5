/** The table and the page that gather the runs of a batch. */
@NullMarked
package org.thalweg.app.internal.batch.table;

import org.jspecify.annotations.NullMarked;
