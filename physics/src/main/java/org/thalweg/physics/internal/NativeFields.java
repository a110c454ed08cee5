package org.thalweg.physics.internal;

import java.util.List;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.io.vtk.PointData;

/** A method's fields on the mesh that it solved on, as a viewer should show them. */
public record NativeFields(Mesh mesh, List<PointData> atVertices, List<PointData> inCells) {}
