package org.thalweg.app.internal.results.heat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Condition;

/** The lengths and places of a domain that scales are made from. Each is found once, since a history asks at every look. */
final class Survey {
    private final SetUp setUp;
    private final SimplexMesh fluid;
    private final double shortestSide;
    private final double diagonal;
    private final double hydraulicDiameter;
    private final Map<String, Patch> patches = new HashMap<>(), wetPatches = new HashMap<>();
    private final Map<List<String>, Double> gaps = new HashMap<>();

    /** Takes the fluid's mesh, which a design has shaped. */
    Survey(SetUp setUp, SimplexMesh fluid) {
        this.setUp = setUp;
        this.fluid = fluid;
        shortestSide = Scale.shortestSideOf(setUp.plate());
        diagonal = setUp.plate().bounds().diagonal();
        hydraulicDiameter = 4 * fluid.measure() / wettedArea();
    }

    /** Heat passes a wall that slips as it does any other, but not a plane of symmetry. */
    private double wettedArea() {
        double[] normal = new double[fluid.dim()];
        BitSet open = new BitSet();
        setUp.given().boundaries().stream()
                .filter(side -> side.boundary().isPort()
                        || side.isPeriodic()
                        || (side.boundary().condition() instanceof Condition.Slip && !side.exchangesHeat()))
                .flatMap(side -> fluid.group(side.name(), fluid.dim() - 1).stream())
                .forEach(group -> Arrays.stream(fluid.facets().in(group)).forEach(open::set));
        double floorAndLid =
                setUp.given().depth().map(depth -> 2 * fluid.measure() / depth).orElse(0.0);
        return floorAndLid
                + IntStream.range(0, fluid.facetCount())
                        .filter(facet -> fluid.isBoundaryFacet(facet) && !open.get(facet))
                        .mapToDouble(facet -> fluid.fillFacetNormal(facet, normal))
                        .sum();
    }

    Case given() {
        return setUp.given();
    }

    double shortestSide() {
        return shortestSide;
    }

    double diagonal() {
        return diagonal;
    }

    double hydraulicDiameter() {
        return hydraulicDiameter;
    }

    Patch patch(String boundary) {
        return patches.computeIfAbsent(boundary, name -> new Patch(setUp.solvedSimplices(), name));
    }

    /** The part of a boundary that fluid may touch. */
    Patch wetPatch(String boundary) {
        return wetPatches.computeIfAbsent(boundary, name -> new Patch(setUp.mesh(), name));
    }

    double gap(String one, String other) {
        return gaps.computeIfAbsent(List.of(one, other), pair -> patch(one).gapTo(patch(other)));
    }
}
