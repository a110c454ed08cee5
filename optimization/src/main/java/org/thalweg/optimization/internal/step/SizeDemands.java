package org.thalweg.optimization.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.shape.DesignSpace;
import org.thalweg.optimization.internal.shape.Gauge;
import org.thalweg.optimization.internal.shape.Gauge.Ball;
import org.thalweg.optimization.internal.shape.Gauge.Phase;
import org.thalweg.optimization.internal.shape.Wall;

/**
 * What a least width asks of walls that face each other across one phase. The widths at the facets are averaged over
 * overlapping patches, so the number of demands does not grow with the mesh. The patches' weights add up to one at every
 * facet: together they can press evenly, and so leave no ripples.
 */
final class SizeDemands {
    /** The share by which a patch may miss the aim. */
    static final double TOLERANCE = 0.035;

    /** Widths up to this many times the least are watched, so that a step does not squeeze them below it. */
    private static final double WATCHED = 1.6;

    /** A patch's mean width is above its smallest, so the aim is higher by this factor. */
    private static final double MARGIN = 1.015;

    /** A facet counts e times more for each such share by which it is too narrow, so that a mean cannot hide a tooth. */
    private static final double EMPHASIS = 0.03;

    /** The spacing of the patches in least widths. The radius of each is twice that. */
    private static final double SPACING = 0.17;

    /** Fins move smoothly, and need no patches closer than this share of their pitch. */
    private static final double FIN_SPACING = 0.14;

    private static final double GIVE = 0.01;

    /**
     * Walls whose contacts are not quite opposite may come no closer, and are parted the more, the more they are. A sharp
     * threshold would let them swing across it for ever.
     */
    private static final double HELD = Math.toRadians(115), PARTED = Math.toRadians(135);

    private final Wall wall;
    private final SimplexMesh fluid;
    private final Phase phase;
    private final double width;
    private final double spacing;

    /** Narrowest first. */
    private final List<Ball> gaps;

    /** The middle of each gap, which both of its walls share. */
    private final List<double[]> places;

    /** Whether the far wall of every gap can give way too. */
    private final boolean twoSided;

    private SizeDemands(Wall wall, Gauge gauge, Phase phase, double width, boolean twoSided) {
        this.wall = wall;
        this.fluid = wall.shape().fluid();
        this.phase = phase;
        this.width = width;
        this.twoSided = twoSided;
        DesignSpace space = wall.shape().space();
        this.spacing = Math.max(SPACING, space.conduction().isPresent() ? FIN_SPACING * space.pitch() / width : 0);
        this.gaps = gauge.balls(phase, WATCHED * width / 2).stream()
                .filter(ball -> phase == Phase.SOLID || !gauge.isInFunnel(ball, width / MARGIN))
                .filter(ball -> ball.angle() > HELD && givesWay(ball.facet()) && givesWay(ball.contact()) == twoSided)
                .sorted(Comparator.comparingDouble(Ball::radius))
                .toList();
        this.places = gaps.stream()
                .map(gap -> gauge.above(gap.facet(), phase, gap.radius()))
                .toList();
    }

    static List<Demand> of(Wall wall, Phase phase, double leastWidth) {
        if (leastWidth == 0) {
            return List.of();
        }
        var gauge = new Gauge(wall);
        return Stream.of(true, false)
                .flatMap(twoSided ->
                        new SizeDemands(wall, gauge, phase, MARGIN * leastWidth, twoSided).inPatches().stream())
                .toList();
    }

    private boolean givesWay(int facet) {
        return corners(facet).allMatch(vertex -> wall.allows(vertex, -phase.sign()));
    }

    private List<Demand> inPatches() {
        List<double[]> middles = new ArrayList<>();
        for (double[] place : places) {
            if (middles.stream().allMatch(middle -> distance(middle, place) > spacing)) {
                middles.add(place);
            }
        }
        double[] normal = new double[fluid.dim()], share = new double[gaps.size()];
        for (int k = 0; k < share.length; k++) {
            double[] place = places.get(k);
            share[k] = Math.exp(missOf(gaps.get(k)) / EMPHASIS)
                    * fluid.fillFacetNormal(gaps.get(k).facet(), normal)
                    / middles.stream()
                            .mapToDouble(middle -> closeness(middle, place))
                            .sum();
        }
        return middles.stream().map(middle -> patch(middle, share)).toList();
    }

    /** Each of the two walls widens the gap by its mean advance. Loading the contacts instead would load single points. */
    private Demand patch(double[] middle, double[] share) {
        double[][] advances = new double[2][wall.movable().length];
        double[] totals = new double[2], normal = new double[fluid.dim()], across = new double[fluid.dim()];
        fluid.fillFacetNormal(gaps.get(places.indexOf(middle)).facet(), across);
        double miss = 0;
        for (int k = 0; k < share.length; k++) {
            double weight = closeness(middle, places.get(k)) * share[k];
            if (weight > 0) {
                Ball gap = gaps.get(k);
                fluid.fillFacetNormal(gap.facet(), normal);
                int side = twoSided && Vectors.dot(normal, across) < 0 ? 1 : 0;
                totals[side] += weight;
                miss += weight * missOf(gap);
                corners(gap.facet())
                        .map(vertex -> Arrays.binarySearch(wall.movable(), vertex))
                        .filter(index -> index >= 0)
                        .forEach(index -> advances[side][index] += weight / fluid.dim());
            }
        }
        double[] derivative = new double[wall.movable().length];
        for (int side = 0; side < 2 && totals[side] > 0; side++) {
            Vectors.addScaled(phase.sign() / (width * totals[side]), advances[side], derivative);
        }
        return new Demand(miss / (totals[0] + totals[1]), derivative, true, GIVE, Double.POSITIVE_INFINITY);
    }

    private double missOf(Ball gap) {
        double miss = 1 - 2 * gap.radius() / width;
        return Math.min(miss, Math.max(0, miss) * Math.max(0, (gap.angle() - PARTED) / (Gauge.OPPOSITE - PARTED)));
    }

    private double closeness(double[] middle, double[] place) {
        double nearness = Math.max(0, 1 - distance(middle, place) / (2 * spacing));
        return nearness * nearness;
    }

    private double distance(double[] a, double[] b) {
        return Vectors.distance(a, 0, b, 0, a.length) / width;
    }

    private IntStream corners(int facet) {
        return Arrays.stream(fluid.facets().vertices(), facet * fluid.dim(), (facet + 1) * fluid.dim());
    }
}
