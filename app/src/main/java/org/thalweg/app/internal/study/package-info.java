/** Runs a case on series of meshes, and works out errors, orders and estimates. */
@NullMarked
package org.thalweg.app.internal.study;

import org.jspecify.annotations.NullMarked;
