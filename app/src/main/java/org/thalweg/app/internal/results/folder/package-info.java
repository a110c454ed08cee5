/** Who may write to a result folder, and which of its files are ours. */
@NullMarked
package org.thalweg.app.internal.results.folder;

import org.jspecify.annotations.NullMarked;
