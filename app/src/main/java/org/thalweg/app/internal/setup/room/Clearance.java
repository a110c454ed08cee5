package org.thalweg.app.internal.setup.room;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.PointLocator;
import org.thalweg.mesh.internal.search.SimplexTree;

/** For each voxel of the box around a 3D space, an upper bound on the radius of a ball that is centred in it. */
final class Clearance {
    private static final int VOXELS = 40_000;

    private final Bounds box;
    private final int[] counts = new int[3];
    private final double[] radii;
    private final double reach;

    Clearance(SimplexMesh mesh, SimplexTree walls) {
        box = mesh.bounds();
        double edge = Math.cbrt(box.extent(0) * box.extent(1) * box.extent(2) / VOXELS);
        Arrays.setAll(counts, axis -> (int) Math.ceil(Math.min(box.extent(axis) / edge, Math.sqrt(VOXELS))));
        reach = Math.hypot(Math.hypot(step(0), step(1)), step(2)) / 2;
        radii = new double[counts[0] * counts[1] * counts[2]];
        var locator = new PointLocator(mesh);
        Nearest inMesh = locator.newQuery(), onWall = walls.newQuery();
        for (int voxel = 0; voxel < radii.length; voxel++) {
            double[] centre = centreOf(voxel);
            locator.findNearest(centre, 0, inMesh);
            if (inMesh.distance() <= reach) {
                walls.findNearest(centre, 0, onWall);
                radii[voxel] = reach + onWall.distance();
            }
        }
    }

    private double step(int axis) {
        return box.extent(axis) / counts[axis];
    }

    /** How far a voxel's points are from its centre, at most. */
    double reach() {
        return reach;
    }

    double[] centreOf(int voxel) {
        double[] centre = new double[3];
        for (int axis = 0, rest = voxel; axis < 3; rest /= counts[axis++]) {
            centre[axis] = box.min(axis) + (rest % counts[axis] + 0.5) * step(axis);
        }
        return centre;
    }

    /** The sets of voxels within each of which a ball of this radius might roll. */
    int[][] chambers(double radius) {
        boolean[] seen = new boolean[radii.length];
        return IntStream.range(0, radii.length)
                .boxed()
                .map(seed -> flood(seed, radius, seen))
                .filter(chamber -> chamber.length > 0)
                .toArray(int[][]::new);
    }

    private int[] flood(int seed, double radius, boolean[] seen) {
        var chamber = new IntList();
        enter(seed, radius, seen, chamber);
        for (int next = 0; next < chamber.size(); next++) {
            int voxel = chamber.get(next);
            for (int axis = 0, stride = 1; axis < 3; stride *= counts[axis++]) {
                int index = voxel / stride % counts[axis];
                enter(index > 0 ? voxel - stride : voxel, radius, seen, chamber);
                enter(index + 1 < counts[axis] ? voxel + stride : voxel, radius, seen, chamber);
            }
        }
        return chamber.toArray();
    }

    private void enter(int voxel, double radius, boolean[] seen, IntList chamber) {
        if (!seen[voxel] && radii[voxel] > radius) {
            seen[voxel] = true;
            chamber.add(voxel);
        }
    }
}
