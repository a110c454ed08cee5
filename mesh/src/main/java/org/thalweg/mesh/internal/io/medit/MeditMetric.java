package org.thalweg.mesh.internal.io.medit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Limits;

/** Reads a metric from a Medit {@code .sol} or {@code .solb} file, which has a size or a tensor for each node of a mesh file. */
public final class MeditMetric {
    private static final int SCALAR = 1;
    private static final int SYMMETRIC_TENSOR = 3;

    private final FileScanner in;
    private final MeditInput file;
    private final ImportedMesh source;
    private final int dim;

    /** The count of its numbers in a record, and of the other fields' numbers round them. */
    private record Field(int before, int length, int after) {}

    private MeditMetric(FileScanner in, ImportedMesh source) {
        this.in = in;
        this.file = new MeditInput(in, comment -> {});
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
        for (String word = file.keyword(); !word.equals("SolAtVertices"); word = file.keyword()) {
            if (word.isEmpty() || word.equals(MeditInput.END)) {
                throw in.error(
                        "SolAtVertices is missing", "give a Medit .sol file, with one size or tensor for each node");
            } else if (word.equals("Dimension")) {
                fileDim = in.int32();
                if (fileDim < dim || fileDim > 3) { // some programs call a flat mesh three-dimensional
                    throw in.error(
                            "the metric has " + fileDim + " dimensions but the mesh has " + dim,
                            "give the metric that belongs to this mesh");
                }
            } else {
                file.skipSection();
            }
        }
        return fileDim;
    }

    private double[] readRecords(int fileDim, Predicate<double[]> isPositiveDefinite) {
        int vertexCount = source.mesh().vertexCount(), size = dim * (dim + 1) / 2;
        long records = file.count();
        if (records != source.nodesInFile() && records != vertexCount) {
            throw in.error(
                    "the metric has " + records + " records but the mesh file has " + source.nodesInFile() + " nodes",
                    "give one for each node, in the mesh file's order");
        }
        Field field = readFields(fileDim);
        double[] record = new double[field.length()];
        double[] tensors = new double[vertexCount * size];
        for (int node = 0, vertex = 0; node < records; node++) {
            file.beginRecord();
            for (int k = -field.before(); k < record.length + field.after(); k++) {
                double value = file.real();
                if (k >= 0 && k < record.length) {
                    record[k] = value;
                }
            }
            if (records == vertexCount || (vertex < vertexCount && source.vertexToNode()[vertex] == node)) {
                double[] tensor = Arrays.copyOf(record.length == 1 ? isotropic(record[0]) : record, size);
                if (record[0] <= 0 || !isPositiveDefinite.test(tensor)) {
                    throw in.error(
                            "record " + (node + 1) + ", " + Arrays.toString(record) + ", is not a metric",
                            "sizes must be positive, and tensors positive definite in the order xx xy yy");
                }
                System.arraycopy(tensor, 0, tensors, size * vertex++, size);
            }
        }
        file.keyword(); // refuses numbers that are left over
        return tensors;
    }

    /** The metric is the only tensor among the fields or, if there is none, the only scalar. */
    private Field readFields(int fileDim) {
        int[] lengths = {0, 1, fileDim, fileDim * (fileDim + 1) / 2, fileDim * fileDim}; // by type
        List<Integer> types = new ArrayList<>();
        for (int left = in.int32(); left > 0; left--) {
            int type = in.int32();
            if (type < 1 || type >= lengths.length || types.size() == Limits.LIST) {
                throw in.error("the list of fields is damaged", "give their number, then a type from 1 to 4 for each");
            }
            types.add(type);
        }
        int wanted = types.contains(SYMMETRIC_TENSOR) ? SYMMETRIC_TENSOR : SCALAR, at = types.indexOf(wanted);
        if (at < 0 || at != types.lastIndexOf(wanted)) {
            throw in.error(
                    at < 0 ? "this is not a metric" : "several fields could be the metric",
                    "give one field, of sizes (\"1 1\") or of tensors (\"1 3\")");
        }
        int[] all = types.stream().mapToInt(type -> lengths[type]).toArray();
        return new Field(
                Arrays.stream(all, 0, at).sum(),
                all[at],
                Arrays.stream(all, at + 1, all.length).sum());
    }

    private static double[] isotropic(double size) {
        double diagonal = 1 / (size * size);
        return new double[] {diagonal, 0, diagonal, 0, 0, diagonal};
    }
}
