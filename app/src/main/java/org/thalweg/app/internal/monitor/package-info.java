/** What is noted of a transient flow on its way, and the results that come of it. */
@NullMarked
package org.thalweg.app.internal.monitor;

import org.jspecify.annotations.NullMarked;
