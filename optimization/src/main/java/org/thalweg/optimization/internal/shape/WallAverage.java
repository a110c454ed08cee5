package org.thalweg.optimization.internal.shape;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;

/** Smooths fields on the movable vertices of a wall. It reaches along the wall only, never across a channel. */
public final class WallAverage {
    private final Wall wall;
    private final double reach;

    /** For each movable vertex, the places among them of those within reach, itself included. */
    private final int[][] near;

    private final double[][] weights;

    public WallAverage(Wall wall, double reach) {
        this.wall = wall;
        this.reach = reach;
        SimplexMesh fluid = wall.shape().fluid();
        Simplices facets = wall.simplices();
        int dim = fluid.dim();
        Adjacency vertexToFacets = Adjacency.inverting(facets.vertices(), dim, fluid.vertexCount());
        int[] movable = wall.movable(), places = new int[fluid.vertexCount()];
        Arrays.fill(places, -1);
        for (int i = 0; i < movable.length; i++) {
            places[movable[i]] = i;
        }
        near = new int[movable.length][];
        weights = new double[movable.length][];
        double[] nearnesses = new double[movable.length];
        for (int i = 0; i < movable.length; i++) {
            IntList found = new IntList(), queue = new IntList();
            found.add(i);
            queue.add(i);
            nearnesses[i] = 1;
            for (int head = 0; head < queue.size(); head++) {
                int from = queue.get(head), vertex = movable[from];
                for (int at = dim * vertexToFacets.start(vertex); at < dim * vertexToFacets.end(vertex); at++) {
                    int next = places[facets.vertices()[dim * vertexToFacets.target(at / dim) + at % dim]];
                    // No nearer than the way there. Or the far side of a thin fin would count all at once when its
                    // tip came within reach, and leave a notch.
                    double nearness = next < 0 ? 0 : Math.min(nearnesses[from], nearness(i, next));
                    if (next >= 0 && nearness > nearnesses[next]) {
                        if (nearnesses[next] == 0) {
                            found.add(next);
                        }
                        nearnesses[next] = nearness;
                        queue.add(next);
                    }
                }
            }
            near[i] = found.toArray();
            weights[i] = weightsOf(near[i], nearnesses);
            Arrays.stream(near[i]).forEach(other -> nearnesses[other] = 0);
        }
    }

    /** The mean of a field around each vertex. */
    public double[] of(double[] field) {
        double[] mean = new double[field.length];
        for (int i = 0; i < mean.length; i++) {
            for (int k = 0; k < near[i].length; k++) {
                mean[i] += weights[i][k] * field[near[i][k]];
            }
        }
        return mean;
    }

    /** The transpose: shares each vertex's load out among those around it. */
    public double[] spread(double[] load) {
        double[] shared = new double[load.length];
        for (int i = 0; i < load.length; i++) {
            for (int k = 0; load[i] != 0 && k < near[i].length; k++) {
                shared[near[i][k]] += weights[i][k] * load[i];
            }
        }
        return shared;
    }

    /** The mean load per area around each vertex. */
    public double[] densityOf(double[] load) {
        double[] density = new double[load.length];
        Arrays.setAll(density, i -> load[i] / wall.area(wall.movable()[i]));
        return of(density);
    }

    /** How far the mean position around each vertex lies beyond the wall there. */
    public double[] heightsOfMeans() {
        double[] x = wall.shape().fluid().coordinates(), offsets = new double[x.length];
        int dim = wall.shape().fluid().dim();
        for (int i = 0; i < near.length; i++) {
            for (int k = 0, own = wall.movable()[i] * dim; k < near[i].length; k++) {
                for (int axis = 0; axis < dim; axis++) {
                    offsets[own + axis] += weights[i][k] * (x[wall.movable()[near[i][k]] * dim + axis] - x[own + axis]);
                }
            }
        }
        return wall.normalParts(offsets);
    }

    private double[] weightsOf(int[] others, double[] nearnesses) {
        double[] own = Arrays.stream(others)
                .mapToDouble(other -> nearnesses[other] * wall.area(wall.movable()[other]))
                .toArray();
        Vectors.scale(1 / Arrays.stream(own).sum(), own);
        return own;
    }

    private double nearness(int i, int other) {
        SimplexMesh fluid = wall.shape().fluid();
        int dim = fluid.dim();
        double[] x = fluid.coordinates();
        return 1 - Vectors.distance(x, wall.movable()[i] * dim, x, wall.movable()[other] * dim, dim) / reach;
    }
}
