package org.thalweg.app.internal.results.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.heat.CaseSource;
import org.thalweg.app.internal.casefile.place.Place;
import org.thalweg.app.internal.report.Marks;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Submesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.generate.PolygonMesher;
import org.thalweg.mesh.internal.generate.cuboid.Primitive;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.zone.Zone;

/** Says what a picture or a table is to show of a case's heat. */
public final class HeatMarks {
    private HeatMarks() {}

    /** None for a case without heat. */
    public static Marks of(SetUp setUp) {
        return setUp.given().placedHeat().map(heat -> of(setUp, heat)).orElse(Marks.NONE);
    }

    private static Marks of(SetUp setUp, Heat heat) {
        Map<String, String> conditions = new LinkedHashMap<>();
        setUp.given().boundaries().stream()
                .filter(CaseBoundary::exchangesHeat)
                .forEach(side -> conditions.put(side.name(), conditionOn(side.name(), setUp)));
        List<CaseSource> given = setUp.given().heat().orElseThrow().sources();
        List<Marks.Area> sources = new ArrayList<>();
        for (int index = 0; index < given.size(); index++) {
            Zone zone = heat.sources().get(index).zone();
            String name = given.get(index).name();
            given.get(index)
                    .place()
                    .ifPresent(place -> sources.add(new Marks.Area(name, meshOf(place.value(), zone, setUp))));
        }
        return new Marks(conditions, sources);
    }

    /** In a few characters: "T = 20". Empty where the boundary is insulated or periodic. */
    public static String conditionOn(String boundary, SetUp setUp) {
        HeatCondition condition = setUp.given()
                .placedHeat()
                .orElseThrow()
                .boundaries()
                .getOrDefault(boundary, HeatCondition.Flux.INSULATED);
        if (condition.equals(HeatCondition.Flux.INSULATED)) {
            return "";
        }
        DoubleSummaryStatistics range = new Patch(setUp.solvedSimplices(), boundary).rangeOf(condition.data());
        String values = Numbers.rounded(range.getMin(), 5)
                + (range.getMax() > range.getMin() ? " to " + Numbers.rounded(range.getMax(), 5) : "")
                + (condition.data().dependsOnTime() ? " at t = 0" : "");
        if (condition instanceof HeatCondition.Film film) {
            return "h = " + Numbers.brief(film.coefficient()) + ", ambient " + values;
        }
        return (condition instanceof HeatCondition.Flux
                        ? "q = "
                        : condition instanceof HeatCondition.Inflow ? "inflow T = " : "T = ")
                + values;
    }

    /** A shape in space is shown by the box around it. */
    private static SimplexMesh meshOf(Place place, Zone zone, SetUp setUp) {
        if (place instanceof Place.Drawn drawn) {
            return PolygonMesher.mesh(drawn.region().cornersXY(), List.of(), List.of());
        }
        SimplexMesh whole = setUp.solvedSimplices();
        if (place instanceof Place.Placed placed) {
            Primitive shape = placed.primitive();
            double[] min = new double[3], max = new double[3];
            Arrays.setAll(
                    min,
                    axis -> Math.max(whole.bounds().min(axis), shape.centre().get(axis) - shape.extent(axis) / 2));
            Arrays.setAll(
                    max,
                    axis -> Math.min(whole.bounds().max(axis), shape.centre().get(axis) + shape.extent(axis) / 2));
            return BoxMesher.mesh(min, max, new int[] {1, 1, 1});
        }
        Set<Integer> labels = ((Zone.Cells) zone).labels();
        return new Submesh(whole, cell -> labels.contains(whole.cells().labels()[cell]), SimplexMesh.UNLABELLED).mesh();
    }
}
