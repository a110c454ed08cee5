package org.thalweg.app.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.foam.FoamFolder;
import org.thalweg.mesh.internal.io.foam.FoamFolder.Patch;

/** An OpenFOAM mesh as a case's domain. Its patches have types, and one that is taken for a wall must not go unsaid. */
final class FoamDomain {
    private FoamDomain() {}

    /** A mesh with empty patches is plane, unless the case gives them a condition. */
    static ImportedMesh read(FoamFolder folder, Case given, Consumer<String> notes) {
        List<Patch> patches = folder.patches(), unnamed = new ArrayList<>();
        for (int tag = 1; tag <= patches.size(); tag++) {
            Patch patch = patches.get(tag - 1);
            List<String> names = List.of(patch.name(), Integer.toString(tag));
            if (patch.count() > 0
                    && given.boundaries().stream()
                            .noneMatch(boundary -> names.stream().anyMatch(boundary.name()::equalsIgnoreCase))) {
                unnamed.add(patch);
            }
        }
        List<Patch> empty = patches.stream().filter(Patch::isEmpty).toList();
        boolean isPlane = !empty.isEmpty() && unnamed.containsAll(empty);
        for (Patch patch : unnamed) {
            if (!patch.type().matches("(?i).*wall|patch|") && !(isPlane && patch.isEmpty())) {
                notes.accept("The patch '" + patch.name() + "' has the type " + patch.type()
                        + " in OpenFOAM, but is a still wall here until the case gives it a boundary.");
            }
        }
        if (!isPlane) {
            return folder.read();
        }
        String names = empty.stream().map(patch -> "'" + patch.name() + "'").collect(Collectors.joining(" and "));
        if (given.vectorLengths().stream().anyMatch(length -> length.value() == 3)) {
            throw new MeshException(folder.path() + ": the mesh is plane, since OpenFOAM calls " + names
                    + " empty, but the case is 3D; give vectors of two values, or a boundary of type = \"slip\" for "
                    + names);
        }
        notes.accept("OpenFOAM calls " + names + " empty, so the mesh is solved in 2D, where flow rates are"
                + " per unit depth.");
        return folder.readPlane();
    }
}
