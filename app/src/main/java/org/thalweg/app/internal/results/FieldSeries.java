package org.thalweg.app.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.mesh.internal.io.vtk.VtuWriter;
import org.thalweg.physics.internal.NativeFields;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * The fields at a series of times, and the collection through which ParaView plays them. Each is written at once, so a
 * run can be watched, and one that fails keeps what it had.
 */
public final class FieldSeries {
    private static final String COLLECTION = "fields.pvd";
    private static final Pattern OWN_FILES = Pattern.compile("fields\\.pvd|fields-\\d{5,}\\.vtu");

    private final Results results;
    private final List<Double> times = new ArrayList<>();

    /**
     * Nothing is written or removed yet.
     *
     * @param inputs the files that the case reads
     */
    public FieldSeries(Results results, List<Path> inputs) {
        this.results = results;
        for (Path input : inputs) {
            String name = String.valueOf(input.getFileName());
            if (OWN_FILES.matcher(name).matches() && results.folder().wouldReplace(name, input)) {
                throw new BadInputException("the results would replace " + input
                        + ", which the case reads. Choose another folder with --out.");
            }
        }
    }

    /** Clears the folder of all but the series so far, since the files of an earlier run would pass for this one's. */
    public void takeOver() {
        Set<String> kept =
                IntStream.range(0, times.size()).mapToObj(FieldSeries::nameOf).collect(Collectors.toSet());
        results.withdrawEarlier();
        results.folder().remove(name -> OWN_FILES.matcher(name).matches() && !kept.contains(name));
        if (!times.isEmpty()) {
            writeCollection();
        }
    }

    public void exchange(StateExchange checkpoint) {
        double[] stored = Arrays.copyOf(
                times.stream().mapToDouble(Double::doubleValue).toArray(), checkpoint.size("files", times.size()));
        checkpoint.array("times", stored);
        times.clear();
        Arrays.stream(stored).forEach(times::add);
    }

    public void add(double time, NativeFields fields) {
        results.folder()
                .write(
                        nameOf(times.size()),
                        out -> VtuWriter.write(fields.mesh(), fields.atVertices(), fields.inCells(), out));
        times.add(time);
        writeCollection();
    }

    private void writeCollection() {
        results.folder().write(COLLECTION, collection());
        results.text(COLLECTION, this::collection);
    }

    private String collection() {
        var xml = new StringBuilder(
                "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n");
        for (int index = 0; index < times.size(); index++) {
            xml.append("<DataSet timestep=\"" + times.get(index) + "\" file=\"" + nameOf(index) + "\"/>\n");
        }
        return xml.append("</Collection>\n</VTKFile>\n").toString();
    }

    private static String nameOf(int index) {
        return String.format(Locale.ROOT, "fields-%05d.vtu", index);
    }
}
