package org.thalweg.app.internal.batch.plan;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.run.Run;
import org.thalweg.linalg.internal.Workers;

/** Sets up some of a sweep's runs on coarse meshes, to find what reading them cannot. */
final class SetUpChecks {
    static final int MOST_CHECKS = 100;

    /** Mesh files are read as they are, so large ones allow fewer checks. */
    private static final long MOST_BYTES = 50 << 20;

    /** Its multiples fall in step with no key of a product. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    /** No set-up is refused for these. */
    private static final Set<String> UNSEEN = Set.of(
            "mesh.nodes",
            "mesh.start_nodes",
            "design.max_iterations",
            "design.starts",
            "design.nucleation",
            "design.reanalysis",
            "solver.time_step");

    private static final Set<String> FLUID = Set.of("fluid.viscosity", "fluid.density");

    private SetUpChecks() {}

    /** Whether the key can decide the check. The fluid matters only to a limit on the pressure drop. */
    static boolean looksAt(Case given, String key) {
        return FLUID.contains(key)
                ? given.design().flatMap(goal -> goal.aim().maxPressureDrop()).isPresent()
                : !UNSEEN.contains(key);
    }

    static List<String> run(List<Entry> toRun, Workers workers) {
        Map<String, Entry> byGeometry = new LinkedHashMap<>();
        toRun.forEach(entry -> entry.setUp().ifPresent(check -> byGeometry.putIfAbsent(check.geometry(), entry)));
        List<Draft> chosen = choose(List.copyOf(byGeometry.values()));
        Map<Integer, BadInputException> refusals = new ConcurrentHashMap<>();
        Set<Integer> undecided = ConcurrentHashMap.newKeySet();
        workers.forEach(chosen.size(), index -> {
            try {
                Run.setUp(chosen.get(index).read().coarsened(), Workers.SERIAL);
            } catch (BadInputException refusal) {
                refusals.put(index, refusal);
            } catch (RuntimeException | OutOfMemoryError leftToTheRun) {
                undecided.add(index);
            }
        });
        var complaints = new Complaints();
        refusals.keySet().stream()
                .sorted()
                .forEach(index -> complaints.add(chosen.get(index), Objects.requireNonNull(refusals.get(index))));
        complaints.throwIfAny(List.of());
        int checked = chosen.size() - undecided.size();
        return checked == byGeometry.size()
                ? List.of()
                : List.of("Of " + byGeometry.size() + " distinct set-ups, " + checked
                        + " were checked on a mesh. If another is wrong, its row will say so.");
    }

    /** Mistakes are likeliest at the ends of a range, so those come first. The others are spread over the sweep. */
    private static List<Draft> choose(List<Entry> distinct) {
        Set<Integer> order = new LinkedHashSet<>();
        Set<String> columns = new LinkedHashSet<>();
        distinct.forEach(entry -> columns.addAll(entry.values().keySet()));
        for (String column : columns) {
            List<Integer> ascending = Stream.iterate(0, index -> index < distinct.size(), index -> index + 1)
                    .filter(index -> distinct.get(index).values().get(column) instanceof Number)
                    .sorted(Comparator.comparingDouble(index -> ((Number) Objects.requireNonNull(
                                    distinct.get(index).values().get(column)))
                            .doubleValue()))
                    .toList();
            if (!ascending.isEmpty()) {
                order.add(ascending.get(0));
                order.add(ascending.get(ascending.size() - 1));
            }
        }
        for (int step = 0; order.size() < Math.min(MOST_CHECKS, distinct.size()); step++) {
            order.add((int) (step * GOLDEN_RATIO % 1 * distinct.size()));
        }
        List<Integer> chosen = new ArrayList<>();
        long bytes = 0;
        for (int index : order) {
            if (chosen.size() < MOST_CHECKS && bytes < MOST_BYTES) {
                chosen.add(index);
                bytes += distinct.get(index).job().get().files().values().stream()
                        .mapToLong(file -> new File(file).length())
                        .sum();
            }
        }
        return chosen.stream()
                .sorted()
                .map(index -> distinct.get(index).setUp().orElseThrow().draft())
                .toList();
    }
}
