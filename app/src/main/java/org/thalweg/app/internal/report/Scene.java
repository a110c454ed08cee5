package org.thalweg.app.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Outline;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;

/**
 * What a picture of a channel shows.
 *
 * @param domain the whole plate; what the fluid leaves of it is solid
 * @param fluid the same mesh as {@code domain} if nothing was designed
 * @param space tells what the design chose from what it had to keep
 */
public record Scene(SimplexMesh domain, SimplexMesh fluid, List<Boundary> boundaries, Optional<Space> space) {
    /** Where fluid may be. The rest of the plate is kept solid, and cells without a design label are kept fluid. */
    public record Space(SimplexMesh mesh, Set<Integer> designLabels) {
        Outline open() {
            return Outline.of(mesh, this::isOpen);
        }

        Outline keptFluid() {
            return Outline.of(mesh, cell -> !isOpen(cell));
        }

        Bounds openBounds() {
            int corners = mesh.dim() + 1;
            int[] vertices = IntStream.range(0, mesh.cellToVertices().length)
                    .filter(at -> isOpen(at / corners))
                    .map(at -> mesh.cellToVertices()[at])
                    .distinct()
                    .toArray();
            return Bounds.around(Vectors.gather(mesh.coordinates(), mesh.dim(), vertices), mesh.dim());
        }

        boolean isLessThan(SimplexMesh plate) {
            return mesh.measure() < (1 - 1e-9) * plate.measure();
        }

        private boolean isOpen(int cell) {
            return designLabels.contains(mesh.cells().labels()[cell]);
        }
    }

    public Scene {
        boundaries = List.copyOf(boundaries);
    }

    public Scene(SimplexMesh domain, SimplexMesh fluid, List<Boundary> boundaries) {
        this(domain, fluid, boundaries, Optional.empty());
    }

    /** The same scene with its kept regions marked, from the mesh and the labels of the design problem. */
    public Scene within(SimplexMesh space, Set<Integer> designLabels) {
        return new Scene(domain, fluid, boundaries, Optional.of(new Space(space, designLabels)));
    }

    public List<Boundary> ports() {
        return boundaries.stream().filter(Boundary::isPort).toList();
    }

    /** Whether the space is less than the plate. */
    public boolean hasKeptSolid() {
        return space.filter(part -> part.isLessThan(domain)).isPresent();
    }

    /** A design has solid. Two meshes of the same curved domain differ a little in area, which is none. */
    boolean hasSolid() {
        return space.isPresent() || fluid.measure() < (1 - 1e-3) * domain.measure();
    }
}
