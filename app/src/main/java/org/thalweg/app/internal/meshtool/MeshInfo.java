package org.thalweg.app.internal.meshtool;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.element.Inventory;
import org.thalweg.mesh.internal.io.element.Shape;
import org.thalweg.mesh.internal.poly.MeshQuality;
import org.thalweg.mesh.internal.poly.PolyMesh;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What {@code mesh info} says about a file. A surface in space has no bounds, faces or quality here. */
record MeshInfo(ImportedMesh source) {
    /** Plain ASCII, which survives any console's encoding. */
    String json() {
        JsonMapper mapper =
                JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        Inventory inventory = source.inventory();
        ObjectNode root = mapper.createObjectNode()
                .put("dimension", inventory.dimension())
                .put("nodes", inventory.vertices())
                .put("cells", inventory.cells())
                .put("measure", inventory.measure());
        ArrayNode groups = root.putArray("groups");
        for (Inventory.GroupSize group : inventory.groups()) {
            groups.addObject()
                    .put("name", group.name())
                    .put("tag", group.tag())
                    .put("dimension", group.dimension())
                    .put("elements", group.elements());
        }
        source.cellsAnyway().ifPresent(mesh -> addQuality(root, PolyMesh.of(mesh)));
        root.put("nodes_in_file", source.nodesInFile());
        ObjectNode shapes = root.putObject("shapes");
        inventory.shapes().forEach((shape, count) -> shapes.put(shape.plural(), count));
        source.notes().forEach(root.putArray("notes")::add);
        source.obstacle().ifPresent(cause -> root.put("unusable", cause));
        return mapper.writerWithDefaultPrettyPrinter().writeValueAsString(root);
    }

    private static void addQuality(ObjectNode root, PolyMesh general) {
        MeshQuality quality = MeshQuality.of(general);
        root.put("faces", general.faceCount()).put("boundary_faces", general.boundaryFaces().length);
        root.putObject("quality")
                .put("max_non_orthogonality", quality.nonOrthogonality())
                .put("mean_non_orthogonality", quality.meanNonOrthogonality())
                .put("max_skewness", quality.skewness())
                .put("max_aspect_ratio", quality.aspectRatio())
                .put("max_warp", quality.warp())
                .put("warped_faces", quality.warpedFaces())
                .put("min_faces_per_cell", quality.fewestFaces())
                .put("max_faces_per_cell", quality.mostFaces());
    }

    String text() {
        Inventory inventory = source.inventory();
        List<String> lines = new ArrayList<>();
        lines.add("dimension  " + inventory.dimension());
        lines.add("nodes      " + inventory.vertices());
        lines.add("cells      "
                + inventory.shapes().entrySet().stream()
                        .map(shape -> shape.getValue() + " " + shape.getKey().plural())
                        .collect(Collectors.joining(", ")));
        lines.add((inventory.dimension() == 2 ? "area       " : "volume     ") + Numbers.brief(inventory.measure()));
        source.cellsAnyway().ifPresent(mesh -> {
            Bounds box = mesh.bounds();
            lines.add("bounds     " + corner(box, box::min) + " to " + corner(box, box::max));
        });
        lines.add("groups     " + inventory.groups().size());
        for (Inventory.GroupSize group : inventory.groups()) {
            lines.add(String.format(
                            Locale.ROOT,
                            "  tag %-4d %8d %-10s  %s",
                            group.tag(),
                            group.elements(),
                            elements(group.dimension()),
                            group.name())
                    .stripTrailing());
        }
        source.cellsAnyway().ifPresent(mesh -> lines.addAll(shapeLines(PolyMesh.of(mesh))));
        source.notes().forEach(note -> lines.add("note       " + note));
        source.obstacle().ifPresent(cause -> lines.add("unusable   " + cause));
        return String.join(System.lineSeparator(), lines);
    }

    private static List<String> shapeLines(PolyMesh mesh) {
        MeshQuality quality = MeshQuality.of(mesh);
        String perCell = (quality.fewestFaces() == quality.mostFaces() ? "" : quality.fewestFaces() + " to ")
                + quality.mostFaces();
        List<String> lines = new ArrayList<>();
        lines.add("faces      " + mesh.faceCount() + ", " + mesh.boundaryFaces().length + " on the boundary, " + perCell
                + " to a cell");
        lines.add("quality, at worst");
        lines.add("  non-orthogonality  " + fixed(quality.nonOrthogonality()) + " degrees (mean "
                + fixed(quality.meanNonOrthogonality()) + ")");
        lines.add("  skewness           " + fixed(quality.skewness()));
        lines.add("  aspect ratio       " + fixed(quality.aspectRatio()));
        if (mesh.dim() == 3) {
            String cut = " (" + quality.warpedFaces() + (quality.warpedFaces() == 1 ? " face is" : " faces are")
                    + " cut into triangles for solving)";
            lines.add("  warp               " + fixed(quality.warp()) + (quality.warpedFaces() == 0 ? "" : cut));
        }
        return lines;
    }

    private static String fixed(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    private String elements(int dimension) {
        Set<Shape> shapes = source.inventory().shapes().keySet();
        if (dimension < source.inventory().dimension()) {
            return dimension == 2 && !shapes.equals(Set.of(Shape.TETRAHEDRON))
                    ? "faces"
                    : Shape.simplex(dimension).plural();
        }
        return shapes.size() == 1 ? shapes.iterator().next().plural() : "cells";
    }

    private String corner(Bounds box, IntToDoubleFunction coordinate) {
        return IntStream.range(0, source.inventory().dimension())
                .mapToObj(axis -> Numbers.resolving(coordinate.applyAsDouble(axis), box.extent(axis)))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
