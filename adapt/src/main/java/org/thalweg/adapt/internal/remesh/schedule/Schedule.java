package org.thalweg.adapt.internal.remesh.schedule;

/** The order of the sweeps: roughly the right lengths, then the right number of vertices, then the remaining flaws. */
public final class Schedule {
    /** A band of lengths so wide that splits and collapses seldom undo each other. */
    private static final double ROUGHLY_SHORTEST = 0.55, ROUGHLY_LONGEST = 1.7;

    /** Moving vertices mends the lengths within this band, and leaves the number of vertices alone. */
    private static final double NEARLY_SHORTEST = 0.63, NEARLY_LONGEST = 1.5;

    /** A metric that turns within a cell has no unit mesh, and the same edges would come and go for ever. */
    private static final int MAX_IDLE_ROUNDS = 3;

    /** A round halves or doubles the lengths, or nearly; this many span any mesh that fits in memory. */
    private static final int MAX_LENGTH_ROUNDS = 200;

    private static final int MAX_DENSITY_ROUNDS = 6;

    /** The density has settled when a round changes less than this part of the vertices. */
    private static final double SETTLED = 0.05;

    /** Mending the lengths may upset the number of vertices by this part; otherwise the density is settled again. */
    private static final double COUNT_TOLERANCE = 0.015;

    private static final int MAX_ATTEMPTS = 3;

    /** The longest edge that a late collapse may leave for smoothing to shorten. */
    private static final double STRETCHED = 1.6;

    private static final int POLISHING_ROUNDS = 3;

    private Schedule() {}

    public static void run(Operations mesh) {
        approachLengths(mesh);
        for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
            settleDensity(mesh);
            int wanted = mesh.vertexCount();
            mendLengths(mesh);
            if (Math.abs(mesh.vertexCount() - wanted) <= COUNT_TOLERANCE * wanted) {
                break;
            }
        }
        mendFlaws(mesh);
    }

    private static void approachLengths(Operations mesh) {
        int idleRounds = 0, fewestChanges = Integer.MAX_VALUE;
        for (int round = 0; round < MAX_LENGTH_ROUNDS && idleRounds < MAX_IDLE_ROUNDS; round++) {
            int collapses = mesh.collapseShorterThan(ROUGHLY_SHORTEST, ROUGHLY_LONGEST);
            mesh.swap();
            int splits = mesh.splitLongerThan(ROUGHLY_LONGEST);
            mesh.swap();

            int changes = splits + collapses;
            if (changes == 0) {
                return;
            }
            boolean oneSided = 8 * Math.abs(splits - collapses) > changes;
            idleRounds = oneSided || (changes < fewestChanges && changes > mesh.churn()) ? 0 : idleRounds + 1;
            fewestChanges = oneSided ? changes : Math.min(fewestChanges, changes);
        }
    }

    private static void settleDensity(Operations mesh) {
        for (int round = 0; round < MAX_DENSITY_ROUNDS; round++) {
            int changes = mesh.balanceDensity();
            relax(mesh);
            if (changes <= SETTLED * mesh.vertexCount()) {
                return;
            }
        }
    }

    private static void mendLengths(Operations mesh) {
        mesh.splitLongerThan(NEARLY_LONGEST);
        mesh.collapseShorterThan(NEARLY_SHORTEST, STRETCHED);
        relax(mesh);
    }

    private static void mendFlaws(Operations mesh) {
        mesh.polish();
        mesh.splitLongerThan(Operations.LONGEST);
        mesh.collapseShorterThan(Operations.SHORTEST, STRETCHED);
        mesh.swap();
        for (int round = 0; round < POLISHING_ROUNDS; round++) {
            mesh.polish();
        }
    }

    private static void relax(Operations mesh) {
        mesh.swap();
        mesh.smooth();
        mesh.swap();
    }
}
