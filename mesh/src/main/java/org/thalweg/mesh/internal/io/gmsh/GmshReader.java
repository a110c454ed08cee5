package org.thalweg.mesh.internal.io.gmsh;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.mesh.internal.io.element.ElementMeshBuilder;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.element.Remedies;
import org.thalweg.mesh.internal.io.scan.FileScanner;

/** Walks the sections of a Gmsh file, and hands those that differ between versions to that version's parser. */
public final class GmshReader {
    private static final String SAVE_AS_41 =
            "save it as MSH 4.1, for example with: gmsh FILE -save -format msh41 -o NEW.msh";

    /** Dimension, tag and name. MSH 2.0 has no dimension. */
    private static final Pattern PHYSICAL_NAME = Pattern.compile("(?:([0-3])\\s+)?(\\d{1,9})\\s+\"(.*)\"");

    private static final Remedies REMEDIES = new Remedies(
            "check that it is whole, and that it was meshed with a Physical Surface or Volume:"
                    + " where there are physical groups, Gmsh saves nothing else",
            "draw a 2D domain in one plane, or give a 3D one a Physical Volume and mesh it with gmsh -3",
            "put the region next to it in a physical group too, embed it in its region,"
                    + " or merge duplicate nodes with Coherence",
            "let the regions share their border, with Coherence or BooleanFragments, and mesh again");

    private final FileScanner in;
    private final ElementMeshBuilder builder;

    /** Reads the sections of one version of the format into a {@link ElementMeshBuilder}. */
    interface SectionParser {
        /** Reads the body of a section, or returns false and reads nothing if it has no use for it. */
        boolean parse(String section);
    }

    private GmshReader(FileScanner in) {
        this.in = in;
        this.builder = new ElementMeshBuilder(in, REMEDIES);
    }

    public static boolean recognises(FileScanner in) {
        return in.peek(1).equals("$");
    }

    public static ImportedMesh read(FileScanner in) {
        return new GmshReader(in).readSections();
    }

    private ImportedMesh readSections() {
        SectionParser parser = readHeader();
        while (!in.atEnd()) {
            String section = in.word();
            if (!section.startsWith("$") || section.startsWith("$End")) {
                throw in.unexpected("the start of a section, such as $Nodes,");
            }
            in.enter(section);
            if (section.equals("$PhysicalNames")) {
                readNames();
            } else if (!parser.parse(section)) {
                in.skipTo(endOf(section));
            }
            leave(section);
        }
        return builder.build();
    }

    private SectionParser readHeader() {
        String section = in.word();
        for (; section.equals("$Comments"); section = in.word()) {
            in.enter(section);
            in.skipTo(endOf(section));
            leave(section);
        }
        if (section.equals("$NOD")) {
            throw in.error("MSH 1 cannot be read", SAVE_AS_41);
        }
        if (!section.equals("$MeshFormat")) {
            throw in.error(
                    "this is not a Gmsh mesh, which starts with $MeshFormat, nor an FVCA mesh, which lists Vertices",
                    SAVE_AS_41);
        }
        in.enter(section);
        double version = in.real();
        boolean isVersion2 = version >= 2 && version < 3;
        if (!isVersion2 && version != 4.1) {
            throw in.error("MSH " + version + " cannot be read, only 2.2 and 4.1", SAVE_AS_41);
        }
        boolean binary = in.int32() != 0;
        int dataSize = in.int32(); // of a double in MSH 2, of a size_t in MSH 4
        if (binary) {
            if (dataSize != Long.BYTES && (isVersion2 || dataSize != Integer.BYTES)) {
                throw in.error("binary numbers of " + dataSize + " bytes cannot be read", "save the mesh as text");
            }
            in.detectBinary(dataSize);
        }
        leave(section);
        return isVersion2 ? new Msh2Parser(in, builder) : new Msh41Parser(in, builder);
    }

    /** Names are text even in a binary file. */
    private void readNames() {
        for (long left = in.size(); left > 0; left--) {
            in.beginRecord();
            Matcher line = PHYSICAL_NAME.matcher(in.restOfLine());
            if (!line.matches()) {
                throw in.unexpected("a dimension, a number and a name in quotes");
            }
            in.endRecord();
            for (int dimension = 0; dimension <= 3; dimension++) {
                if (line.group(1) == null || Integer.parseInt(line.group(1)) == dimension) {
                    builder.origins().nameGroup(dimension, Integer.parseInt(line.group(2)), line.group(3));
                }
            }
        }
    }

    private void leave(String section) {
        if (!in.word().equals(endOf(section))) {
            throw in.unexpected(endOf(section));
        }
        in.enter("");
    }

    private static String endOf(String section) {
        return "$End" + section.substring(1);
    }
}
