package org.thalweg.linalg.internal;

import java.util.Locale;

/** Work was not begun, because it would not fit the heap. Where that makes an input unusable, this is the refusal's cause. */
public class HeapTooSmallException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final double MEGABYTE = 1 << 20, GIGABYTE = 1 << 30;

    /** Advice leaves this much to spare: a need is only estimated, and a collector keeps some of the heap to itself. */
    private static final double MARGIN = 1.25;

    public HeapTooSmallException(String message) {
        super(message);
    }

    /** Says what the work needs, what there is, and how to have more. */
    public static String describe(String work, long heapNeeded, long heap) {
        return work + " needs about " + size(heapNeeded) + " of memory, but Java may use only " + size(heap)
                + ". Use a coarser mesh, or allow more with " + optionFor(heapNeeded);
    }

    /** The setting of the launcher that gives a heap of at least so many bytes. */
    public static String optionFor(long heapNeeded) {
        return "JAVA_OPTS=-Xmx" + (long) Math.ceil(MARGIN * heapNeeded / GIGABYTE) + "g";
    }

    public static String size(long bytes) {
        return bytes < GIGABYTE
                ? Math.round(bytes / MEGABYTE) + " MB"
                : String.format(Locale.ROOT, "%.1f GB", bytes / GIGABYTE);
    }
}
