package org.thalweg.mesh.internal;

import org.thalweg.linalg.internal.HeapTooSmallException;

/** A mesh, a mesh file or a geometry that cannot be used. The message tells the user what, where and what to try. */
public class MeshException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MeshException(String message) {
        super(message);
    }

    /** Marks this as the refusal of a mesh that a larger heap could hold. */
    public final MeshException forLackOfMemory() {
        initCause(new HeapTooSmallException(String.valueOf(getMessage())));
        return this;
    }
}
