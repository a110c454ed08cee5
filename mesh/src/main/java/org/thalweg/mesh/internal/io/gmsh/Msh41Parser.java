package org.thalweg.mesh.internal.io.gmsh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.thalweg.mesh.internal.io.element.ElementMeshBuilder;
import org.thalweg.mesh.internal.io.scan.FileScanner;

/** The entities, nodes and elements of MSH 4.1, where elements come in blocks and get their groups from their entity. */
final class Msh41Parser implements GmshReader.SectionParser {
    /** The origin of elements that only a partitioner added: ghost cells, and the borders between partitions. */
    private static final int LEFT_OUT = -1;

    private final FileScanner in;
    private final ElementMeshBuilder builder;
    private final Map<Entity, Integer> origins = new HashMap<>();
    private final Set<Integer> ghostEntities = new HashSet<>();

    private record Entity(int dimension, int tag) {}

    Msh41Parser(FileScanner in, ElementMeshBuilder builder) {
        this.in = in;
        this.builder = builder;
    }

    @Override
    public boolean parse(String section) {
        switch (section) {
            case "$Entities" -> readEntities();
            case "$PartitionedEntities" -> readPartitionedEntities();
            case "$Nodes" -> readBlocks("nodes", this::readNodeBlock);
            case "$Elements" -> readBlocks("elements", this::readElementBlock);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readEntities() {
        in.beginData();
        long[] counts = {in.size(), in.size(), in.size(), in.size()};
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (long i = 0; i < counts[dimension]; i++) {
                int tag = in.int32();
                origins.put(new Entity(dimension, tag), builder.origins().origin(tag, readPhysicalTags(dimension)));
            }
        }
    }

    /** Each piece of a partitioned entity counts as its parent, so that the cuts make no corners. */
    private void readPartitionedEntities() {
        in.beginData();
        in.size(); // partitions
        for (long ghosts = in.size(); ghosts > 0; ghosts--) {
            ghostEntities.add(in.int32());
            in.int32(); // its partition
        }
        long[] counts = {in.size(), in.size(), in.size(), in.size()};
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (long i = 0; i < counts[dimension]; i++) {
                int tag = in.int32(), parentDimension = in.int32(), parentTag = in.int32();
                readTags(); // its partitions
                int origin = builder.origins().origin(parentTag, readPhysicalTags(dimension));
                origins.put(new Entity(dimension, tag), parentDimension == dimension ? origin : LEFT_OUT);
            }
        }
    }

    /** Reads the rest of an entity: its bounds, its physical tags, and the entities around it. */
    private List<Integer> readPhysicalTags(int dimension) {
        in.skipReals(dimension == 0 ? 3 : 6);
        List<Integer> physicalTags = readTags();
        if (dimension > 0) {
            readTags();
        }
        return physicalTags.stream().filter(tag -> tag != 0).map(Math::abs).toList();
    }

    private List<Integer> readTags() {
        List<Integer> tags = new ArrayList<>();
        for (long left = in.size(); left > 0; left--) {
            tags.add(in.int32());
        }
        return tags;
    }

    /** Reads a section of blocks; {@code reader} reads the rest of one and returns the number of its entries. */
    private void readBlocks(String entries, ToLongFunction<Entity> reader) {
        in.beginData();
        long blocks = in.size(), declared = in.size(), found = 0;
        int header = in.place();
        in.size(); // lowest tag
        in.size(); // highest tag
        for (long block = 0; block < blocks; block++) {
            int dimension = in.int32();
            if (dimension < 0 || dimension > 3) {
                throw in.error("a block of " + entries + " has dimension " + dimension, FileScanner.EXPORT_AGAIN);
            }
            found += reader.applyAsLong(new Entity(dimension, in.int32()));
        }
        if (found != declared) {
            throw in.errorAt(
                    header,
                    "the section declares " + declared + " " + entries + " but holds " + found,
                    FileScanner.EXPORT_AGAIN);
        }
    }

    private long readNodeBlock(Entity entity) {
        int parameters = in.int32() == 0 ? 0 : entity.dimension();
        long count = in.size();
        for (long node = 0; node < count; node++) {
            builder.addNodeTag(in.size());
        }
        for (long node = 0; node < count; node++) {
            in.beginRecord();
            builder.addNode(in.real(), in.real(), in.real());
            in.skipReals(parameters);
            in.endRecord();
        }
        return count;
    }

    private long readElementBlock(Entity entity) {
        GmshElementType type = GmshElementType.read(in);
        int origin = origins.computeIfAbsent(
                entity,
                unlisted -> ghostEntities.contains(unlisted.tag())
                        ? LEFT_OUT
                        : builder.origins().origin(unlisted.tag(), List.of()));
        long count = in.size();
        long[] nodes = new long[type.nodeCount()];
        for (long element = 0; element < count; element++) {
            in.beginRecord();
            long tag = in.size();
            for (int k = 0; k < nodes.length; k++) {
                nodes[k] = in.size();
            }
            if (origin != LEFT_OUT) {
                builder.addElement(type.shape(), tag, origin, nodes);
            }
            in.endRecord();
        }
        return count;
    }
}
