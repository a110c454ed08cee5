package org.thalweg.app.internal.setup;

import java.util.List;
import java.util.function.Consumer;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.Placement;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.boundary.NewBoundaries;
import org.thalweg.mesh.internal.generate.Port;

/** Gives a mesh from a file the boundaries that a case places by position: ports, and sides of its bounding box. */
final class FileBoundaries {
    /** A port whose width is off by more than this share gets a note. */
    private static final double NOTICEABLE = 1e-3;

    private final Mesh mesh;
    private final NewBoundaries added;
    private final Mistakes mistakes;
    private final Consumer<String> notes;

    private FileBoundaries(Mesh mesh, Mistakes mistakes, Consumer<String> notes) {
        this.mesh = mesh;
        this.added = new NewBoundaries(mesh);
        this.mistakes = mistakes;
        this.notes = notes;
    }

    static Mesh add(Mesh mesh, List<CaseBoundary> boundaries, Mistakes mistakes, Consumer<String> notes) {
        List<CaseBoundary> wanted = boundaries.stream()
                .filter(boundary -> boundary.placement().isPresent()
                        || (NewBoundaries.isSide(boundary.name(), mesh.dim()) && !hasGroup(mesh, boundary)))
                .toList();
        if (wanted.isEmpty()) {
            return mesh;
        }
        var placer = new FileBoundaries(mesh, mistakes, notes);
        for (CaseBoundary boundary : wanted) {
            boundary.placement().ifPresentOrElse(at -> placer.addPort(boundary, at), () -> placer.addSide(boundary));
        }
        mistakes.throwIfAny();
        return placer.added.mesh();
    }

    private static boolean hasGroup(Mesh mesh, CaseBoundary boundary) {
        return mesh.groups().stream()
                .anyMatch(group -> group.dimension() == mesh.dim() - 1 && GroupNames.isCalled(group, boundary.name()));
    }

    private void addSide(CaseBoundary side) {
        if (!added.addSide(side.name())) {
            mistakes.add(
                    side.origin(),
                    "the mesh has no group '" + side.name()
                            + "', and no face on that side of the box around it. Name one of its groups"
                            + (mesh.dim() == 2 ? ", or give center and width." : "."));
        }
    }

    private void addPort(CaseBoundary boundary, Placement at) {
        if (mesh.dim() == 3 || hasGroup(mesh, boundary)) {
            mistakes.add(
                    at.center().origin(),
                    mesh.dim() == 3
                            ? "on a 3D mesh, a boundary is a group or a side of the box around it. Name it so, without center and a size."
                            : "this boundary is a group of the mesh. Remove center and width, or give the port another name.");
        } else if (at.lead() > 0) {
            mistakes.add(
                    at.center().origin(), "a lead cannot be added to a mesh file. Draw it there, and remove lead.");
        } else {
            List<Double> center = at.center().value();
            try {
                double width = added.addPort(new Port(boundary.name(), center.get(0), center.get(1), at.width(), 0));
                if (Math.abs(width / at.width() - 1) > NOTICEABLE) {
                    notes.accept("The port '" + boundary.name() + "' ends at nodes of the mesh, which makes it "
                            + Numbers.brief(width) + " wide, not " + Numbers.brief(at.width()) + ".");
                }
            } catch (MeshException misfit) {
                mistakes.add(at.center().origin(), misfit.getMessage() + ".");
            }
        }
    }
}
