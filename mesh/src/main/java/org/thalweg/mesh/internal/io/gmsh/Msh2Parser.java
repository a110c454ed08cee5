package org.thalweg.mesh.internal.io.gmsh;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.thalweg.mesh.internal.io.element.ElementMeshBuilder;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Limits;

/** The nodes and elements of MSH 1 and 2, where each element names its own entity and physical group. */
final class Msh2Parser implements GmshReader.SectionParser {
    private final FileScanner in;
    private final ElementMeshBuilder builder;
    private final Partitions partitions;
    private final Map<List<Integer>, Integer> origins = new HashMap<>();
    private long[] nodes = {};
    private int lastEntity;
    private int lastPhysical;
    private int lastOrigin = -1;

    Msh2Parser(FileScanner in, ElementMeshBuilder builder, Partitions partitions) {
        this.in = in;
        this.builder = builder;
        this.partitions = partitions;
    }

    @Override
    public boolean parse(String section) {
        switch (section) {
            case "$Nodes" -> readNodes(() -> {});
            case "$ParametricNodes", "$NOD" -> readNodes(this::skipParameters);
            case "$Elements" -> readElements(in.isBinaryFile() ? this::readBinaryRun : this::readTextLine);
            case "$ELM" -> readElements(this::readVersion1Line);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readNodes(Runnable skipRest) {
        int count = in.count(Limits.NODES, "nodes");
        in.beginData();
        for (int node = 0; node < count; node++) {
            in.beginRecord();
            builder.addNodeTag(tag());
            builder.addNode(in.real(), in.real(), in.real());
            skipRest.run();
            in.endRecord();
        }
    }

    /** The dimension and the tag of the node's entity, and its coordinates on a curve or a surface. */
    private void skipParameters() {
        if (in.isBinaryFile()) {
            int dimension = in.int32();
            in.int32();
            in.skipReals(dimension == 1 || dimension == 2 ? dimension : 0);
        } else {
            in.restOfLine();
        }
    }

    /** The reader returns the number of elements that it read. */
    private void readElements(LongSupplier reader) {
        long left = in.count(Limits.ELEMENTS, "elements");
        in.beginData();
        while (left > 0) {
            in.beginRecord();
            left -= reader.getAsLong();
            in.endRecord();
        }
    }

    private long readVersion1Line() {
        long tag = tag();
        GmshElementType type = GmshElementType.read(in, builder);
        int physical = in.int32(), origin = origin(in.int32(), physical);
        if (in.int32() != type.nodeCount()) {
            throw in.unexpected(type.nodeCount() + ", the number of nodes of this type of element,");
        }
        readNodesOf(tag, type, origin);
        return 1;
    }

    private long readTextLine() {
        readElement(tag(), GmshElementType.read(in, builder), in.size());
        return 1;
    }

    /** Binary elements come in runs that share their type and their number of tags. */
    private long readBinaryRun() {
        GmshElementType type = GmshElementType.read(in, builder);
        long count = in.requireNonNegative(in.int32()), tagCount = in.requireNonNegative(in.int32());
        for (long element = 0; element < count; element++) {
            readElement(tag(), type, tagCount);
        }
        return count;
    }

    /** The tags are the group, the entity, a count of partitions, the element's own, and those where it is a ghost. */
    private void readElement(long tag, GmshElementType type, long tagCount) {
        int physical = tagCount > 0 ? in.int32() : 0, entity = tagCount > 1 ? in.int32() : 0, partition = 0;
        boolean listsPartitions = tagCount > 2 && in.int32() == tagCount - 3; // other programs have tags of their own
        for (long k = 3; k < tagCount; k++) {
            int value = in.int32();
            partition = listsPartitions && k == 3 ? value : partition;
            if (listsPartitions && k > 3 && value < 0) {
                partitions.expectSeveral();
            }
        }
        partitions.found(type.shape().dimension(), partition);
        readNodesOf(tag, type, origin(entity, physical));
    }

    private int origin(int entity, int physical) {
        if (lastOrigin < 0 || entity != lastEntity || physical != lastPhysical) {
            lastEntity = entity;
            lastPhysical = physical;
            lastOrigin = origins.computeIfAbsent(
                    List.of(entity, physical),
                    unused -> builder.origins().origin(entity, GmshReader.groups(List.of(physical))));
        }
        return lastOrigin;
    }

    private void readNodesOf(long tag, GmshElementType type, int origin) {
        if (nodes.length < type.nodeCount()) {
            nodes = new long[type.nodeCount()];
        }
        for (int k = 0; k < type.nodeCount(); k++) {
            nodes[k] = tag();
        }
        builder.addElement(type.shape(), tag, origin, nodes);
    }

    private long tag() {
        return in.isBinaryFile() ? in.int32() : in.size();
    }
}
