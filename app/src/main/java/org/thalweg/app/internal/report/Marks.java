package org.thalweg.app.internal.report;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Outline;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * What a picture shows of the heat of a case, besides its shape.
 *
 * @param conditions a few characters to follow the name of a boundary, by that name
 */
public record Marks(Map<String, String> conditions, List<Area> sources) {
    public static final Marks NONE = new Marks(Map.of(), List.of());

    /** The place of a source is what the mesh covers. */
    public record Area(String name, SimplexMesh mesh) {
        /** Of a plane one, as far as it lies within a box. */
        List<double[]> polygonsWithin(Bounds box) {
            return Outline.of(mesh).polygons().stream()
                    .map(xy -> IntStream.range(0, xy.length)
                            .mapToDouble(at -> Math.max(box.min(at % 2), Math.min(box.max(at % 2), xy[at])))
                            .toArray())
                    .toList();
        }
    }

    /** With heat, boundaries reach over the solid and sources lie within it, so the whole plate is shown. */
    SimplexMesh bodyOf(Scene scene) {
        return conditions.isEmpty() && sources.isEmpty() ? scene.fluid() : scene.domain();
    }

    String after(String boundary) {
        return conditions.containsKey(boundary) ? ": " + conditions.get(boundary) : "";
    }
}
