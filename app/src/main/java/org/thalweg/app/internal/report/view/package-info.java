/** A 3D body as a shaded picture, and as a view that the reader can turn. */
@NullMarked
package org.thalweg.app.internal.report.view;

import org.jspecify.annotations.NullMarked;
