package org.thalweg.adapt.internal.remesh.surface;

import java.util.BitSet;
import java.util.List;
import org.thalweg.mesh.internal.Simplices;

/**
 * All that an adaptation of one mesh has to keep.
 *
 * @param triangles labelled by the number of their sheet, and turned the same way within it
 * @param segments labelled by the number of their ridge
 * @param corners the vertices that neither slide nor go
 */
public record Features(
        Simplices triangles, List<Sheet> sheets, Simplices segments, List<Ridge> ridges, BitSet corners) {}
