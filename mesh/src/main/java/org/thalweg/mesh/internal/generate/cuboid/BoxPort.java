package org.thalweg.mesh.internal.generate.cuboid;

import java.util.List;

/**
 * A round or rectangular opening in a side of a 3D box.
 *
 * @param size along the side's two axes, in the order x, y, z
 * @param lead the length of a straight pipe outside the box, at whose far end the port then lies; may be 0
 */
public record BoxPort(String name, List<Double> centre, List<Double> size, boolean isRound, double lead) {
    public static BoxPort round(String name, List<Double> centre, double diameter, double lead) {
        return new BoxPort(name, centre, List.of(diameter, diameter), true, lead);
    }

    public static BoxPort rectangular(String name, List<Double> centre, List<Double> size, double lead) {
        return new BoxPort(name, centre, size, false, lead);
    }

    /** The lesser of its sizes. */
    double width() {
        return Math.min(size.get(0), size.get(1));
    }
}
