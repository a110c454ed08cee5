package org.thalweg.fv.internal.heat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.mesh.internal.poly.PolySubmesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.HeatBoundaries;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.Material;

/** The grid of fluid and solid: its materials and conditions, and where the faces of the fluid's own grid lie in it. */
final class HeatGrid {
    private final FluidPart<?> part;
    private final Heat heat;
    private final Grid grid;
    private final HeatBoundaries boundaries;

    /** From the first face on the boundary. */
    private final int[] parts;

    private final int[] flowFaceToFace;

    /** -1 for a face that the fluid does not touch. */
    private final int[] faceToFlowFace;

    /** Of each face: its area, negative if its normal is against the fluid's, and zero if no fluid touches it. */
    private final double[] wetAreas;

    HeatGrid(FluidPart<?> part, FlowProblem problem, Grid fluid) {
        this.part = part;
        heat = problem.heat().orElseThrow();
        boolean hasSolid = part.whole().cellCount() > fluid.cellCount();
        grid = hasSolid ? FlowSystem.gridOf(part.whole(), problem) : fluid;
        boundaries = new HeatBoundaries(part.whole(), problem);
        parts = IntStream.range(grid.innerFaceCount(), grid.faceCount())
                .map(face -> boundaries.partOf(grid.mesh().faceLabels()[grid.meshFace(face)]))
                .toArray();
        flowFaceToFace = IntStream.range(0, fluid.faceCount()).toArray();
        if (hasSolid) {
            int[] same = PolySubmesh.facesInParent(fluid.mesh(), grid.mesh(), part.vertexToWhole());
            Arrays.setAll(flowFaceToFace, face -> grid.faceOf(same[fluid.meshFace(face)]));
        }
        faceToFlowFace = new int[grid.faceCount()];
        wetAreas = new double[grid.faceCount()];
        Arrays.fill(faceToFlowFace, -1);
        for (int flowFace = 0; flowFace < flowFaceToFace.length; flowFace++) {
            int face = flowFaceToFace[flowFace];
            double alignment = 0;
            for (int axis = 0; axis < grid.dim(); axis++) {
                alignment += grid.normal(face, axis) * fluid.normal(flowFace, axis);
            }
            faceToFlowFace[face] = flowFace;
            wetAreas[face] = Math.copySign(grid.area(face), alignment);
        }
    }

    FluidPart<?> part() {
        return part;
    }

    Heat heat() {
        return heat;
    }

    Grid grid() {
        return grid;
    }

    HeatBoundaries boundaries() {
        return boundaries;
    }

    /** For a face on the boundary. */
    int partOf(int face) {
        return parts[face - grid.innerFaceCount()];
    }

    HeatCondition conditionOn(int face) {
        return boundaries.conditionOn(partOf(face));
    }

    Material materialOf(int cell) {
        return heat.materialOf(grid.mesh().cellLabels()[cell]);
    }

    boolean isSolid(int cell) {
        return heat.isSolid(grid.mesh().cellLabels()[cell]);
    }

    int faceOf(int flowFace) {
        return flowFaceToFace[flowFace];
    }

    /** -1 if there is none. */
    int flowFaceOf(int face) {
        return faceToFlowFace[face];
    }

    /** The heat that these velocities on the faces of the fluid carry along a face's normal, per time and degree. */
    double rate(int face, double[] carrier) {
        return faceToFlowFace[face] < 0 ? 0 : heat.fluid().capacity() * wetAreas[face] * carrier[faceToFlowFace[face]];
    }
}
