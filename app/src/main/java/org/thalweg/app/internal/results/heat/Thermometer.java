package org.thalweg.app.internal.results.heat;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.mesh.internal.search.PointLocator;
import org.thalweg.physics.internal.MeshPoint;
import org.thalweg.physics.internal.heat.TemperatureField;

/** Reads a temperature field at points, in fluid and solid alike. */
public final class Thermometer {
    public static final String TEMPERATURE = "temperature", BASE_TEMPERATURE = "base_temperature";

    private final TemperatureField field;
    /** Made for the first point, since on a large mesh it is dear. */
    private @Nullable PointLocator locator;

    public Thermometer(TemperatureField field) {
        this.field = field;
    }

    /** Of the values that it reads. */
    public List<String> names() {
        return field.base().length > 0 ? List.of(TEMPERATURE, BASE_TEMPERATURE) : List.of(TEMPERATURE);
    }

    /** Those at the mesh's nearest point, or NaN if that is not within the distance. */
    public List<Double> at(List<Double> point, double within) {
        MeshPoint place = find(point);
        return Stream.of(field.temperature(), field.base())
                .filter(values -> values.length > 0)
                .map(values -> place.distance() <= within ? place.valueOf(values, 1, 0) : Double.NaN)
                .toList();
    }

    double temperatureAt(double[] point) {
        return find(point).valueOf(field.temperature(), 1, 0);
    }

    /** The mesh's nearest point, at which later fields can be read too. */
    public MeshPoint find(List<Double> point) {
        return find(point.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private MeshPoint find(double[] point) {
        if (locator == null) {
            locator = new PointLocator(field.mesh());
        }
        return new MeshPoint(field.mesh(), locator, point);
    }
}
