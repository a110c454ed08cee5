package org.thalweg.mesh.internal.io.medit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.scan.FileScanner;

/** Reads a metric from a Medit {@code .sol} text file, which has a size or a tensor for each node of a mesh file. */
public final class MeditMetric {
    private static final int SCALAR = 1;
    private static final int SYMMETRIC_TENSOR = 3;

    private final FileScanner in;
    private final ImportedMesh source;
    private final int dim;

    private MeditMetric(FileScanner in, ImportedMesh source) {
        this.in = in;
        this.source = source;
        this.dim = source.mesh().dim();
    }

    /**
     * Returns a tensor for each vertex, packed as {@code xx xy yy} and in 3D then {@code xz yz zz}. The records follow
     * the mesh file's nodes, with or without those that are in no cell.
     *
     * @param isPositiveDefinite the test for one packed tensor, so that a failure can be reported with its line
     * @throws MeshException naming the file, the line, the cause and a remedy
     */
    public static double[] read(Path file, ImportedMesh source, Predicate<double[]> isPositiveDefinite) {
        var reader = new MeditMetric(FileScanner.open(file), source);
        int fileDim = reader.readHeader();
        return reader.readRecords(fileDim, isPositiveDefinite);
    }

    /** Reads up to the keyword of the records, and returns the file's dimension. */
    private int readHeader() {
        int fileDim = dim;
        for (String word = keyword(); !word.equals("SolAtVertices"); word = keyword()) {
            switch (word) {
                case "MeshVersionFormatted" -> in.int32();
                case "Dimension" -> {
                    fileDim = in.int32();
                    if (fileDim < dim || fileDim > 3) { // some programs call a flat mesh three-dimensional
                        throw in.error(
                                "the metric has " + fileDim + " dimensions but the mesh has " + dim,
                                "give the metric that belongs to this mesh");
                    }
                }
                default ->
                    throw in.error(
                            "SolAtVertices is missing here",
                            "give a Medit .sol file in text, with one size or tensor for each node");
            }
        }
        in.enter("SolAtVertices");
        return fileDim;
    }

    private String keyword() {
        String word = in.word();
        for (; word.startsWith("#"); word = in.word()) {
            in.restOfLine();
        }
        return word;
    }

    private double[] readRecords(int fileDim, Predicate<double[]> isPositiveDefinite) {
        int vertexCount = source.mesh().vertexCount(), size = dim * (dim + 1) / 2;
        long records = in.size();
        if (records != source.nodesInFile() && records != vertexCount) {
            throw in.error(
                    "the metric has " + records + " records but the mesh file has " + source.nodesInFile() + " nodes",
                    "give one for each node, in the mesh file's order");
        }
        int type = in.int32() == 1 ? in.int32() : 0;
        if (type != SCALAR && type != SYMMETRIC_TENSOR) {
            throw in.error("this is not a metric", "give one field, of sizes (\"1 1\") or of tensors (\"1 3\")");
        }
        double[] record = new double[type == SCALAR ? 1 : fileDim * (fileDim + 1) / 2];
        double[] tensors = new double[vertexCount * size];
        for (int node = 0, vertex = 0; node < records; node++) {
            for (int k = 0; k < record.length; k++) {
                record[k] = in.real();
            }
            if (records == vertexCount || (vertex < vertexCount && source.vertexToNode()[vertex] == node)) {
                double[] tensor = Arrays.copyOf(type == SCALAR ? isotropic(record[0]) : record, size);
                if (record[0] <= 0 || !isPositiveDefinite.test(tensor)) {
                    throw in.error(
                            "record " + (node + 1) + ", " + Arrays.toString(record) + ", is not a metric",
                            "sizes must be positive, and tensors positive definite in the order xx xy yy");
                }
                System.arraycopy(tensor, 0, tensors, size * vertex++, size);
            }
        }
        String next = keyword();
        if (!next.isEmpty() && !Character.isLetter(next.charAt(0))) {
            throw in.error("there are more numbers than " + records + " records hold", "check the count and the type");
        }
        return tensors;
    }

    private static double[] isotropic(double size) {
        double diagonal = 1 / (size * size);
        return new double[] {diagonal, 0, diagonal, 0, 0, diagonal};
    }
}
