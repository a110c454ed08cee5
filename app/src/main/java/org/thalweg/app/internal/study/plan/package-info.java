/** Turns the names of families and files into the cases that a convergence study runs. */
@NullMarked
package org.thalweg.app.internal.study.plan;

import org.jspecify.annotations.NullMarked;
