/** Computes the runs of a batch on Apache Spark. */
@NullMarked
package org.thalweg.cluster.internal;

import org.jspecify.annotations.NullMarked;
