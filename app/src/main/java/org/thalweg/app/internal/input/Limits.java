package org.thalweg.app.internal.input;

/** How much a typed file may hold. Each limit lies well above real use, and is stated in the manual. */
public final class Limits {
    public static final int FILE_BYTES = 4 << 20;

    public static final long TOML_HEAP = 256 << 20;
    /** For each {@link #TOML_HEAP} of the heap. */
    public static final int TOML_CHARACTERS = 1_000_000, TOML_WORDS = 100_000;

    /** Of tables and lists in each other, and of the names in a dotted key. */
    public static final int NESTING = 32;

    /** Of boundaries, of lines, of kept regions, and of the keys that a sweep gives. */
    public static final int ITEMS = 1000;

    public static final int PROBES = 10_000;
    public static final int POLYGON_CORNERS = 200_000;
    /** Of all lines together. */
    public static final int LINE_POINTS = 1_000_000;

    public static final double LENGTH = 1e30;

    private Limits() {}
}
