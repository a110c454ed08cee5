package org.thalweg.mesh.internal.poly;

import org.thalweg.mesh.internal.MeshException;

/** A cell that no solver can use. The message counts cells from 1, as mesh files do. */
public final class CellException extends MeshException {
    /** The remedy for a cell whose vertices are in the wrong place or order. */
    static final String UNTANGLE = "check the order of its vertices, move them back, or mesh the region again";

    private static final long serialVersionUID = 1;

    private final int cell;
    private final String description;
    private final String remedy;

    CellException(int cell, String place, String problem, String remedy) {
        super("cell " + (cell + 1) + " at " + place + " " + problem + "; " + remedy);
        this.cell = cell;
        this.description = "at " + place + " " + problem;
        this.remedy = remedy;
    }

    /** Counted from 0. */
    public int cell() {
        return cell;
    }

    /** Completes a sentence that starts with the cell's name. */
    public String description() {
        return description;
    }

    public String remedy() {
        return remedy;
    }
}
