package org.thalweg.mesh.internal.io.fvca;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Limits;
import org.thalweg.mesh.internal.poly.CellException;
import org.thalweg.mesh.internal.poly.PolyMeshBuilder;

/**
 * Reads the text formats of the FVCA benchmarks: typ2 for polygons and typ3 for polyhedra. Numbers count from 1, and a
 * record may run over several lines. Storage grows with what was read, never with what the file declares.
 */
public final class FvcaReader {
    /** Both formats have a line with the keyword of the vertices: typ2 at once, typ3 below a header of free text. */
    private static final Pattern VERTICES = Pattern.compile("(?im)^[ \\t]*vertices(?=\\s+-?\\d)");

    private static final int HEADER_BYTES = 4096;
    private static final int CELL_LABEL = 1;
    private static final int CHECK_MEMORY_EVERY = 1 << 14;

    /** The memory that a vertex in the list of a polygon, or a face in that of a polyhedron, comes to take. */
    private static final int BYTES_PER_ENTRY = 50;

    private final FileScanner in;
    private final int dim;
    private final PolyMeshBuilder builder;
    private final IntList cellPlaces = new IntList();
    private int vertexCount;
    private String section = "";

    private FvcaReader(FileScanner in, int dim) {
        this.in = in;
        this.dim = dim;
        this.builder = new PolyMeshBuilder(dim);
    }

    public static boolean recognises(FileScanner in) {
        String head = in.peek(HEADER_BYTES);
        boolean isGmshOrMedit = head.startsWith("$") || head.contains("MeshVersionFormatted");
        return !isGmshOrMedit && VERTICES.matcher(head).find();
    }

    /** The formats name no boundaries, so the mesh gets the sides of a box. */
    public static ImportedMesh read(FileScanner in) {
        var keyword = VERTICES.matcher(in.peek(HEADER_BYTES));
        int header = keyword.find() ? keyword.start() : 0;
        boolean polyhedra = in.contains("Volumes->") || in.peek(header).contains("Number of");
        in.skip(header);
        in.word();
        return new FvcaReader(in, polyhedra ? 3 : 2).readSections();
    }

    private ImportedMesh readSections() {
        readVertices();
        if (dim == 2) {
            readPolygons();
        } else {
            readPolyhedra();
        }
        if (!in.atEnd() && !isKeyword(in.word())) {
            throw miscounted("the next keyword or the end of the file");
        }
        try {
            return ImportedMesh.of(builder.build().withBoxSides(), vertexCount, builder.keptVertices());
        } catch (CellException fault) {
            int place = cellPlaces.get(fault.cell());
            throw in.errorAt(
                    place,
                    CellException.name(fault.cell()) + " " + fault.description(CellException::name),
                    fault.remedy());
        }
    }

    private void readVertices() {
        double[] position = new double[dim];
        for (int left = enter("Vertices", Limits.NODES, "vertices"); left > 0; left--, vertexCount++) {
            for (int axis = 0; axis < dim; axis++) {
                position[axis] = in.real();
            }
            builder.addVertex(position);
        }
    }

    private void readPolygons() {
        expect("cells");
        Adjacency cells = readLists("cells", "cell", 3, "vertices", vertexCount, cellPlaces);
        for (int cell = 0; cell < cells.rowCount(); cell++) {
            builder.addPolygon(CELL_LABEL, row(cells, cell));
        }
    }

    /** The other sections repeat what these two say, and are skipped. */
    private void readPolyhedra() {
        expect("Volumes->faces");
        Adjacency cells = readLists("Volumes->faces", "cell", 1, "faces", Integer.MAX_VALUE, cellPlaces);
        String word = in.word();
        if (!isKeyword(word)) {
            throw miscounted("the next keyword");
        }
        for (; !spells(word, "Faces->Vertices"); word = in.word()) {
            if (word.isEmpty()) {
                throw in.fileError("the section Faces->Vertices is missing", FileScanner.EXPORT_AGAIN);
            }
            in.skipNumbers();
        }
        Adjacency faces = readLists("Faces->Vertices", "face", 3, "vertices", vertexCount, new IntList());
        for (int cell = 0; cell < cells.rowCount(); cell++) {
            int[][] rings = new int[cells.end(cell) - cells.start(cell)][];
            for (int k = 0; k < rings.length; k++) {
                int face = cells.target(cells.start(cell) + k);
                if (face >= faces.rowCount()) {
                    throw in.errorAt(
                            cellPlaces.get(cell),
                            "cell " + (cell + 1) + " lists face " + (face + 1) + " of only " + faces.rowCount(),
                            "check the cell, and the count of Faces->Vertices");
                }
                rings[k] = row(faces, face);
            }
            builder.addPolyhedron(CELL_LABEL, rings);
        }
    }

    /** Reads a count, then that many lists of numbers from 1 to {@code limit}, each led by its length. */
    private Adjacency readLists(String name, String owner, int least, String members, int limit, IntList places) {
        IntList offsets = new IntList(), targets = new IntList();
        offsets.add(0);
        String listed = members + " of one " + owner;
        int count = enter(name, Limits.ELEMENTS, owner + "s");
        for (int row = 1, total = 0; row <= count; row++) {
            int length = in.int32();
            places.add(in.place());
            Limits.requireAtMost(in, length, Limits.LIST, listed);
            if (length < least) {
                throw in.error(
                        owner + " " + row + " has " + length + " " + members,
                        "start each record with its length, which is at least " + least);
            }
            for (int k = 0; k < length; k++, total++) {
                int number = in.int32();
                if (number < 1 || number > limit) {
                    throw in.error(
                            owner + " " + row + " lists " + number + " among its " + members
                                    + ", but there is none such",
                            "number them from 1, and check the length at the start of each record");
                }
                targets.add(number - 1);
            }
            offsets.add(total);
            if (row % CHECK_MEMORY_EVERY == 0) {
                in.expectMemory((long) BYTES_PER_ENTRY * total);
            }
        }
        return new Adjacency(offsets.toArray(), targets.toArray());
    }

    private static int[] row(Adjacency lists, int row) {
        return Arrays.copyOfRange(lists.targets(), lists.start(row), lists.end(row));
    }

    /** Reads the count that follows a keyword. */
    private int enter(String name, int limit, String things) {
        section = name;
        in.enter(name);
        int count = in.count(limit, things);
        if (count == 0) {
            throw in.error("the section " + name + " is empty", "a mesh needs at least one cell");
        }
        return count;
    }

    private void expect(String keyword) {
        if (!spells(in.word(), keyword)) {
            throw miscounted("'" + keyword + "'");
        }
    }

    /** Published files vary the case, and double the last letter. */
    private static boolean spells(String word, String keyword) {
        return word.regionMatches(/* ignoreCase= */ true, 0, keyword, 0, keyword.length());
    }

    private static boolean isKeyword(String word) {
        return !word.isEmpty() && Character.isLetter(word.charAt(0));
    }

    private MeshException miscounted(String expected) {
        return in.unexpected(expected, "check that the count of " + section + " matches its entries");
    }
}
