package org.thalweg.app.internal.casefile.place;

import java.util.List;
import java.util.function.Supplier;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.generate.Region;
import org.thalweg.mesh.internal.generate.cuboid.Primitive;

/** Values that are shapes. Each takes the name of the cell group that the shape makes. */
public final class RegionKinds {
    private RegionKinds() {}

    public static Kind<Region> polygon(String group) {
        return Kinds.POLYGON.map(corners -> checked(() -> Region.polygon(
                group,
                corners.stream().flatMap(List::stream).mapToDouble(x -> x).toArray())));
    }

    static Kind<Place> box(String group) {
        return Kinds.BOX.map(ends -> checked(() -> ends.get(0).size() == 3
                ? new Place.Placed(Primitive.box(group, ends.get(0), ends.get(1)))
                : new Place.Drawn(rectangle(group, ends.get(0), ends.get(1)))));
    }

    private static Region rectangle(String group, List<Double> min, List<Double> max) {
        double left = min.get(0), bottom = min.get(1), right = max.get(0), top = max.get(1);
        return Region.polygon(group, new double[] {left, bottom, right, bottom, right, top, left, top});
    }

    /** The value is the centre. In the plane, the shape is a disc. */
    static Kind<Place> ball(String group, double radius) {
        return Kinds.POINT.map(center -> checked(() -> center.size() == 3
                ? new Place.Placed(Primitive.ball(group, center, radius))
                : new Place.Drawn(Region.disc(group, center.get(0), center.get(1), radius))));
    }

    /** The value is the centres of the two ends. */
    static Kind<Place> cylinder(String group, double radius) {
        List<Double> oneEnd = List.of(0.5, 0.5, 0.0), otherEnd = List.of(0.5, 0.5, 1.0);
        return Kinds.COORDINATE
                .list(3, 3, oneEnd)
                .list(2, 2, List.of(oneEnd, otherEnd))
                .map(ends ->
                        checked(() -> new Place.Placed(Primitive.cylinder(group, ends.get(0), ends.get(1), radius))));
    }

    private static <T> T checked(Supplier<T> shape) {
        try {
            return shape.get();
        } catch (MeshException refusal) {
            throw new BadInputException(refusal.getMessage() + ".");
        }
    }
}
