package org.thalweg.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.saddle.SaddleSolver.Kind;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.io.MeshFiles;
import org.thalweg.mesh.internal.poly.PolyMesh;

/** Counts the iterations of both preconditioners of the corrector, as a Markdown table with a row for each family. */
final class CorrectorBenchmark {
    private static final String HEADER = "| Family | Cells | Classical | Transformed |\n|---|---|---|---|";
    private static final Pattern LEVEL_FILE = Pattern.compile("(.+)-\\d\\.typ([23])(\\.gz)?");

    /** A generated series ends with the first mesh above this size. */
    private static final int ENOUGH_CELLS = 10_000;

    private final Workers workers;
    private final List<Integer> cells = new ArrayList<>();
    private final List<KrylovResult> classical = new ArrayList<>();
    private final List<KrylovResult> transformed = new ArrayList<>();

    private CorrectorBenchmark(Workers workers) {
        this.workers = workers;
    }

    /** True if the transformed solver converged on every mesh. */
    static boolean onGeneratedMeshes(Workers workers) {
        System.out.println(HEADER);
        boolean met = true;
        for (Family family : Family.values()) {
            var series = new CorrectorBenchmark(workers);
            PolyMesh mesh;
            do {
                mesh = Corrector.unitBox(family, series.cells.size() + 1);
                series.measure(mesh);
            } while (mesh.cellCount() < ENOUGH_CELLS);
            met &= series.print(family.key());
        }
        return met;
    }

    /** The same for the files {@code FAMILY-LEVEL.typ2} and {@code .typ3} in a folder and below it, gzipped or not. */
    static boolean onFiles(Path folder, Workers workers) throws IOException {
        Map<String, List<Path>> families = filesByFamily(folder);
        if (families.isEmpty()) {
            System.err.println(folder + " holds no meshes with names like kershaw-1.typ2 or voronoi-3.typ3.gz");
            return false;
        }
        System.out.println(HEADER);
        boolean met = true;
        for (var family : families.entrySet()) {
            var series = new CorrectorBenchmark(workers);
            for (Path file : family.getValue()) {
                series.measure(PolyMesh.of(MeshFiles.readAny(file)).withPlanarFaces());
            }
            met &= series.print(family.getKey());
        }
        return met;
    }

    private static Map<String, List<Path>> filesByFamily(Path folder) throws IOException {
        Map<String, List<Path>> families = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted().toList()) {
                Matcher name = LEVEL_FILE.matcher(String.valueOf(file.getFileName()));
                if (name.matches()) {
                    families.computeIfAbsent(name.group(2) + "D " + name.group(1), key -> new ArrayList<>())
                            .add(file);
                }
            }
        }
        return families;
    }

    private void measure(PolyMesh mesh) {
        var corrector = new Corrector(mesh, workers);
        cells.add(corrector.cells());
        classical.add(corrector.solve(corrector.setUp(Kind.CLASSICAL)));
        transformed.add(corrector.solve(corrector.setUp(Kind.TRANSFORMED)));
    }

    private boolean print(String family) {
        String range = cells.get(0) + " to " + cells.get(cells.size() - 1);
        System.out.println("| " + String.join(" | ", family, range, counts(classical), counts(transformed)) + " |");
        return transformed.stream().allMatch(KrylovResult::converged);
    }

    private static String counts(List<KrylovResult> results) {
        return String.join(
                " ",
                results.stream()
                        .map(result -> (result.converged() ? "" : ">") + result.iterations())
                        .toList());
    }
}
