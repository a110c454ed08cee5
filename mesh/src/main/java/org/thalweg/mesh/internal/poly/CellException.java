package org.thalweg.mesh.internal.poly;

import java.util.function.IntFunction;
import org.thalweg.mesh.internal.MeshException;

/** A cell that no solver can use. A reader can word it again with the names that its file gives to cells. */
public final class CellException extends MeshException {
    /** The remedy for a cell whose vertices are in the wrong place or order. */
    static final String UNTANGLE = "check the order of its vertices, move them back, or mesh the region again";

    static final String CLOSE = "list every face of the cell, and merge vertices that coincide";
    static final String JOIN =
            "where there are hanging nodes, list the same pieces in both cells, and merge vertices that coincide";

    /** Stands in a problem for the name of the other cell. */
    static final String OTHER = "{other}";

    private static final long serialVersionUID = 1;

    private final int cell;
    private final int other;
    private final String description;
    private final String remedy;

    CellException(int cell, String place, String problem, String remedy) {
        this(cell, cell, "at " + place + " " + problem, remedy);
    }

    private CellException(int cell, int other, String description, String remedy) {
        super(name(cell) + " " + description.replace(OTHER, name(other)) + "; " + remedy);
        this.cell = cell;
        this.other = other;
        this.description = description;
        this.remedy = remedy;
    }

    CellException against(int otherCell) {
        return new CellException(cell, otherCell, description, remedy);
    }

    /** Whether the cell is open or not joined, as an unlisted hanging node would leave it. */
    boolean isGap() {
        return remedy.equals(CLOSE) || isSeam();
    }

    /** Whether the cell touches another without sharing the face. */
    public boolean isSeam() {
        return remedy.equals(JOIN);
    }

    /** Counts from 1, as mesh files do. */
    public static String name(int cell) {
        return "cell " + (cell + 1);
    }

    /** Counted from 0. */
    public int cell() {
        return cell;
    }

    /** Completes a sentence that starts with the cell's name. */
    public String description(IntFunction<String> names) {
        return description.replace(OTHER, names.apply(other));
    }

    public String remedy() {
        return remedy;
    }
}
