package org.thalweg.app.internal.setup;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.app.internal.Spelling;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;

/** Finds the groups of a mesh that a case means, by name or by number. */
final class GroupNames {
    private final SimplexMesh mesh;
    private final Mistakes mistakes;

    GroupNames(SimplexMesh mesh, Mistakes mistakes) {
        this.mesh = mesh;
        this.mistakes = mistakes;
    }

    Optional<Group> region(String name, Origin origin) {
        return find(name, mesh.dim(), origin, "");
    }

    /** The mesh's groups, with each boundary's under the boundary's name, which is how solvers look for it. */
    List<Group> bind(List<CaseBoundary> boundaries) {
        List<Group> groups = new ArrayList<>(mesh.groups());
        Map<Integer, String> owners = new HashMap<>();
        for (CaseBoundary boundary : boundaries) {
            find(boundary.name(), mesh.dim() - 1, boundary.origin(), boundary.isPeriodic() ? "" : placingAdvice())
                    .ifPresent(group -> {
                        claim(group, boundary, owners);
                        groups.set(
                                mesh.groups().indexOf(group),
                                new Group(boundary.name(), group.tag(), group.dimension(), group.labels()));
                    });
        }
        return groups;
    }

    private void claim(Group group, CaseBoundary boundary, Map<Integer, String> ownerOfFacet) {
        for (int facet : mesh.facets().in(group)) {
            if (!mesh.isBoundaryFacet(facet)) {
                mistakes.add(
                        boundary.origin(),
                        "this group runs through the inside of the mesh. Name one on its boundary. Where fluid meets solid, no table is needed: that is a still wall, which passes heat if there is a [solid].");
                return;
            }
            String owner = ownerOfFacet.putIfAbsent(facet, boundary.name());
            if (owner != null) {
                mistakes.add(
                        boundary.origin(),
                        "this group overlaps '" + owner + "'. Give each part of the boundary one condition; what is"
                                + " not named is a still wall.");
                return;
            }
        }
    }

    private Optional<Group> find(String name, int dimension, Origin origin, String furtherAdvice) {
        List<Group> candidates = mesh.groups().stream()
                .filter(group -> group.dimension() == dimension
                        && mesh.elements(dimension).in(group).length > 0)
                .toList();
        Optional<Group> found = candidates.stream()
                .filter(group -> group.name().equals(name))
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(group -> Integer.toString(group.tag()).equals(name))
                        .findFirst())
                .or(() -> onlyOneCalled(name, candidates));
        if (found.isEmpty()) {
            List<String> names = candidates.stream()
                    .map(group -> group.name().isEmpty() ? Integer.toString(group.tag()) : group.name())
                    .toList();
            mistakes.add(
                    origin,
                    "the domain has no " + (dimension == mesh.dim() ? "cell group" : "side or boundary group") + " '"
                            + name + "'. " + Spelling.suggest(name, names, "It has")
                            + otherDimension(name, dimension).orElse(furtherAdvice));
        }
        return found;
    }

    private static Optional<Group> onlyOneCalled(String name, List<Group> candidates) {
        List<Group> alike =
                candidates.stream().filter(group -> isCalled(group, name)).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** In any letter case, and whether an accent is part of its letter or follows it. */
    static boolean isCalled(Group group, String name) {
        return Normalizer.normalize(group.name(), Normalizer.Form.NFC)
                .strip()
                .equalsIgnoreCase(
                        Normalizer.normalize(name, Normalizer.Form.NFC).strip());
    }

    private String placingAdvice() {
        return mesh.dim() == 2
                ? " A port that is no group needs center and width."
                : " The sides of the box around the domain are " + String.join(", ", BoxMesher.SIDES)
                        + ". On a domain.box, a port may have center and diameter instead.";
    }

    /** A flat mesh whose cells have a boundary's name is one face of a solid that was not saved. */
    private Optional<String> otherDimension(String name, int wanted) {
        return mesh.groups().stream()
                .filter(group -> group.dimension() != wanted && isCalled(group, name))
                .findFirst()
                .map(group -> " Its group of that name holds "
                        + (group.dimension() == mesh.dim()
                                ? "cells"
                                : List.of("points", "edges", "faces").get(group.dimension()))
                        + "."
                        + (group.dimension() == 2 && mesh.dim() == 2
                                ? " If the domain is meant to be 3D, the mesh is only a surface, and lacks the volume."
                                : ""));
    }
}
