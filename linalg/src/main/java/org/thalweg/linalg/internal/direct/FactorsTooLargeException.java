package org.thalweg.linalg.internal.direct;

import java.util.Locale;

/** A factorisation was not begun, because it would not fit the heap. */
public final class FactorsTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private static final double GIGABYTE = 1 << 30;

    FactorsTooLargeException(int unknowns, long heapNeeded, long heap) {
        super(String.format(
                Locale.ROOT,
                "factoring the matrix of %,d unknowns needs about %.2f GB of memory, but Java may use only %.2f GB."
                        + " Use a coarser mesh, or allow more with JAVA_OPTS=-Xmx%dg",
                unknowns,
                heapNeeded / GIGABYTE,
                heap / GIGABYTE,
                (long) Math.ceil(1.25 * heapNeeded / GIGABYTE)));
    }
}
