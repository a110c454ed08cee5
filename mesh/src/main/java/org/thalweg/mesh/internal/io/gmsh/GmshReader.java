package org.thalweg.mesh.internal.io.gmsh;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.mesh.internal.io.element.ElementMeshBuilder;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.element.Remedies;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Limits;

/** Walks the sections of a Gmsh file, and hands those that differ between versions to that version's parser. */
public final class GmshReader {
    private static final String SAVE_AS_41 =
            "save it as MSH 4.1, for example with: gmsh FILE -save -format msh41 -o NEW.msh";

    private static final Remedies REMEDIES = new Remedies(
            "check that it is whole, and that it was meshed with a Physical Surface or Volume:"
                    + " where there are physical groups, Gmsh saves nothing else",
            "draw a 2D domain in one plane, or give a 3D one a Physical Volume and mesh it with gmsh -3",
            "put the region next to it in a physical group too, embed it in its region,"
                    + " or merge duplicate nodes with Coherence",
            "let the regions share their border, with Coherence or BooleanFragments, and mesh again");

    /** Dimension, tag and name. MSH 2.0 has no dimension. */
    private static final Pattern PHYSICAL_NAME = Pattern.compile("(?s)(?:([0-3])\\s+)?-?(\\d{1,10})\\s+\"(.*)\"");

    private final FileScanner in;
    private final ElementMeshBuilder builder;
    private final Partitions partitions = new Partitions();

    /** Reads the sections of one version of the format into an {@link ElementMeshBuilder}. */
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

    /** Reads MSH 1, 2, 4.0 or 4.1, in text or binary. */
    public static ImportedMesh read(FileScanner in) {
        return new GmshReader(in).readSections();
    }

    /** The groups that physical tags stand for: 0 is none, and a sign is an orientation. */
    static List<Integer> groups(List<Integer> physicalTags) {
        return physicalTags.stream().filter(tag -> tag != 0).map(Math::abs).toList();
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
        partitions.report(builder);
        return builder.build();
    }

    private SectionParser readHeader() {
        if (in.peek(4).equals("$NOD")) { // MSH 1 has no header
            return new Msh2Parser(in, builder, partitions);
        }
        String section = in.word();
        for (; section.equals("$Comments"); section = in.word()) {
            in.enter(section);
            in.skipTo(endOf(section));
            leave(section);
        }
        if (!section.equals("$MeshFormat")) {
            throw in.error("this is not a Gmsh mesh, which starts with $MeshFormat", SAVE_AS_41);
        }
        in.enter(section);
        double version = in.real();
        boolean isVersion2 = version >= 2 && version < 3;
        if (!isVersion2 && version != 4 && version != 4.1) {
            throw in.error("MSH " + version + " cannot be read, only 1, 2, 4.0 and 4.1", SAVE_AS_41);
        }
        boolean binary = in.int32() != 0;
        int dataSize = in.int32(); // of a size_t in MSH 4.1, and of a double before
        if (binary) {
            if (dataSize != Long.BYTES && (version != 4.1 || dataSize != Integer.BYTES)) {
                throw in.error("binary numbers of " + dataSize + " bytes cannot be read", "save the mesh as text");
            }
            in.detectBinary(dataSize);
        }
        leave(section);
        return isVersion2 ? new Msh2Parser(in, builder, partitions) : new Msh4Parser(in, builder, partitions, version);
    }

    /** Names are text even in a binary file. */
    private void readNames() {
        for (int left = in.count(Limits.GROUPS, "groups"); left > 0; left--) {
            in.beginRecord();
            Matcher line = PHYSICAL_NAME.matcher(in.restOfLine());
            if (!line.matches() || Long.parseLong(line.group(2)) > Integer.MAX_VALUE) {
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
        return (section.equals("$NOD") || section.equals("$ELM") ? "$END" : "$End") + section.substring(1);
    }
}
