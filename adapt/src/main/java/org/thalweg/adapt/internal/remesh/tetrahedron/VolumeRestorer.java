package org.thalweg.adapt.internal.remesh.tetrahedron;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.thalweg.adapt.internal.remesh.surface.Vec;

/**
 * Gives back the volume that the mesh's own surfaces have swept, where they swept it. Chords cut into a convex body, so
 * without this every adaptation would shrink it. The debts are first spread over a few triangles, so that what was
 * removed as noise does not come back.
 */
final class VolumeRestorer {
    private static final int ROUNDS = 4, SPREADINGS = 3, TRIES = 3;

    /** Of a move, in the metric. */
    private static final double NEGLIGIBLE = 1e-6, LONGEST_MOVE = 0.25;

    /** A move may leave a cell this poor, or raise the energy of a poorer one by the factor. */
    private static final double FAIR = Energy.ofQuality(0.4), WORSENING = 1.2;

    private static final double LEAST_COSINE = Math.cos(Math.toRadians(50));

    private final WorkingMesh mesh;
    private final Elements triangles;
    private final Star star;
    private final int[] accounts;
    private final int[] payers;
    private final BitSet isPaying = new BitSet();

    /** For each paying vertex, its share of the swept volume and the area of its triangles. */
    private final double[] volumes, areas;

    VolumeRestorer(WorkingMesh mesh) {
        this.mesh = mesh;
        triangles = mesh.triangles();
        star = new Star(mesh);
        accounts = IntStream.range(0, triangles.count())
                .filter(triangle -> triangles.isInUse(triangle) && mesh.swept().hasAccount(triangle))
                .toArray();
        payers = IntStream.range(0, mesh.vertices().count())
                .filter(vertex -> mesh.freedom(vertex) == 2 && mesh.swept().hasAccount(triangles.at(vertex, 0)))
                .toArray();
        Arrays.stream(payers).forEach(isPaying::set);
        volumes = new double[mesh.vertices().count()];
        areas = new double[volumes.length];
    }

    void run() {
        for (int round = 0; round < ROUNDS; round++) {
            payNearby();
        }
        for (int round = 0; round < ROUNDS; round++) {
            payBySheet();
        }
    }

    private void payNearby() {
        double[] triangleAreas = Arrays.stream(accounts)
                .mapToDouble(triangle -> mesh.surfaces().area(triangle).norm())
                .toArray();
        for (int pass = 0; pass < SPREADINGS; pass++) {
            shareOut(triangleAreas);
            shareBack(triangleAreas);
        }
        shareOut(triangleAreas);
        for (int vertex : payers) {
            pay(vertex, 3 * volumes[vertex] / areas[vertex]);
        }
    }

    /** What could not be paid where it is owed is paid by all of the sheet's vertices that can still move. */
    private void payBySheet() {
        int sheets = Arrays.stream(accounts).map(triangles::label).max().orElse(0) + 1;
        double[] owed = new double[sheets], movable = new double[sheets];
        for (int triangle : accounts) {
            owed[triangles.label(triangle)] += triangles.value(triangle);
        }
        isPaying.stream()
                .forEach(vertex -> movable[sheetOf(vertex)] +=
                        mesh.surfaces().areaAround(vertex, vertex).norm() / 3);
        for (int vertex : payers) {
            if (isPaying.get(vertex) && !pay(vertex, owed[sheetOf(vertex)] / movable[sheetOf(vertex)])) {
                isPaying.clear(vertex);
            }
        }
    }

    private int sheetOf(int vertex) {
        return triangles.label(triangles.at(vertex, 0));
    }

    private int payingCorners(int triangle) {
        int count = 0;
        for (int corner = 0; corner < 3; corner++) {
            count += isPaying.get(triangles.vertex(triangle, corner)) ? 1 : 0;
        }
        return count;
    }

    private void shareOut(double[] triangleAreas) {
        Arrays.fill(volumes, 0);
        Arrays.fill(areas, 0);
        for (int i = 0; i < accounts.length; i++) {
            int paying = payingCorners(accounts[i]);
            for (int corner = 0; corner < 3; corner++) {
                int vertex = triangles.vertex(accounts[i], corner);
                if (isPaying.get(vertex)) {
                    volumes[vertex] += triangles.value(accounts[i]) / paying;
                    areas[vertex] += triangleAreas[i];
                }
            }
        }
    }

    private void shareBack(double[] triangleAreas) {
        for (int i = 0; i < accounts.length; i++) {
            if (payingCorners(accounts[i]) > 0) {
                double height = 0;
                for (int corner = 0; corner < 3; corner++) {
                    int vertex = triangles.vertex(accounts[i], corner);
                    height += isPaying.get(vertex) ? volumes[vertex] / areas[vertex] : 0;
                }
                triangles.setValue(accounts[i], height * triangleAreas[i]);
            }
        }
    }

    /** Moves a vertex back along its normal, or part of the way. Returns false if it is blocked. */
    private boolean pay(int vertex, double height) {
        Vec move = mesh.surfaces().areaAround(vertex, vertex).unit().times(-height);
        double length = Math.sqrt(move.dot(mesh.vertices().lower(vertex, move)));
        if (length < NEGLIGIBLE) {
            return true;
        }
        star.gather(vertex);
        double limit = Math.max(FAIR, WORSENING * star.worst()), share = Math.min(1, LONGEST_MOVE / length);
        for (int attempt = 0; attempt < TRIES; attempt++, share /= 2) {
            mesh.placeTrial(vertex, vertex, mesh.vertices().point(vertex).plus(share, move));
            if (star.trialStaysWithin(limit)
                    && mesh.surfaces().staySmooth(vertex, mesh.vertices().trial(), LEAST_COSINE)) {
                mesh.moveToTrial(star);
                return true;
            }
        }
        return false;
    }
}
