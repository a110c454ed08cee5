/** Orders in which to eliminate the nodes of a graph so that little fill arises. */
@NullMarked
package org.thalweg.linalg.internal.ordering;

import org.jspecify.annotations.NullMarked;
