/** The mimetic operators of PolyMAC, for any dimension. */
@NullMarked
package org.thalweg.fv.internal.operator;

import org.jspecify.annotations.NullMarked;
