package org.thalweg.mesh.internal.io.scan;

import org.thalweg.mesh.internal.MeshException;

/** Foresees the memory that reading a file takes, so that a file too large for Java's heap is refused early. */
final class Heap {
    /** The most memory for each byte of an ordinary file: hexahedra in binary MSH 2. */
    private static final double PER_FILE_BYTE = 6.5;

    /** Estimates are of the least that must be held. Growing arrays and the collector's young space take more. */
    private static final double ROOM = 2;

    private final String name;
    private final long fileBytes;
    private double foreseen;
    private long lastMeshBytes;
    private long lastPosition;

    Heap(String name, long fileBytes) {
        this.name = name;
        this.fileBytes = fileBytes;
        this.foreseen = PER_FILE_BYTE * fileBytes;
    }

    /** Takes what the mesh up to a position needs, and supposes that the rest of the file is like the latest part. */
    void expect(long meshBytes, long position) {
        double rate = (meshBytes - lastMeshBytes) / Math.max(1.0, (double) (position - lastPosition));
        foreseen = fileBytes + meshBytes + Math.min(rate, 2 * PER_FILE_BYTE) * (fileBytes - position);
        lastMeshBytes = meshBytes;
        lastPosition = position;
        require(fileBytes + meshBytes);
    }

    void require(long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw refusal();
        }
    }

    MeshException refusal() {
        long allowed = Runtime.getRuntime().maxMemory();
        long gigabytes = (long) Math.ceil(Math.max(ROOM * foreseen, 2.0 * allowed) / (1 << 30));
        return new MeshException(name + ": the mesh is too large for the " + (allowed >> 20)
                        + " MB of memory that Java may use; set JAVA_OPTS=-Xmx" + gigabytes
                        + "g to read it, or coarsen the mesh")
                .forLackOfMemory();
    }
}
