package org.thalweg.optimization.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.SimplexTree;

/**
 * Measures fluid and solid by the largest ball that rests on a facet of the wall and crosses no other (Ma, Bae and Choi,
 * The Visual Computer 28 (2012) 7). A ball gives a width where it touches on opposite sides, which it does not in a corner.
 *
 * <p>In 3D the ball spans the chord along the facet's normal instead. In a round pipe the largest ball touches all round,
 * so the slightest kink would decide where it is stopped, and most of the pipe would have no width. The same holds for the round
 * pins of a design with heat.
 */
public final class Gauge {
    /** Contacts this far apart, as seen from the centre, are opposite. */
    public static final double OPPOSITE = Math.toRadians(150);

    /** How far a wall may reach into a ball, as a share of the radius; this hides the kinks between facets. */
    private static final double SLACK = 1e-3;

    /** The size of a nick or burr, as a share of the narrowest port or of the pitch of fins. */
    private static final double NICK = 0.15;

    private static final int MAX_SHRINKS = 50;

    /** A chord is followed from this height above its facet, in lengths of the facet's longest edge. */
    private static final double LIFT = 0.01;

    /** The side of the wall on which a ball lies. */
    public enum Phase {
        FLUID(-1),
        SOLID(1);

        private final int sign;

        Phase(int sign) {
            this.sign = sign;
        }

        /** Along the wall's outward normal; also the sign of the advance that makes this phase thinner. */
        public int sign() {
            return sign;
        }
    }

    /**
     * A ball on the middle of a facet. Facets are numbered as in the fluid mesh.
     *
     * @param contact the facet that stops the ball, or -1 if it has the largest radius asked for
     * @param angle between the two contacts
     */
    public record Ball(int facet, int contact, double radius, double angle) {
        boolean isOpposite() {
            return angle >= OPPOSITE;
        }
    }

    private final Wall wall;
    private final SimplexMesh fluid;
    private final int dim;
    private final int[] obstacles;
    private final Simplices facets;
    private final SimplexTree tree;
    private final Adjacency vertexToFacets;
    private final Nearest nearest;
    private final boolean hasFins;
    private final double nick;
    private final double narrowestPort;
    private final int[] portCorners;

    public Gauge(Wall wall) {
        this.wall = wall;
        this.fluid = wall.shape().fluid();
        this.dim = fluid.dim();
        this.obstacles = wall.facetsAndRails();
        this.facets = Facets.select(fluid, obstacles);
        this.tree = new SimplexTree(dim, fluid.coordinates(), facets);
        this.vertexToFacets = Adjacency.inverting(facets.vertices(), dim, fluid.vertexCount());
        this.narrowestPort = wall.shape().space().narrowestPort();
        DesignSpace space = wall.shape().space();
        this.hasFins = space.conduction().isPresent();
        this.nick = NICK * (hasFins ? Math.min(narrowestPort, space.pitch()) : narrowestPort);
        boolean[] anchored = wall.anchored(), inDesign = DesignSpace.verticesOf(fluid, DesignSpace.FLUID);
        this.portCorners = IntStream.range(0, anchored.length)
                .filter(vertex -> anchored[vertex] && inDesign[vertex])
                .toArray();
        this.nearest = tree.newQuery();
    }

    /** The narrowest width in the design's fluid; where no two walls face each other, the largest ball's diameter. Funnels for the least width that was asked for do not count. */
    public double narrowestChannel(double leastWidth) {
        List<Ball> balls = balls(Phase.FLUID, fluid.bounds().diagonal() / 2).stream()
                .filter(ball -> !isInFunnel(ball, leastWidth))
                .toList();
        return narrowest(balls)
                .orElseGet(
                        () -> 2 * balls.stream().mapToDouble(Ball::radius).max().orElse(0));
    }

    /** Whether a ball lies where a channel has to narrow, to meet a port that is narrower than its least width. */
    public boolean isInFunnel(Ball ball, double leastWidth) {
        if (leastWidth <= narrowestPort) {
            return false;
        }
        double[] centre = above(ball.facet(), Phase.FLUID, ball.radius());
        return Arrays.stream(portCorners)
                .anyMatch(corner -> Vectors.distance(fluid.coordinates(), corner * dim, centre, 0, dim) < leastWidth);
    }

    /** The thinnest solid that the design has put between two pieces of fluid, if there is any. */
    public OptionalDouble thinnestWall() {
        return narrowest(balls(Phase.SOLID, fluid.bounds().diagonal() / 2).stream()
                .filter(ball -> wall.isCut(ball.facet()))
                .toList());
    }

    private static OptionalDouble narrowest(List<Ball> balls) {
        return balls.stream()
                .filter(Ball::isOpposite)
                .mapToDouble(ball -> 2 * ball.radius())
                .min();
    }

    /** A ball on each facet of the wall of the design's own fluid. */
    public List<Ball> balls(Phase phase, double largestRadius) {
        List<Ball> balls = new ArrayList<>();
        for (int facet : wall.facets()) {
            if (fluid.cells().labels()[fluid.cellOfFacet(facet)] == DesignSpace.FLUID) {
                Ball ball = dim == 2 && !(hasFins && phase == Phase.SOLID)
                        ? shrink(facet, phase, largestRadius)
                        : span(facet, phase, largestRadius);
                balls.add(isInNick(ball) ? new Ball(facet, ball.contact(), ball.radius(), 0) : ball);
            }
        }
        return balls;
    }

    /** Whether a short way along the wall leads from one contact to the other: such a gap is no channel and no wall. */
    private boolean isInNick(Ball ball) {
        if (ball.contact() < 0 || ball.angle() < OPPOSITE / 2 || 2 * ball.radius() > nick) {
            return false;
        }
        double[] foot = above(ball.facet(), Phase.FLUID, 0);
        // A fold in a surface is as long as its facets, however narrow it is.
        double reach = dim == 2 ? nick : nick + longestEdge(ball.facet());
        List<Integer> reached = new ArrayList<>(List.of(fluid.facets().vertices()[ball.facet() * dim]));
        for (int at = 0; at < reached.size(); at++) {
            for (int i = vertexToFacets.start(reached.get(at)); i < vertexToFacets.end(reached.get(at)); i++) {
                int piece = vertexToFacets.target(i);
                if (obstacles[piece] == ball.contact()) {
                    return true;
                }
                Arrays.stream(facets.vertices(), piece * dim, (piece + 1) * dim)
                        .filter(next -> !reached.contains(next)
                                && Vectors.distance(fluid.coordinates(), next * dim, foot, 0, dim) < reach)
                        .forEach(reached::add);
            }
        }
        return false;
    }

    /** The point this far from the middle of a facet, on one side. */
    public double[] above(int facet, Phase phase, double height) {
        double[] point = new double[dim];
        fluid.fillFacetNormal(facet, point);
        Vectors.scale(phase.sign * height, point);
        for (int corner = 0; corner < dim; corner++) {
            for (int axis = 0; axis < dim; axis++) {
                point[axis] += fluid.coordinates()[fluid.facets().vertices()[facet * dim + corner] * dim + axis] / dim;
            }
        }
        return point;
    }

    private double longestEdge(int facet) {
        double[] x = fluid.coordinates();
        int[] vertices = fluid.facets().vertices();
        double longest = 0;
        for (int corner = 0; corner < dim; corner++) {
            int from = vertices[facet * dim + corner], to = vertices[facet * dim + (corner + 1) % dim];
            longest = Math.max(longest, Vectors.distance(x, from * dim, x, to * dim, dim));
        }
        return longest;
    }

    /** Follows the normal to the next wall, in strides that cannot cross one (Hart, The Visual Computer 12 (1996) 527). */
    private Ball span(int facet, Phase phase, double largestRadius) {
        double length = LIFT * longestEdge(facet);
        for (int stride = 0; stride < MAX_SHRINKS && length < 2 * largestRadius; stride++) {
            tree.findNearest(above(facet, phase, length), 0, nearest);
            length += nearest.distance();
            if (nearest.distance() < SLACK * length) {
                int contact = obstacles[nearest.element()];
                double[] normal = new double[dim], farNormal = new double[dim];
                fluid.fillFacetNormal(facet, normal);
                fluid.fillFacetNormal(contact, farNormal);
                double cosine = Math.max(-1, Math.min(1, Vectors.dot(normal, farNormal)));
                return new Ball(facet, contact, length / 2, Math.acos(cosine));
            }
        }
        return new Ball(facet, -1, largestRadius, 0);
    }

    private Ball shrink(int facet, Phase phase, double largestRadius) {
        double[] foot = above(facet, phase, 0), normal = new double[dim], chord = new double[dim];
        fluid.fillFacetNormal(facet, normal);
        var ball = new Ball(facet, -1, largestRadius, 0);
        for (int shrink = 0; shrink < MAX_SHRINKS; shrink++) {
            tree.findNearest(above(facet, phase, ball.radius()), 0, nearest);
            if (nearest.distance() > (1 - SLACK) * ball.radius()) {
                break;
            }
            for (int axis = 0; axis < dim; axis++) {
                chord[axis] = -foot[axis];
                for (int corner = 0; corner < dim; corner++) {
                    int vertex = facets.vertices()[nearest.element() * dim + corner];
                    chord[axis] += nearest.weights()[corner] * fluid.coordinates()[vertex * dim + axis];
                }
            }
            // The angle at the centre is twice the one between the chord and the wall.
            double length = Vectors.norm(chord), sine = phase.sign * Vectors.dot(chord, normal) / length;
            if (!(sine > 0)) {
                break; // a wall of no thickness
            }
            ball = new Ball(facet, obstacles[nearest.element()], length / (2 * sine), 2 * Math.asin(Math.min(1, sine)));
        }
        if (ball.contact() < 0 || ball.isOpposite()) {
            return ball;
        }
        Vectors.addScaled(1, foot, chord);
        return atTip(ball, chord);
    }

    /** Two tips can face each other though none of their facets do. The width is then the distance between the tips. */
    private Ball atTip(Ball ball, double[] contact) {
        double[] x = fluid.coordinates();
        for (int corner = 0; corner < dim; corner++) {
            int tip = fluid.facets().vertices()[ball.facet() * dim + corner];
            double gap = Vectors.distance(x, tip * dim, contact, 0, dim);
            if (!isCornerOf(tip, ball.contact()) && ball.angle() > OPPOSITE / 2 && pointsAt(tip, contact, gap)) {
                return new Ball(ball.facet(), ball.contact(), gap / 2, Math.PI);
            }
        }
        return ball;
    }

    private boolean isCornerOf(int vertex, int facet) {
        return Arrays.stream(fluid.facets().vertices(), facet * dim, (facet + 1) * dim)
                .anyMatch(corner -> corner == vertex);
    }

    /** Whether the wall leads away from a target in every direction from a vertex. */
    private boolean pointsAt(int vertex, double[] target, double distance) {
        double[] x = fluid.coordinates();
        for (int i = vertexToFacets.start(vertex); i < vertexToFacets.end(vertex); i++) {
            for (int corner = 0; corner < dim; corner++) {
                int next = facets.vertices()[vertexToFacets.target(i) * dim + corner];
                if (Vectors.distance(x, next * dim, target, 0, dim) < distance) {
                    return false;
                }
            }
        }
        return true;
    }
}
