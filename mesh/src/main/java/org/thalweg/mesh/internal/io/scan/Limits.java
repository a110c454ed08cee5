package org.thalweg.mesh.internal.io.scan;

/** The most that a mesh file may hold, whatever its format. The manual's page on meshes lists these. */
public final class Limits {
    /** Of a file, and of what it unpacks to. */
    public static final int BYTES = 2_000_000_000;

    public static final int NODES = 100_000_000;

    public static final int ELEMENTS = 100_000_000;

    /** Of all elements of one dimension together. */
    public static final int CORNERS = 500_000_000;

    /** Groups, and parts of the geometry. */
    public static final int GROUPS = 1_000_000;

    /** The corners of one polygon, the faces of one polyhedron, and the cells round one node. */
    public static final int LIST = 10_000;

    /** The groups of one element. */
    public static final int OVERLAP = 1_000;

    /** The characters of a name or another word. */
    public static final int NAME = 1_000;

    private Limits() {}

    /** Returns a count, declared or reached, unless it is past the limit. {@code things} is a plural. */
    public static int requireAtMost(FileScanner in, long count, int limit, String things) {
        if (count > limit) {
            throw in.error(
                    count + " " + things + " are more than the limit of " + limit,
                    "if the file is not damaged, make a simpler mesh");
        }
        return (int) count;
    }
}
