package org.thalweg.adapt.internal.remesh.tetrahedron;

import java.util.Arrays;
import org.thalweg.adapt.internal.remesh.surface.Vec;

/** Moves vertices to lower the energy, by Newton steps within their sheet or ridge. */
final class Smoother {
    /** A smaller gain is not worth an evaluation of the metric and another look at all the neighbours. */
    private static final double LEAST_GAIN = 0.4;

    /** The Hessian errs on the stiff side, so the first try goes further. */
    private static final double STEP = 1.3;

    /** Newton's step raises a sliver by only a third of its height. */
    private static final double STEP_FROM_SLIVER = 4;

    private static final double LONGEST_MOVE = 0.5;
    private static final int TRIES = 3, SETTLING_STEPS = 3;
    private static final double LEAST_COSINE = Math.cos(Math.toRadians(25));

    private final WorkingMesh mesh;
    private final Vertices vertices;
    private final Surfaces surfaces;
    private final Star star;
    private final double[] gradient = new double[3];
    private final double[] hessian = new double[6];
    private int lastSweep;

    Smoother(WorkingMesh mesh) {
        this.mesh = mesh;
        vertices = mesh.vertices();
        surfaces = mesh.surfaces();
        star = new Star(mesh);
    }

    /** Returns the number of moves. */
    int sweep() {
        int since = lastSweep, moves = 0;
        lastSweep = mesh.tick();
        for (int vertex = 0; vertex < vertices.count(); vertex++) {
            if (mesh.changedSince(since, vertex) && mesh.freedom(vertex) > 0) {
                star.gather(vertex);
                if (step()) {
                    mesh.touch(star);
                    moves++;
                }
            }
        }
        return moves;
    }

    /** Takes several steps with one vertex, and returns whether it moved. The caller notes the change. */
    boolean settle(int vertex) {
        star.gather(vertex);
        int steps = 0;
        while (mesh.freedom(vertex) > 0 && steps < SETTLING_STEPS && step()) {
            steps++;
        }
        return steps > 0;
    }

    private boolean step() {
        int vertex = star.centre();
        Arrays.fill(gradient, 0);
        Arrays.fill(hessian, 0);
        double energy = addCells() + addEdges();
        Vec move = newtonStep(vertex);
        if (!(-move.dot(Vec.at(gradient, 0)) / 2 > LEAST_GAIN)) {
            return false;
        }
        double length = Math.sqrt(move.dot(vertices.lower(vertex, move)));
        double share = Math.min(star.worst() > Energy.POOR ? STEP_FROM_SLIVER : STEP, LONGEST_MOVE / length);
        double limit = energy - LEAST_GAIN / 4;
        for (int attempt = 0; attempt < TRIES; attempt++, share /= 3) {
            mesh.placeTrial(
                    vertex,
                    vertex,
                    surfaces.project(vertex, vertex, vertices.point(vertex).plus(share, move)));
            if (star.trialEnergy(limit) < limit && surfaces.staySmooth(vertex, vertices.trial(), LEAST_COSINE)) {
                mesh.moveToTrial(star);
                return true;
            }
        }
        return false;
    }

    /**
     * A cell's energy plus one is a constant times {@code S^3 / V^2}, for the sum S of its squared edges and its volume V.
     * The one negative term of its Hessian is left out, and so is the change of the metric with the position.
     */
    private double addCells() {
        int vertex = star.centre();
        Vec point = vertices.point(vertex);
        double sum = 0;
        for (int i = 0; i < star.cellCount(); i++) {
            int a = star.outer(i, 0), b = star.outer(i, 1), c = star.outer(i, 2);
            int densest = vertices.densest(vertex, a, b, c);
            Vec u = vertices.point(a).minus(point), v = vertices.point(b).minus(point);
            Vec w = vertices.point(c).minus(point), all = u.plus(v).plus(w), pull = vertices.lower(densest, all);
            double spokes = u.dot(vertices.lower(densest, u))
                    + v.dot(vertices.lower(densest, v))
                    + w.dot(vertices.lower(densest, w));
            double inverseSquares = 1 / (4 * spokes - all.dot(pull));
            Vec normal = v.minus(u).cross(w.minus(u)), overHeight = normal.times(1 / normal.dot(u));
            Vec slope = overHeight.times(2).plus(-6 * inverseSquares, pull);
            double energy = mesh.cells().value(star.cell(i)), weight = energy + 1;
            addToGradient(weight, slope);
            slope.addSquareTo(hessian, 0, weight);
            overHeight.addSquareTo(hessian, 0, 2 * weight);
            vertices.addMetric(densest, 18 * weight * inverseSquares, hessian);
            sum += energy;
        }
        return sum;
    }

    private double addEdges() {
        int vertex = star.centre();
        double sum = 0;
        for (int i = 0; i < star.neighbourCount(); i++) {
            int other = star.neighbour(i);
            Vec edge = vertices.point(vertex).minus(vertices.point(other));
            Vec here = vertices.lower(vertex, edge), there = vertices.lower(other, edge);
            double inHere = edge.dot(here), inThere = edge.dot(there), squared = Math.sqrt(inHere * inThere);
            Vec slope = here.times(1 / inHere).plus(1 / inThere, there);
            addToGradient(Energy.edgeSlope(squared), slope);
            slope.addSquareTo(hessian, 0, Energy.edgeStiffness(squared));
            sum += Energy.ofEdge(squared);
        }
        return sum;
    }

    private void addToGradient(double factor, Vec slope) {
        Vec.at(gradient, 0).plus(factor, slope).store(gradient, 0);
    }

    /** Minimises along directions that are conjugate in the Hessian, as many as the vertex is free in. */
    private Vec newtonStep(int vertex) {
        int freedom = mesh.freedom(vertex);
        if (freedom == 1) {
            return stepAlong(surfaces.tangent(vertex));
        }
        Vec normal = freedom == 2 ? surfaces.areaAround(vertex, vertex).unit() : new Vec(0, 0, 1);
        Vec first = normal.perpendicular(), second = conjugate(normal.cross(first), first);
        Vec inPlane = stepAlong(first).plus(stepAlong(second));
        return freedom == 2 ? inPlane : inPlane.plus(stepAlong(conjugate(conjugate(normal, first), second)));
    }

    private Vec conjugate(Vec direction, Vec to) {
        Vec force = to.times(hessian, 0);
        return direction.plus(-direction.dot(force) / to.dot(force), to);
    }

    private Vec stepAlong(Vec direction) {
        return direction.times(-direction.dot(Vec.at(gradient, 0)) / direction.dot(direction.times(hessian, 0)));
    }
}
