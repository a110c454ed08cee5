/** The staggered equations of a flow problem, and what is reported of their solutions. */
@NullMarked
package org.thalweg.fv.internal.flow;

import org.jspecify.annotations.NullMarked;
