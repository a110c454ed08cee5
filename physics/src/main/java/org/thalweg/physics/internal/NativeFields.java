package org.thalweg.physics.internal;

import java.util.List;
import java.util.stream.Stream;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.io.vtk.PointData;

/** A method's fields on the mesh that it solved on, as a viewer should show them. */
public record NativeFields(Mesh mesh, List<PointData> atVertices, List<PointData> inCells) {
    /** With other fields on the same mesh before these. */
    public NativeFields with(List<PointData> moreAtVertices, List<PointData> moreInCells) {
        return new NativeFields(
                mesh,
                Stream.concat(moreAtVertices.stream(), atVertices.stream()).toList(),
                Stream.concat(moreInCells.stream(), inCells.stream()).toList());
    }
}
