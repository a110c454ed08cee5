package org.thalweg.app.internal.meshtool;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.poly.MeshQuality;
import org.thalweg.mesh.internal.poly.PolyMesh;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What {@code mesh info} says about a mesh. */
record MeshInfo(Mesh mesh) {
    private static final List<String> SIMPLICES = List.of("points", "edges", "triangles", "tetrahedra");
    private static final List<String> POLYTOPES = List.of("points", "edges", "polygons", "polyhedra");

    /** Plain ASCII, which survives any console's encoding. */
    String json() {
        JsonMapper mapper =
                JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        ObjectNode root = mapper.createObjectNode()
                .put("dimension", mesh.dim())
                .put("nodes", mesh.vertexCount())
                .put("cells", mesh.cellCount())
                .put("measure", mesh.measure());
        ArrayNode groups = root.putArray("groups");
        for (Group group : mesh.groups()) {
            groups.addObject()
                    .put("name", group.name())
                    .put("tag", group.tag())
                    .put("dimension", group.dimension())
                    .put("elements", count(group));
        }
        PolyMesh general = PolyMesh.of(mesh);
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
        return mapper.writerWithDefaultPrettyPrinter().writeValueAsString(root);
    }

    String text() {
        Bounds box = mesh.bounds();
        List<String> lines = new ArrayList<>();
        lines.add("dimension  " + mesh.dim());
        lines.add("nodes      " + mesh.vertexCount());
        lines.add("cells      " + mesh.cellCount() + " " + elements(mesh.dim()));
        lines.add((mesh.dim() == 2 ? "area       " : "volume     ") + Numbers.brief(mesh.measure()));
        lines.add("bounds     " + corner(box, box::min) + " to " + corner(box, box::max));
        lines.add("groups     " + mesh.groups().size());
        for (Group group : mesh.groups()) {
            lines.add(String.format(
                            Locale.ROOT,
                            "  tag %-4d %8d %-10s  %s",
                            group.tag(),
                            count(group),
                            elements(group.dimension()),
                            group.name())
                    .stripTrailing());
        }
        lines.addAll(shapeLines(PolyMesh.of(mesh)));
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
        return (mesh instanceof PolyMesh ? POLYTOPES : SIMPLICES).get(dimension);
    }

    private int count(Group group) {
        if (mesh instanceof PolyMesh general) {
            return general.facesIn(group).length + general.cellsIn(group).length;
        }
        return mesh.simplices().elements(group.dimension()).in(group).length;
    }

    private String corner(Bounds box, IntToDoubleFunction coordinate) {
        return IntStream.range(0, mesh.dim())
                .mapToObj(axis -> Numbers.resolving(coordinate.applyAsDouble(axis), box.extent(axis)))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
