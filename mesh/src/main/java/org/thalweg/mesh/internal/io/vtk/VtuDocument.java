package org.thalweg.mesh.internal.io.vtk;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.scan.FileScanner;

/** The XML of a VTU file: its pieces and their arrays, not yet decoded. No DTD or entity is read. */
final class VtuDocument {
    /** VTK's own files reach 7. */
    private static final int MAX_DEPTH = 32;

    private static final String SAVE_AS_VTU = "open it in ParaView and save it as .vtu, after Merge Blocks if need be";

    final List<Piece> pieces = new ArrayList<>();
    final Map<String, DataArray> fieldData = new LinkedHashMap<>();

    private final FileScanner in;
    private final BinaryData binary;
    private final Deque<String> open = new ArrayDeque<>();
    private @Nullable DataArray reading;

    /** The counts are as declared. Arrays go by their names, of which that of the points is always "Points". */
    record Piece(int points, int cells, Map<String, DataArray> arrays, Map<String, DataArray> cellData) {}

    VtuDocument(FileScanner in) {
        this.in = in;
        this.binary = new BinaryData(in);
        byte[] file = in.handOver();
        int start = in.position(), end = endOfXml(file);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Given bytes that are not UTF-8, the parser would print to standard error.
        var text = new InputStreamReader(new ByteArrayInputStream(file, start, end - start), StandardCharsets.UTF_8);
        try {
            parse(factory.createXMLStreamReader(text), ByteBuffer.wrap(file).position(end));
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw in.errorOnLine(
                    e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
                    "the XML is damaged or cut off ("
                            + cause.replaceAll("[^ -~]", "?").replaceFirst("(?<=.{120}).+", "...") + ")",
                    FileScanner.EXPORT_AGAIN);
        }
    }

    /** Appended data are not XML. They start after an underscore. */
    private int endOfXml(byte[] bytes) {
        boolean isAppended = false;
        for (int at = 0; at < bytes.length; at++) {
            if (bytes[at] == '<') {
                String tag = new String(bytes, at, Math.min(13, bytes.length - at), StandardCharsets.ISO_8859_1);
                if (tag.startsWith("<!DOCTYPE")) {
                    throw in.errorAt(at, "the file has a DOCTYPE, which is never read", "remove it: VTK needs none");
                }
                isAppended |= tag.equals("<AppendedData");
            } else if (isAppended && bytes[at] == '_') {
                return at + 1;
            }
        }
        return bytes.length;
    }

    private void parse(XMLStreamReader xml, ByteBuffer appended) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (xml.getLocalName().equals("AppendedData")) {
                    binary.append(appended, attribute(xml, "encoding", "base64").equals("base64"));
                    return;
                }
                start(xml);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (event == XMLStreamConstants.CHARACTERS && reading != null && "DataArray".equals(open.peek())) {
                reading.addText(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
    }

    private void start(XMLStreamReader xml) {
        String name = xml.getLocalName(), parent = Objects.requireNonNullElse(open.peek(), "");
        open.push(name);
        if (open.size() > MAX_DEPTH) {
            throw error(xml, "the XML is nested more than " + MAX_DEPTH + " deep", FileScanner.EXPORT_AGAIN);
        } else if (parent.isEmpty()) {
            readRoot(xml);
        } else if (name.equals("Piece")) {
            pieces.add(new Piece(
                    count(xml, "NumberOfPoints", ""),
                    count(xml, "NumberOfCells", ""),
                    new LinkedHashMap<>(),
                    new LinkedHashMap<>()));
        } else if (name.equals("DataArray")) {
            reading = startArray(xml, parent);
        }
    }

    private void readRoot(XMLStreamReader xml) {
        String type = attribute(xml, "type", ""), compressor = attribute(xml, "compressor", "");
        if (!xml.getLocalName().equals("VTKFile")) {
            throw error(xml, "this XML file is not one of VTK's", "convert it to .vtu or .msh, as with meshio");
        } else if (type.equals("PUnstructuredGrid") || type.equals("Collection") || type.contains("MultiBlock")) {
            throw error(xml, "the file only lists other files", "name one of those, or " + SAVE_AS_VTU);
        } else if (!type.equals("UnstructuredGrid")) {
            throw error(
                    xml, "the file holds '" + FileScanner.quotable(type) + "', not an unstructured grid", SAVE_AS_VTU);
        }
        binary.layOut(
                attribute(xml, "byte_order", "").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                attribute(xml, "header_type", "").equals("UInt64") ? Long.BYTES : Integer.BYTES,
                compressor);
    }

    /** Null for an array that says nothing of the mesh, whose text need not be kept. */
    private @Nullable DataArray startArray(XMLStreamReader xml, String parent) {
        String name = parent.equals("Points") ? parent : attribute(xml, "Name", "");
        Piece piece = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        Map<String, DataArray> home = switch (parent) {
            case "FieldData" -> name.startsWith(VtuGroups.PREFIX) ? fieldData : null;
            case "Points", "Cells" -> piece == null ? null : piece.arrays();
            case "CellData" -> piece != null && VtuGroups.mayNumberGroups(name) ? piece.cellData() : null;
            default -> null;
        };
        if (home == null) {
            return null;
        }
        var array = new DataArray(
                in,
                binary,
                new DataArray.Heading(
                        name,
                        xml.getLocation().getLineNumber(),
                        attribute(xml, "type", ""),
                        attribute(xml, "format", "ascii"),
                        count(xml, "NumberOfComponents", "1"),
                        count(xml, "offset", "0")));
        home.put(name, array);
        return array;
    }

    private int count(XMLStreamReader xml, String name, String otherwise) {
        String text = attribute(xml, name, otherwise);
        try {
            int count = Integer.parseInt(text);
            if (count >= 0) {
                return count;
            }
        } catch (NumberFormatException e) {
            // reported below, like a negative one
        }
        throw error(
                xml,
                name + " is '" + FileScanner.quotable(text) + "', not a number from 0 to " + Integer.MAX_VALUE,
                FileScanner.EXPORT_AGAIN);
    }

    private static String attribute(XMLStreamReader xml, String name, String otherwise) {
        String value = xml.getAttributeValue(null, name);
        return value == null || value.isBlank() ? otherwise : value.strip();
    }

    private MeshException error(XMLStreamReader xml, String cause, String remedy) {
        return in.errorOnLine(xml.getLocation().getLineNumber(), cause, remedy);
    }
}
