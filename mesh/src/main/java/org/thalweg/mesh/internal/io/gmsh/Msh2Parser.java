package org.thalweg.mesh.internal.io.gmsh;

import java.util.List;
import org.thalweg.mesh.internal.io.element.ElementMeshBuilder;
import org.thalweg.mesh.internal.io.scan.FileScanner;

/** The nodes and elements of MSH 2, where each element names its own entity and physical group. */
final class Msh2Parser implements GmshReader.SectionParser {
    private final FileScanner in;
    private final ElementMeshBuilder builder;
    private long[] nodes = {};
    private int lastEntity;
    private int lastPhysical;
    private int lastOrigin = -1;

    Msh2Parser(FileScanner in, ElementMeshBuilder builder) {
        this.in = in;
        this.builder = builder;
    }

    @Override
    public boolean parse(String section) {
        switch (section) {
            case "$Nodes" -> readNodes();
            case "$Elements" -> readElements();
            case "$ParametricNodes" ->
                throw in.error("parametric nodes cannot be read in MSH 2", "save with Mesh.SaveParametric = 0");
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readNodes() {
        long count = in.size();
        in.beginData();
        for (long node = 0; node < count; node++) {
            in.beginRecord();
            builder.addNodeTag(in.int32());
            builder.addNode(in.real(), in.real(), in.real());
            in.endRecord();
        }
    }

    private void readElements() {
        long left = in.size();
        in.beginData();
        while (left > 0) {
            left -= in.isBinaryFile() ? readBinaryRun() : readTextLine();
        }
    }

    private int readTextLine() {
        in.beginRecord();
        int tag = in.int32();
        readElement(tag, GmshElementType.read(in), in.size());
        in.endRecord();
        return 1;
    }

    /** Binary elements come in runs that share their type and their number of tags. */
    private long readBinaryRun() {
        GmshElementType type = GmshElementType.read(in);
        long count = in.requireNonNegative(in.int32()), tagCount = in.requireNonNegative(in.int32());
        for (long element = 0; element < count; element++) {
            readElement(in.int32(), type, tagCount);
        }
        return count;
    }

    private void readElement(int tag, GmshElementType type, long tagCount) {
        int physical = tagCount > 0 ? in.int32() : 0, entity = tagCount > 1 ? in.int32() : 0;
        for (long partitionTag = 2; partitionTag < tagCount; partitionTag++) {
            in.int32();
        }
        if (lastOrigin < 0 || entity != lastEntity || physical != lastPhysical) {
            lastEntity = entity;
            lastPhysical = physical;
            lastOrigin = builder.origins().origin(entity, physical == 0 ? List.of() : List.of(Math.abs(physical)));
        }
        if (nodes.length != type.nodeCount()) {
            nodes = new long[type.nodeCount()];
        }
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = in.int32();
        }
        builder.addElement(type.shape(), tag, lastOrigin, nodes);
    }
}
