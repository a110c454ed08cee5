package org.thalweg.app.internal.monitor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.results.Results;
import org.thalweg.physics.internal.time.TimeLoop;

/** Tells how a method has set itself up. */
public final class MethodSettings {
    /** Beyond this a gas is no longer taken as incompressible, and no more can an artificial one be. */
    private static final double MACH_LIMIT = 0.3;

    private MethodSettings() {}

    public static void addTo(Results results, String method, TimeLoop loop) {
        Map<String, Object> settings = new LinkedHashMap<>(Map.of("method", method));
        settings.put("steps", loop.steps());
        settings.putAll(loop.stepper().settings());
        settings.forEach(results.summary().table("solver")::put);
        List<List<String>> table = List.of(
                settings.keySet().stream()
                        .map(key -> Character.toUpperCase(key.charAt(0))
                                + key.substring(1).replace('_', ' ').replace("mach", "Mach number"))
                        .toList(),
                settings.values().stream().map(MethodSettings::shown).toList());
        if (settings.size() > 2) {
            results.show(report -> report.overview(table, ""));
        }
        loop.stepper().warnings().forEach(results::warn);
        double mach = loop.stepper().largestMach();
        if (mach > MACH_LIMIT) {
            results.warn(
                    "The flow reached " + Numbers.rounded(mach, 2) + " times the method's artificial speed of sound."
                            + " Above " + Numbers.brief(MACH_LIMIT)
                            + " the fluid is noticeably compressed, and the results are not"
                            + " those of an incompressible flow. Lower solver.mach, or raise solver.sound_speed.");
        }
    }

    private static String shown(Object value) {
        if (value instanceof List<?> values) {
            return values.stream().map(MethodSettings::shown).collect(Collectors.joining(", "));
        }
        return value instanceof Double number ? Numbers.readable(number) : value.toString();
    }
}
