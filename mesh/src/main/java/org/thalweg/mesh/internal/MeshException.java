package org.thalweg.mesh.internal;

import org.thalweg.linalg.internal.HeapTooSmallException;

/** A mesh, a mesh file or a geometry that cannot be used. The message tells the user what, where and what to try. */
public class MeshException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MeshException(String message) {
        super(message);
    }

    /** For a mesh that only a larger heap could hold. */
    public MeshException(HeapTooSmallException cause) {
        super(cause.getMessage(), cause);
    }
}
