package org.thalweg.mesh.internal.io.element;

/**
 * What to try when the elements of a file make no usable mesh, in the terms of the programs that write its format.
 *
 * @param noCells the file holds only points and lines
 * @param surface the cells are a surface in space
 * @param looseFacet an element of a boundary group is no side of a cell
 * @param seam cells touch without sharing their nodes
 */
public record Remedies(String noCells, String surface, String looseFacet, String seam) {
    public static final Remedies GENERAL = new Remedies(
            "check that it is whole, and that the cells were exported, not only their boundary",
            "draw a 2D domain in one plane, or mesh the volume of a 3D one",
            "export the region next to it too, or merge duplicate nodes",
            "merge the duplicate nodes in the program that made the mesh");
}
