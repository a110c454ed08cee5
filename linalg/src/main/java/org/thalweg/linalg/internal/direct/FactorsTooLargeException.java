package org.thalweg.linalg.internal.direct;

import java.util.Locale;
import org.thalweg.linalg.internal.HeapTooSmallException;

/** A factorisation was not begun, because it would not fit the heap. */
public final class FactorsTooLargeException extends HeapTooSmallException {
    private static final long serialVersionUID = 1L;

    FactorsTooLargeException(int unknowns, long heapNeeded, long heap) {
        super(describe(String.format(Locale.ROOT, "factoring the matrix of %,d unknowns", unknowns), heapNeeded, heap));
    }
}
