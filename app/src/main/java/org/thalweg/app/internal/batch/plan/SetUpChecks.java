package org.thalweg.app.internal.batch.plan;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
        var refusals = new AtomicReferenceArray<@Nullable BadInputException>(chosen.size());
        var checked = new AtomicInteger();
        workers.forEach(chosen.size(), index -> {
            try {
                checked.addAndGet(passes(chosen.get(index)) ? 1 : 0);
            } catch (BadInputException refusal) {
                refusals.set(index, refusal);
            }
        });
        var complaints = new Complaints(SetUpChecks::passes);
        for (int index = 0; index < chosen.size(); index++) {
            BadInputException refusal = refusals.get(index);
            if (refusal != null) {
                complaints.add(chosen.get(index), refusal);
            }
        }
        complaints.throwIfAny(List.of());
        List<String> notes = new ArrayList<>(chosen.stream()
                .flatMap(draft -> draft.read().notes().stream())
                .distinct()
                .toList());
        if (checked.get() < byGeometry.size()) {
            notes.add("Of " + byGeometry.size() + " distinct set-ups, " + checked.get()
                    + " were checked on a mesh. If another is wrong, its row will say so.");
        }
        return notes;
    }

    /** False if the check itself fails, as for want of memory. That is no reason to refuse the other runs. */
    private static boolean passes(Draft draft) {
        try {
            setUp(draft.read());
            return true;
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (RuntimeException | OutOfMemoryError leftToTheRun) {
            return false;
        }
    }

    private static void setUp(Case given) {
        try {
            Run.setUp(given.coarsened(), Workers.SERIAL);
        } catch (BadInputException refusal) {
            if (!given.conductsInSolid() || given.resolution().cells().isEmpty()) {
                throw refusal;
            }
            // Coarse cells may miss a thin solid, or close a narrow gap.
            Run.setUp(given, Workers.SERIAL);
        }
    }

    /** Mistakes are likeliest at the ends of a range, so those come first. The others are spread over the sweep. */
    private static List<Draft> choose(List<Entry> distinct) {
        Set<Integer> order = new LinkedHashSet<>();
        Set<String> columns = new LinkedHashSet<>();
        distinct.forEach(entry -> columns.addAll(entry.values().keySet()));
        for (String column : columns) {
            Comparator<Integer> byValue = Comparator.comparingDouble(index -> numberIn(distinct.get(index), column));
            List<Integer> numeric = IntStream.range(0, distinct.size())
                    .filter(index -> !Double.isNaN(numberIn(distinct.get(index), column)))
                    .boxed()
                    .toList();
            numeric.stream().min(byValue).ifPresent(order::add);
            numeric.stream().max(byValue).ifPresent(order::add);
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

    private static double numberIn(Entry entry, String column) {
        return entry.values().get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
