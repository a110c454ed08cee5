package org.thalweg.app.internal.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.DesignGoal;
import org.thalweg.app.internal.casefile.Domain;
import org.thalweg.app.internal.casefile.place.Place;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.mesh.internal.Bodies;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Submesh;
import org.thalweg.mesh.internal.generate.PolygonMesher;
import org.thalweg.physics.internal.Boundary;

/**
 * Which cells of a plate may hold fluid, and which of those are open to design.
 *
 * @param mesh the plate without its kept solid
 * @param designLabels none for a plain solve
 * @param conducting the labels of the solid, if it takes part in the heat
 * @param stays whether a cell of the plate is one of the mesh
 */
record Layout(SimplexMesh mesh, Set<Integer> designLabels, Set<Integer> conducting, IntPredicate stays) {

    /** Takes a plate with a group for each boundary that was found. After a mistake, the solid may be left in. */
    static Layout of(Case given, SimplexMesh plate, Mistakes mistakes) {
        var groups = new GroupNames(plate, mistakes);
        Set<Integer> solid = labelsOf(given.kept().solid(), plate, groups);
        Set<Integer> open = new TreeSet<>();
        given.design().ifPresent(goal -> open.addAll(regionOf(goal, given, plate, groups)));
        open.removeAll(labelsOf(given.kept().fluid(), plate, groups));
        open.removeAll(solid);
        Optional<IntPredicate> stays = solid.isEmpty() ? Optional.empty() : fluidBeside(solid, plate, given, mistakes);
        return new Layout(
                stays.map(fluid -> partOf(plate, fluid)).orElse(plate),
                Set.copyOf(open),
                given.conductsInSolid() ? Set.copyOf(solid) : Set.of(),
                stays.orElse(cell -> true));
    }

    /** The cells that a solver is given: the plate, less any solid that takes no part in the heat. */
    Mesh solvedIn(Mesh whole, SimplexMesh plate) {
        if (conducting.isEmpty()) {
            return mesh.cellCount() < plate.cellCount() ? mesh : whole;
        }
        int[] given = plate.cells().labels(), labels = new int[given.length];
        int solid = Collections.min(conducting);
        Arrays.setAll(labels, cell -> stays.test(cell) || conducting.contains(given[cell]) ? given[cell] : solid);
        return Arrays.equals(labels, given) ? whole : plate.withLabels(plate.dim(), labels);
    }

    /** Takes those cells, or others of the same space. */
    SimplexMesh fluidOf(SimplexMesh solved) {
        int[] labels = solved.cells().labels();
        return conducting.isEmpty() ? solved : partOf(solved, cell -> !conducting.contains(labels[cell]));
    }

    private static SimplexMesh partOf(SimplexMesh whole, IntPredicate kept) {
        return new Submesh(
                        whole,
                        kept,
                        Arrays.stream(whole.facets().labels()).max().orElse(0) + 1)
                .mesh();
    }

    private static Set<Integer> regionOf(DesignGoal goal, Case given, SimplexMesh plate, GroupNames groups) {
        if (goal.region().isPresent()) {
            return labelsOf(groups.region(
                    goal.region().get().value(), goal.region().get().origin()));
        }
        return given.domain().value() instanceof Domain.MeshFile
                ? Arrays.stream(plate.cells().labels()).boxed().collect(Collectors.toSet())
                : labelsOf(plate.group(PolygonMesher.DOMAIN, plate.dim()));
    }

    private static Set<Integer> labelsOf(List<Located<Place>> parts, SimplexMesh plate, GroupNames groups) {
        Set<Integer> labels = new TreeSet<>();
        for (Located<Place> part : parts) {
            if (part.value() instanceof Place.Named named) {
                labels.addAll(labelsOf(groups.region(named.group(), part.origin())));
            } else if (part.value() instanceof Place.Drawn drawn) {
                labels.addAll(labelsOf(plate.group(drawn.region().group(), plate.dim())));
            } else if (part.value() instanceof Place.Placed placed) {
                labels.addAll(labelsOf(plate.group(placed.primitive().group(), plate.dim())));
            }
        }
        return labels;
    }

    private static Set<Integer> labelsOf(Optional<Group> group) {
        return group.map(Group::labels).orElse(Set.of());
    }

    /** What the solid shuts off from every named boundary goes with it: no flow reaches there, and no pressure is set. Empty after a mistake. */
    private static Optional<IntPredicate> fluidBeside(
            Set<Integer> solid, SimplexMesh plate, Case given, Mistakes mistakes) {
        Origin origin = given.kept().solid().get(0).origin();
        int[] labels = plate.cells().labels();
        int[] bodies = Bodies.of(plate, cell -> !solid.contains(labels[cell]));
        boolean hasPorts = given.boundaries().stream()
                .anyMatch(boundary -> boundary.boundary().isPort());
        Map<CaseBoundary, Set<Integer>> reached = new LinkedHashMap<>();
        Set<Integer> wet = new HashSet<>();
        List<String> faults = new ArrayList<>();
        for (CaseBoundary boundary : given.boundaries()) {
            Set<Integer> beside = new HashSet<>();
            plate.group(boundary.name(), plate.dim() - 1)
                    .ifPresent(group -> Arrays.stream(plate.facets().in(group))
                            .forEach(facet -> beside.add(bodies[plate.cellOfFacet(facet)])));
            // A side or a group may be narrowed by solid, but a placed port is to have the width that was given.
            boolean mayBeDry = given.conductsInSolid() && !boundary.boundary().isPort() && !boundary.isPeriodic();
            if (beside.remove(-1)
                    && !mayBeDry
                    && (beside.isEmpty()
                            || (boundary.placement().isPresent()
                                    && boundary.boundary().isPort()))) {
                faults.add("covers " + (beside.isEmpty() ? "'" : "a part of '") + boundary.name()
                        + "'. Move the solid, or the boundary.");
            }
            // Without ports, heat may set any fluid in motion.
            if (boundary.boundary().isPort() || !(hasPorts || given.conductsInSolid())) {
                wet.addAll(beside);
                reached.put(boundary, beside);
            }
        }
        if (faults.isEmpty()) {
            cutOff(reached)
                    .forEach(port -> faults.add("cuts '" + port.name() + "' off from every "
                            + (port.boundary().role() == Boundary.Role.INLET ? "outlet" : "inlet")
                            + ". Leave a way round the solid."));
        }
        IntPredicate stays = cell -> bodies[cell] >= 0 && (wet.isEmpty() || wet.contains(bodies[cell]));
        if (IntStream.range(0, bodies.length).noneMatch(stays)) {
            faults.add(
                    "leaves no room for fluid. Make the solid smaller. For conduction alone, give the solid's properties to [fluid], which rests unless something drives it.");
        }
        faults.forEach(fault -> mistakes.add(origin, fault));
        return faults.isEmpty() ? Optional.of(stays) : Optional.empty();
    }

    /** The ports that share no body with any of the other role, of which there is one. */
    private static List<CaseBoundary> cutOff(Map<CaseBoundary, Set<Integer>> reached) {
        List<CaseBoundary> ports = new ArrayList<>();
        reached.forEach((port, bodies) -> {
            List<Set<Integer>> others = reached.entrySet().stream()
                    .filter(other ->
                            other.getKey().boundary().role() != port.boundary().role()
                                    && !other.getValue().isEmpty())
                    .map(Map.Entry::getValue)
                    .toList();
            if (!bodies.isEmpty()
                    && !others.isEmpty()
                    && others.stream().allMatch(other -> Collections.disjoint(bodies, other))) {
                ports.add(port);
            }
        });
        return ports;
    }
}
