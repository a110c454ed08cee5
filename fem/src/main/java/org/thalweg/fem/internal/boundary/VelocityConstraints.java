package org.thalweg.fem.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.thalweg.fem.internal.assembly.Seams;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.DevelopedProfile;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.IllPosedException;

/**
 * The velocities and slip directions that the boundary conditions fix at the vertices.
 *
 * <p>Where patches meet, a wall wins over a port and the slower of two walls over the faster, and the result crosses
 * neither. Each port's velocities are then scaled so that their interpolant carries the flow rate that was asked for.
 */
public final class VelocityConstraints {
    /** Flow rates that were rounded to three digits still count as balanced. */
    private static final double BALANCED = 1e-3;

    /** A port's velocity jumps at a wall if they differ by this share of the top speed, and then fades over this share of its width. */
    private static final double JUMP = 0.02, JUMP_LAYER = 0.03;

    private final int dim;
    private final Seams seams;
    private final List<GivenVelocity> given = new ArrayList<>();
    private final @Nullable GivenVelocity[] vertexToOwner;
    private final @Nullable SlipFrame[] frames;
    private final double[] velocity;

    public VelocityConstraints(SimplexMesh mesh, FlowProblem problem, List<Patch> patches, Seams seams) {
        this.seams = seams;
        dim = mesh.dim();
        vertexToOwner = new GivenVelocity[mesh.vertexCount()];
        frames = new SlipFrame[mesh.vertexCount()];
        velocity = new double[mesh.coordinates().length];
        buildSlipFrames(patches);
        for (Patch patch : patches) {
            if (patch.condition() instanceof Condition.Velocity condition) {
                given.add(new GivenVelocity(patch, condition.velocity()));
            } else if (patch.condition() instanceof Condition.FlowRate rate) {
                given.add(new GivenVelocity(
                        patch,
                        DevelopedProfile.of(mesh, problem, patch.boundary().name(), rate.outward())));
            }
        }
        given.forEach(this::claimVertices);
        joinAcrossSeams();
        given.stream().filter(GivenVelocity::isWall).forEach(this::stopLeaksAtEdges);
        for (int vertex = 0; vertex < frames.length; vertex++) {
            SlipFrame frame = frames[vertex];
            if (frame != null && isPrescribed(vertex)) {
                frame.project(velocity, vertex * dim);
                frames[vertex] = null;
            }
        }
        given.stream()
                .filter(each -> each.patch().boundary().isPort())
                .forEach(port -> smoothJumps(port, mesh.coordinates()));
        seams.spread(velocity, dim);
        given.stream().filter(port -> !port.isWall()).forEach(this::matchFlowRate);
    }

    public boolean isPrescribed(int vertex) {
        return vertexToOwner[vertex] != null;
    }

    /** The axes at a vertex that slips, or null. */
    public @Nullable SlipFrame frame(int vertex) {
        return frames[vertex];
    }

    /** Whether the patch has a prescribed velocity that carries no fluid across it. */
    public boolean isWall(Patch patch) {
        return given.stream().anyMatch(each -> each.patch().equals(patch) && each.isWall());
    }

    /** The largest prescribed component. */
    public double speed() {
        return Vectors.maxAbs(velocity);
    }

    /** Makes a state, {@code [vertex * (dim + 1) + component]}, satisfy the constraints. */
    public void impose(double[] state) {
        for (int vertex = 0; vertex < frames.length; vertex++) {
            SlipFrame frame = frames[vertex];
            if (frame != null) {
                frame.project(state, vertex * (dim + 1));
            } else if (isPrescribed(vertex)) {
                System.arraycopy(velocity, vertex * dim, state, vertex * (dim + 1), dim);
            }
        }
        seams.spread(state, dim + 1);
    }

    /**
     * Removes the small net flow that interpolation leaves in a part of the mesh without an opening.
     *
     * @throws IllPosedException if the given velocities themselves do not balance
     */
    void balance(IntPredicate inPart) {
        List<Facet> facets = new ArrayList<>();
        List<String> rates = new ArrayList<>();
        GivenVelocity.Flow total = GivenVelocity.Flow.NONE;
        for (GivenVelocity each : given) {
            List<Facet> own = each.patch().facets().stream()
                    .filter(facet -> inPart.test(facet.vertices()[0]))
                    .toList();
            GivenVelocity.Flow flow = each.flowThrough(own);
            facets.addAll(own);
            total = total.plus(flow);
            if (flow.net() != 0) {
                rates.add(String.format(Locale.ROOT, "%.6g through %s", flow.net(), each.patch()));
            }
        }
        if (Math.abs(total.net()) > BALANCED * total.sweep() + total.uncertainty()) {
            throw new IllPosedException("the prescribed flows do not balance (outward: " + String.join(", ", rates)
                    + ") and reach no opening; make them add up to zero, or give a connected outlet a pressure and at"
                    + " least two cells across");
        }
        rescale(facets, 0, vertex -> true);
    }

    private void buildSlipFrames(List<Patch> patches) {
        Map<Integer, List<Facet>> around = new TreeMap<>();
        patches.stream()
                .filter(patch -> patch.condition() instanceof Condition.Slip)
                .flatMap(patch -> patch.facets().stream())
                .forEach(facet -> {
                    for (int vertex : facet.vertices()) {
                        around.computeIfAbsent(seams.original(vertex), key -> new ArrayList<>())
                                .add(facet);
                    }
                });
        around.forEach((vertex, facets) -> frames[vertex] = new SlipFrame(facets));
    }

    private void claimVertices(GivenVelocity claimant) {
        for (Facet facet : claimant.patch().facets()) {
            for (int corner = 0; corner < dim; corner++) {
                int vertex = facet.vertices()[corner], at = vertex * dim;
                GivenVelocity owner = vertexToOwner[vertex];
                double[] value = claimant.at(facet.point(corner));
                boolean slower = Vectors.dot(value, value) < Vectors.dot(velocity, at, velocity, at, dim);
                if (owner == null || (owner.isWall() == claimant.isWall() ? slower : claimant.isWall())) {
                    vertexToOwner[vertex] = claimant;
                    System.arraycopy(value, 0, velocity, at, dim);
                }
            }
        }
    }

    /** What holds a vertex on one side of a seam holds it on all. */
    private void joinAcrossSeams() {
        for (int image : seams.images()) {
            if (isPrescribed(image) && !isPrescribed(seams.original(image))) {
                copyConstraint(image, seams.original(image));
            }
        }
        for (int image : seams.images()) {
            copyConstraint(seams.original(image), image);
            frames[image] = frames[seams.original(image)];
        }
    }

    private void copyConstraint(int from, int to) {
        vertexToOwner[to] = vertexToOwner[from];
        System.arraycopy(velocity, from * dim, velocity, to * dim, dim);
    }

    private void stopLeaksAtEdges(GivenVelocity wall) {
        for (Facet facet : wall.patch().facets()) {
            for (int corner = 0; corner < dim; corner++) {
                int vertex = facet.vertices()[corner];
                if (!wall.equals(vertexToOwner[vertex]) && facet.normalPart(velocity, corner) != 0) {
                    double leak = facet.normalPart(velocity, corner)
                            - Vectors.dot(wall.at(facet.point(corner)), facet.normal());
                    for (int axis = 0; axis < dim; axis++) {
                        velocity[vertex * dim + axis] -= leak * facet.normal()[axis];
                    }
                }
            }
        }
    }

    /** A jump in the velocity dissipates without bound as the mesh is refined, so it is spread over a fixed width. */
    private void smoothJumps(GivenVelocity port, double[] x) {
        int[] vertices = port.patch().vertices();
        double layer = JUMP_LAYER * port.patch().width(), least = JUMP * speed();
        double[] nearestJump = new double[vertices.length];
        Arrays.fill(nearestJump, layer);
        for (int rim : vertices) {
            double[] jump = port.at(Arrays.copyOfRange(x, rim * dim, (rim + 1) * dim));
            GivenVelocity owner = vertexToOwner[rim];
            if (owner != null && owner.isWall() && Vectors.distance(jump, 0, velocity, rim * dim, dim) > least) {
                Arrays.setAll(
                        nearestJump,
                        i -> Math.min(nearestJump[i], Vectors.distance(x, vertices[i] * dim, x, rim * dim, dim)));
            }
        }
        for (int i = 0; i < vertices.length; i++) {
            double rest = 1 - nearestJump[i] / layer;
            for (int axis = 0; axis < dim && port.equals(vertexToOwner[vertices[i]]); axis++) {
                velocity[vertices[i] * dim + axis] *= 1 - rest * rest;
            }
        }
    }

    private void matchFlowRate(GivenVelocity port) {
        Patch patch = port.patch();
        IntPredicate owned = vertex -> port.equals(vertexToOwner[vertex]);
        if (patch.boundary().isPort() && Arrays.stream(patch.vertices()).noneMatch(owned)) {
            throw new IllPosedException(patch + " has no vertex between its walls, so nothing can flow through it;"
                    + " refine the mesh there, or give a node budget so that it is adapted");
        }
        rescale(
                patch.facets(),
                patch.condition() instanceof Condition.FlowRate rate ? rate.outward() : port.flowRate(),
                owned);
    }

    /** Reaches a flow rate by changing the normal flow at each adjustable vertex in proportion to its size. */
    private void rescale(List<Facet> facets, double target, IntPredicate adjustable) {
        Map<Integer, Double> flows = new TreeMap<>();
        double excess = -target, sweep = 0;
        for (Facet facet : facets) {
            for (int corner = 0; corner < dim; corner++) {
                int vertex = seams.original(facet.vertices()[corner]);
                double flow = facet.share() * facet.normalPart(velocity, corner);
                excess += flow;
                sweep += facet.share() * Math.sqrt(Vectors.dot(velocity, vertex * dim, velocity, vertex * dim, dim));
                if (adjustable.test(vertex)) {
                    flows.merge(vertex, flow, Double::sum);
                }
            }
        }
        double gross = flows.values().stream().mapToDouble(Math::abs).sum();
        if (gross <= BALANCED * sweep) {
            return; // only moving walls, whose speed must not change for the sake of a rounding error
        }
        double change = excess / gross;
        flows.forEach((vertex, flow) -> {
            for (int axis = 0; axis < dim; axis++) {
                velocity[vertex * dim + axis] *= 1 - change * Math.signum(flow);
            }
        });
        seams.spread(velocity, dim);
    }
}
