package org.thalweg.app.internal.setup;

import java.util.List;
import java.util.function.Consumer;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.Method;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.poly.Periodicity;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.optimization.internal.adaptive.BudgetMesher;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.Condition;

/** Readies the mesh of the fluid's space for the case's method. */
final class Cells {
    private Cells() {}

    /** Takes a mesh with its groups bound. One that the run adapts stays the bare geometry. */
    static Mesh of(Case given, Mesh fluid, Workers workers, Consumer<String> notes) {
        if (given.resolution().nodes().isPresent() && !given.adaptsMesh() && !Meshing.isGrid(given)) {
            return new BudgetMesher(fluid.simplices(), given.flow(), workers, new Timings())
                    .isotropic(given.resolution().nodes().get().value());
        }
        if (given.method().cells() == Method.Cells.ANY && fluid instanceof PolyMesh polyhedra) {
            PolyMesh flat = polyhedra.withPlanarFaces();
            if (flat.faceCount() > polyhedra.faceCount()) {
                notes.accept(polyhedra.warpedFaceCount() + " of the mesh's " + polyhedra.faceCount()
                        + " faces are warped." + " They are cut into triangles, since "
                        + given.method().key() + " needs flat ones.");
            }
            return flat;
        }
        return fluid;
    }

    /** Reports each periodic pair whose faces do not match. */
    static void checkPairs(Case given, Mesh cells, Mistakes mistakes) {
        List<CaseBoundary> sides =
                given.boundaries().stream().filter(CaseBoundary::isPeriodic).toList();
        if (sides.isEmpty()) {
            return;
        }
        PolyMesh mesh = PolyMesh.of(cells);
        List<String> names = sides.stream().map(CaseBoundary::name).toList();
        String advice = given.resolution().nodes().isPresent() && !Meshing.isGrid(given)
                ? " A mesh made for mesh.nodes has matching sides only on a plain box; use a mesh file as it is."
                : "";
        for (CaseBoundary side : sides) {
            String partner = ((Condition.Periodic) side.boundary().condition()).partner();
            if (names.indexOf(side.name()) < names.indexOf(partner)) {
                var pair = new Periodicity.Pair(
                        BoundaryParts.groupOf(mesh, side.name()), BoundaryParts.groupOf(mesh, partner));
                try {
                    Periodicity.of(mesh, List.of(pair));
                } catch (MeshException mismatch) {
                    mistakes.add(side.origin(), mismatch.getMessage() + "." + advice);
                }
            }
        }
    }
}
