package org.thalweg.mesh.internal.io.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.thalweg.mesh.internal.io.element.ElementMeshBuilder;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Limits;

/**
 * The entities, nodes and elements of MSH 4, where elements come in blocks and get their groups from their entity.
 * Version 4.0 differs from 4.1 in the width of tags, the order of a block's header, and the layout of nodes.
 */
final class Msh4Parser implements GmshReader.SectionParser {
    /** The origin of elements that only a partitioner added: ghost cells, and the borders between partitions. */
    private static final int LEFT_OUT = -1;

    private final FileScanner in;
    private final ElementMeshBuilder builder;
    private final Partitions partitions;
    private final boolean isVersion40;
    private final Map<Entity, Integer> origins = new HashMap<>();
    private final Map<Entity, Integer> partitionOf = new HashMap<>();
    private final Set<Integer> ghostEntities = new HashSet<>();

    private record Entity(int dimension, int tag) {}

    Msh4Parser(FileScanner in, ElementMeshBuilder builder, Partitions partitions, double version) {
        this.in = in;
        this.builder = builder;
        this.partitions = partitions;
        this.isVersion40 = version == 4;
    }

    @Override
    public boolean parse(String section) {
        switch (section) {
            case "$Entities" -> readEntities();
            case "$PartitionedEntities" -> readPartitionedEntities();
            case "$Nodes" -> readBlocks("nodes", Limits.NODES, this::readNodeBlock);
            case "$Elements" -> readBlocks("elements", Limits.ELEMENTS, this::readElementBlock);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readEntities() {
        in.beginData();
        int[] counts = readEntityCounts();
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int i = 0; i < counts[dimension]; i++) {
                int tag = in.int32();
                origins.put(new Entity(dimension, tag), builder.origins().origin(tag, readGroups(dimension)));
            }
        }
    }

    /** Each piece of a partitioned entity counts as its parent, so that the cuts make no corners. */
    private void readPartitionedEntities() {
        in.beginData();
        if (number() > 1) {
            partitions.expectSeveral();
        }
        for (long ghosts = Limits.requireAtMost(in, number(), Limits.GROUPS, "entities"); ghosts > 0; ghosts--) {
            ghostEntities.add(in.int32());
            in.int32(); // its partition
        }
        int[] counts = readEntityCounts();
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int i = 0; i < counts[dimension]; i++) {
                int tag = in.int32(), parentDimension = in.int32(), parentTag = in.int32();
                for (long left = number(); left > 0; left--) {
                    partitionOf.put(new Entity(dimension, tag), in.int32());
                }
                int origin = builder.origins().origin(parentTag, readGroups(dimension));
                origins.put(new Entity(dimension, tag), parentDimension > dimension ? LEFT_OUT : origin);
            }
        }
    }

    private int[] readEntityCounts() {
        int[] counts = new int[4];
        Arrays.setAll(counts, dimension -> in.count(Limits.GROUPS, "entities"));
        return counts;
    }

    /** Reads the rest of an entity: its bounds, its physical tags, and the entities around it. */
    private List<Integer> readGroups(int dimension) {
        in.skipReals(dimension == 0 && !isVersion40 ? 3 : 6);
        List<Integer> physicalTags = new ArrayList<>();
        for (int left = in.count(Limits.OVERLAP, "groups of one entity"); left > 0; left--) {
            physicalTags.add(in.int32());
        }
        for (long left = dimension > 0 ? in.size() : 0; left > 0; left--) {
            in.int32();
        }
        return GmshReader.groups(physicalTags);
    }

    /** Reads a section of blocks; {@code reader} reads the rest of one and returns the number of its entries. */
    private void readBlocks(String entries, int limit, ToLongFunction<Entity> reader) {
        in.beginData();
        long blocks = in.size(), declared = in.count(limit, entries), found = 0;
        int header = in.place();
        if (!isVersion40) {
            in.size(); // lowest tag
            in.size(); // highest tag
        }
        for (long block = 0; block < blocks; block++) {
            int first = in.int32(), second = in.int32();
            Entity entity = isVersion40 ? new Entity(second, first) : new Entity(first, second);
            if (entity.dimension() < 0 || entity.dimension() > 3) {
                throw in.error(
                        "a block of " + entries + " has dimension " + entity.dimension(), FileScanner.EXPORT_AGAIN);
            }
            found += reader.applyAsLong(entity);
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
        int count = in.count(Limits.NODES, "nodes");
        for (int node = 0; node < count && !isVersion40; node++) {
            builder.addNodeTag(number());
        }
        for (int node = 0; node < count; node++) {
            in.beginRecord();
            if (isVersion40) {
                builder.addNodeTag(number());
            }
            builder.addNode(in.real(), in.real(), in.real());
            in.skipReals(parameters);
            in.endRecord();
        }
        return count;
    }

    private long readElementBlock(Entity entity) {
        GmshElementType type = GmshElementType.read(in, builder);
        int origin = origins.computeIfAbsent(
                entity,
                unlisted -> ghostEntities.contains(unlisted.tag())
                        ? LEFT_OUT
                        : builder.origins().origin(unlisted.tag(), List.of()));
        int count = in.count(Limits.ELEMENTS, "elements");
        if (origin != LEFT_OUT && count > 0) {
            partitions.found(entity.dimension(), partitionOf.getOrDefault(entity, 0));
        }
        long[] nodes = new long[type.nodeCount()];
        for (int element = 0; element < count; element++) {
            in.beginRecord();
            long tag = number();
            for (int k = 0; k < nodes.length; k++) {
                nodes[k] = number();
            }
            if (origin != LEFT_OUT) {
                builder.addElement(type.shape(), tag, origin, nodes);
            }
            in.endRecord();
        }
        return count;
    }

    /** A tag or a count that grew from an {@code int} in version 4.0 to a {@code size_t}. */
    private long number() {
        return isVersion40 ? in.requireNonNegative(in.int32()) : in.size();
    }
}
