package org.thalweg.mesh.internal.io.su2;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.thalweg.mesh.internal.io.element.ElementMeshBuilder;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.element.Remedies;
import org.thalweg.mesh.internal.io.element.Shape;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Limits;
import org.thalweg.mesh.internal.io.vtk.VtkType;

/**
 * Reads SU2's native format: lines of {@code KEY= value}, some followed by a record on each line. Points count from 0 in
 * the file's order, whatever index ends their lines. Markers become groups, numbered from 1.
 */
public final class Su2Reader {
    private static final Pattern START = Pattern.compile("(?m)^[ \\t]*+N(DIME|ZONE|ELEM|POIN|MARK)[ \\t]*+=");
    private static final int HEAD_BYTES = 4096;
    private static final String ONE_ZONE = "put the zone that you want into a file of its own";

    /** Old versions list the points that partitions or periodic sides exchange under this tag. */
    private static final String EXCHANGE = "SEND_RECEIVE";

    private final FileScanner in;
    private final ElementMeshBuilder builder;
    private final Set<String> keysRead = new HashSet<>();
    private final Map<String, Integer> markerTags = new HashMap<>();

    /** Three numbers for each point. NDIME, which may come later, says whether the third is z or an index. */
    private final DoubleStream.Builder positions = DoubleStream.builder();

    private int placeOfShortPoint = -1;
    private long dim;
    private long markersLeft;
    private String marker = "";

    private Su2Reader(FileScanner in) {
        this.in = in;
        this.builder = new ElementMeshBuilder(in, Remedies.GENERAL);
    }

    public static boolean recognises(FileScanner in) {
        return START.matcher(in.peek(HEAD_BYTES)).find();
    }

    public static ImportedMesh read(FileScanner in) {
        var reader = new Su2Reader(in);
        reader.readSections();
        return reader.build();
    }

    private void readSections() {
        boolean isKnown = false;
        while (in.skipComments('%')) {
            String line = in.restOfLine();
            int equals = line.indexOf('=');
            if (equals >= 0) {
                String value = line.substring(equals + 1).split("%", 2)[0].strip();
                isKnown = readSection(line.substring(0, equals).strip(), value);
            } else if (isKnown) {
                throw in.error(
                        "expected a line with a key but found '" + FileScanner.quotable(line) + "'",
                        "the count above does not match its entries, so " + FileScanner.EXPORT_AGAIN);
            }
        }
    }

    /** False for a section that is passed by, such as a deformation box. */
    private boolean readSection(String key, String value) {
        in.enter(FileScanner.quotable(key));
        if (List.of("NDIME", "NELEM", "NPOIN", "NMARK").contains(key) && !keysRead.add(key)) {
            throw in.error(key + " is given again, as in a mesh of several zones", ONE_ZONE);
        }
        switch (key) {
            case "NZONE" -> {
                if (count(value) > 1) {
                    throw in.error("the mesh has " + count(value) + " zones, and only one can be read", ONE_ZONE);
                }
            }
            case "NDIME" -> {
                dim = count(value);
                if (dim != 2 && dim != 3) {
                    throw in.error("the mesh has " + dim + " dimensions", "give one with NDIME= 2 or 3");
                }
            }
            case "NPOIN" -> readPoints(count(value));
            case "NELEM" -> readElements(count(value), 0);
            case "NMARK" -> markersLeft += count(value);
            case "MARKER_TAG" -> marker = value;
            case "MARKER_ELEMS" -> {
                return readMarker(count(value));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A second number, such as that of the points outside the halo, is of no use here. */
    private long count(String value) {
        String first = value.split("\\s", 2)[0];
        if (!first.matches("\\d{1,18}")) {
            throw in.error(
                    "expected a count but found '" + FileScanner.quotable(value) + "'", FileScanner.EXPORT_AGAIN);
        }
        return Long.parseLong(first);
    }

    private void readPoints(long count) {
        Limits.requireAtMost(in, count, Limits.NODES, "nodes");
        for (long point = 0; point < count; point++) {
            beginRecord();
            positions.add(in.real()).add(in.real());
            boolean hasThird = dim != 2 && !in.atEnd() && !"\n%".contains(in.peek(1));
            placeOfShortPoint = hasThird || placeOfShortPoint >= 0 ? placeOfShortPoint : in.place();
            positions.add(hasThird ? in.real() : 0);
            endRecord();
        }
    }

    private boolean readMarker(long count) {
        if (marker.isEmpty()) {
            throw in.error("this marker has no name", "put a line such as MARKER_TAG= wall before it");
        }
        boolean isBoundary = !marker.equals(EXCHANGE);
        if (isBoundary) {
            markerTags.putIfAbsent(marker, markerTags.size() + 1);
            readElements(count, markerTags.getOrDefault(marker, 0));
        }
        marker = "";
        markersLeft--;
        return isBoundary;
    }

    /** Cells have the marker 0. */
    private void readElements(long count, int markerTag) {
        Limits.requireAtMost(in, count, Limits.ELEMENTS, "elements");
        int origin = builder.origins().origin(markerTag, markerTag == 0 ? List.of() : List.of(markerTag));
        long[] nodes = new long[Shape.HEXAHEDRON.corners()];
        for (long element = 0; element < count; element++) {
            beginRecord();
            int code = in.int32();
            Shape shape = VtkType.of(code)
                    .filter(type -> VtkType.isPlain(code))
                    .orElseThrow(() -> in.error(
                            "the element type " + code + " is not read",
                            "export the mesh with elements of first order"))
                    .shape();
            for (int k = 0; k < shape.corners(); k++) {
                nodes[k] = in.size();
            }
            builder.addElement(shape, element, origin, nodes);
            endRecord();
        }
    }

    private void beginRecord() {
        in.skipComments('%');
        in.beginRecord();
    }

    private void endRecord() {
        in.endRecord();
        in.restOfLine();
    }

    private ImportedMesh build() {
        for (String key : List.of("NDIME", "NELEM", "NPOIN")) {
            if (!keysRead.contains(key)) {
                throw in.fileError(key + " is missing", "the file may be cut off, so " + FileScanner.EXPORT_AGAIN);
            }
        }
        if (markersLeft > 0) {
            throw in.fileError(
                    markersLeft + " of the markers that NMARK counts are missing",
                    "the file may be cut off, so " + FileScanner.EXPORT_AGAIN);
        }
        if (dim == 3 && placeOfShortPoint >= 0) {
            throw in.errorAt(placeOfShortPoint, "this point has no z", "give three coordinates, or NDIME= 2");
        }
        for (int dimension = 1; dimension <= 2; dimension++) {
            for (Map.Entry<String, Integer> named : markerTags.entrySet()) {
                builder.origins().nameGroup(dimension, named.getValue(), named.getKey());
            }
        }
        builder.numberNodesFrom(0);
        double[] xyz = positions.build().toArray();
        for (int at = 0; at < xyz.length; at += 3) {
            builder.addNode(xyz[at], xyz[at + 1], dim == 3 ? xyz[at + 2] : 0);
        }
        return builder.build();
    }
}
