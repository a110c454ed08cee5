package org.thalweg.mesh.internal.io.vtk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.io.element.ElementMeshBuilder;
import org.thalweg.mesh.internal.io.scan.FileScanner;

/**
 * The groups of a VTU file, for which the format has no place. Other programs give each cell a number. Thalweg keeps its
 * groups and the elements below the cells as field data, which others pass by: as cells, they would be drawn twice, and
 * meshio could not read them beside polyhedra.
 */
final class VtuGroups {
    static final String PREFIX = "thalweg:";

    private static final int VERSION = 1;

    /** The version, and the counts of points and cells: ParaView's filters change those but pass field data on. */
    private static final String STAMP = PREFIX + "format";

    private static final String LABELS = PREFIX + "labels";
    private static final Pattern GROUP = Pattern.compile(PREFIX + "group:([0-3]):(-?\\d{1,9}):(.*)");
    private static final String PHYSICAL = "gmsh:physical";

    /** The usual names of a cell's group, the likeliest first. */
    private static final List<String> NAMES = List.of(
            PHYSICAL,
            "CellEntityIds",
            "medit:ref",
            "su2:tag",
            "label",
            "attribute",
            "material",
            "MaterialIds",
            "region");

    private final VtuDocument document;
    private final ElementMeshBuilder builder;
    private final boolean isOurs;

    /** Both by dimension and label. */
    private final Map<Long, List<Integer>> tags = new HashMap<>();

    private final Map<Long, Integer> origins = new HashMap<>();

    VtuGroups(VtuDocument document, ElementMeshBuilder builder) {
        this.document = document;
        this.builder = builder;
        this.isOurs = hasOurGroups();
        document.fieldData.forEach((name, array) -> {
            Matcher group = GROUP.matcher(name);
            if (isOurs && group.matches()) {
                int dimension = Integer.parseInt(group.group(1)), tag = Integer.parseInt(group.group(2));
                builder.origins().nameGroup(dimension, tag, group.group(3));
                for (int label : array.integers()) {
                    tags.computeIfAbsent(key(dimension, label), key -> new ArrayList<>())
                            .add(tag);
                }
            }
        });
    }

    /** The field data for a mesh, by name. */
    static Map<String, int[]> arraysOf(Mesh mesh) {
        Map<String, int[]> arrays = new LinkedHashMap<>();
        VtkCells lower = VtkCells.below(mesh);
        arrays.put(STAMP, new int[] {VERSION, mesh.vertexCount(), mesh.cellCount()});
        int[] types = new int[lower.count()];
        Arrays.setAll(types, element -> lower.types[element]);
        arrays.put(PREFIX + "connectivity", lower.connectivity);
        arrays.put(PREFIX + "offsets", lower.offsets);
        arrays.put(PREFIX + "types", types);
        arrays.put(LABELS, lower.labels);
        for (Group group : mesh.groups()) {
            arrays.put(
                    PREFIX + "group:" + group.dimension() + ":" + group.tag() + ":" + group.name(),
                    group.labels().stream().mapToInt(Integer::intValue).sorted().toArray());
        }
        arrays.values().removeIf(values -> values.length == 0);
        return arrays;
    }

    static boolean mayNumberGroups(String cellArray) {
        return NAMES.stream().anyMatch(cellArray::equalsIgnoreCase);
    }

    private boolean hasOurGroups() {
        DataArray stamp = document.fieldData.get(STAMP);
        if (stamp == null) {
            return false;
        }
        VtuDocument.Piece only = document.pieces.size() == 1 ? document.pieces.get(0) : null;
        boolean fits = only != null
                && only.cellData().containsKey("label")
                && Arrays.equals(stamp.integers(), new int[] {VERSION, only.points(), only.cells()});
        if (!fits) {
            builder.note("the named groups are left out, since the file was changed or a later version wrote it");
        }
        return fits;
    }

    /** From a dimension and a cell of the piece to its origin. */
    IntBinaryOperator originsOf(VtuDocument.Piece piece) {
        Optional<DataArray> array =
                isOurs ? Optional.ofNullable(piece.cellData().get("label")) : numbering(piece);
        if (array.isEmpty()) {
            int none = builder.origins().origin(0, List.of());
            return (dimension, cell) -> none;
        }
        return originsOf(array.get(), array.get().integers(piece.cells()));
    }

    private static Optional<DataArray> numbering(VtuDocument.Piece piece) {
        return NAMES.stream()
                .flatMap(name -> piece.cellData().values().stream()
                        .filter(array -> array.heading().name().equalsIgnoreCase(name)))
                .filter(array -> array.heading().components() == 1 && array.isWhole())
                .findFirst();
    }

    private IntBinaryOperator originsOf(DataArray array, int[] labels) {
        int lowestTag = array.heading().name().equals(PHYSICAL) ? 1 : 0;
        return (dimension, cell) -> origins.computeIfAbsent(key(dimension, labels[cell]), key -> {
            List<Integer> numbered = labels[cell] < lowestTag ? List.of() : List.of(labels[cell]);
            return builder.origins().origin(labels[cell], isOurs ? tags.getOrDefault(key, List.of()) : numbered);
        });
    }

    private static long key(int dimension, int label) {
        return 4L * label + dimension;
    }

    /** Adds the facets, ridges and points of a file that Thalweg wrote. */
    void addLowerElements(FileScanner in, int[] pointToNode, long firstTag) {
        DataArray array = document.fieldData.get(LABELS);
        if (isOurs && array != null) {
            Map<String, DataArray> arrays = new HashMap<>();
            document.fieldData.forEach((name, data) -> arrays.put(name.substring(PREFIX.length()), data));
            int[] labels = array.integers();
            new VtuCells(in, arrays, labels.length, builder).add(pointToNode, originsOf(array, labels), firstTag);
        }
    }
}
