package org.thalweg.mesh.internal.generate.cuboid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.generate.PortException;

/** Finds where on a box each port lies, and refuses ports that do not fit. */
final class MouthLayout {
    /** A port is moved by up to this share of its width to lie on a side, or flush with an edge. */
    private static final double SNAP = 0.01;

    /** Of its width: by so much the edge of a rectangular port may move, to line up with that of another. */
    private static final double ALIGN = 1e-3;

    /** Of the box's largest coordinate: below this, rounding would spoil a rim. */
    private static final double SMALLEST = 1e-7;

    private final Brick box;
    private final Set<Integer> mirrors;
    private final Stations stations;

    private MouthLayout(Brick box, Set<Integer> mirrors, Stations stations) {
        this.box = box;
        this.mirrors = mirrors;
        this.stations = stations;
    }

    /** Takes the sides that are planes of symmetry. */
    static List<Mouth> place(Brick box, Set<Integer> mirrors, List<BoxPort> ports, Stations stations) {
        var layout = new MouthLayout(box, mirrors, stations);
        List<Mouth> mouths = new ArrayList<>();
        for (BoxPort port : ports) {
            layout.requireSizes(port);
            Mouth mouth = layout.fit(port, layout.sideOf(port));
            mouths.forEach(earlier -> requireApart(earlier, mouth));
            mouths.add(mouth);
        }
        return mouths;
    }

    private void requireSizes(BoxPort port) {
        Point centre = Point.of(port.centre());
        double sum = centre.x()
                + centre.y()
                + centre.z()
                + port.size().get(0)
                + port.size().get(1)
                + port.lead();
        if (!Double.isFinite(sum) || port.width() <= 0 || port.lead() < 0) {
            throw new PortException(port.name(), "needs a finite centre, a positive size, and a lead of 0 or more");
        }
        double least = SMALLEST
                * IntStream.range(0, 6)
                        .mapToDouble(side -> Math.abs(box.positionOf(side)))
                        .max()
                        .orElseThrow();
        if (port.width() <= least || (port.lead() > 0 && port.lead() <= least)) {
            throw new PortException(port.name(), "has a size or a lead that vanishes beside the box; check its units");
        }
    }

    /** A centre on an edge belongs to the side that is no mirror. */
    private int sideOf(BoxPort port) {
        Point centre = Point.of(port.centre());
        List<Integer> nearestFirst = IntStream.range(0, 6)
                .boxed()
                .sorted(Comparator.comparingDouble(side -> distance(centre, box.side(side))))
                .toList();
        List<Integer> touched = nearestFirst.stream()
                .filter(side -> distance(centre, box.side(side)) <= SNAP * port.width())
                .toList();
        if (touched.isEmpty()) {
            Brick nearest = box.side(nearestFirst.get(0));
            throw refusal(
                    port,
                    "is " + format(distance(centre, nearest)) + " off the surface of the box; the nearest point on it"
                            + " is " + format(nearest.nearestTo(centre)));
        }
        List<Integer> walls =
                touched.stream().filter(side -> !mirrors.contains(side)).toList();
        if (walls.isEmpty() && touched.size() > 1) {
            throw refusal(port, "is on an edge between slip sides, and could lie on either; move it onto one of them");
        }
        return (walls.isEmpty() ? touched : walls).get(0);
    }

    private Mouth fit(BoxPort port, int side) {
        double slack = SNAP * port.width();
        Brick face = box.side(side), bounds = face;
        Point centre = face.nearestTo(Point.of(port.centre()));
        for (int which = 0; which < 2; which++) {
            int axis = Point.across(side / 2, which);
            double low = box.low().at(axis), high = box.high().at(axis), middle = centre.at(axis);
            double half =
                    port.isRound() ? radiusOn(face, centre, port) : port.size().get(which) / 2;
            boolean cutLow = isCut(2 * axis, centre, port), cutHigh = !cutLow && isCut(2 * axis + 1, centre, port);
            if ((cutLow || cutHigh ? half : 2 * half) > high - low + slack) {
                throw refusal(
                        port,
                        "is larger than the side '" + nameOf(side) + "', which measures " + format(high - low)
                                + " along " + "xyz".charAt(axis) + "; make it smaller, or check its units");
            }
            if (cutLow || cutHigh) {
                middle = cutLow ? low : high;
            } else if (middle - half < low - slack || middle + half > high + slack) {
                throw overhang(port, side, middle - half < low - slack ? 2 * axis : 2 * axis + 1);
            } else if (middle - half <= low + slack) {
                middle = low + half;
            } else if (middle + half >= high - slack) {
                middle = high - half;
            }
            double reach = port.isRound() ? 0 : slack;
            bounds = bounds.between(
                    axis,
                    middle - half <= low + reach ? low : middle - half,
                    middle + half >= high - reach ? high : middle + half);
            centre = centre.with(axis, middle);
        }
        double rounding = Mouth.ROUNDING * port.width();
        bounds = stations.snap(bounds, port.isRound() ? rounding : ALIGN * port.width());
        return new Mouth(port, side, stations.snap(centre, rounding), bounds);
    }

    private boolean isCut(int side, Point centre, BoxPort port) {
        return mirrors.contains(side) && Math.abs(centre.at(side / 2) - box.positionOf(side)) <= SNAP * port.width();
    }

    /** A circle that all but spans its side is made to do so. */
    private double radiusOn(Brick face, Point centre, BoxPort port) {
        double radius = port.width() / 2;
        return IntStream.range(0, 3)
                .filter(axis -> face.extent(axis) > 0)
                .mapToDouble(axis -> face.extent(axis)
                        / (isCut(2 * axis, centre, port) || isCut(2 * axis + 1, centre, port) ? 1 : 2))
                .filter(room -> Math.abs(room - radius) <= SNAP * radius)
                .min()
                .orElse(radius);
    }

    private PortException overhang(BoxPort port, int side, int beyond) {
        Point fitting = box.side(side).nearestTo(Point.of(port.centre()));
        for (int which = 0; which < 2; which++) {
            int axis = Point.across(side / 2, which);
            double half = port.size().get(which) / 2;
            if (!isCut(2 * axis, fitting, port) && !isCut(2 * axis + 1, fitting, port)) {
                fitting = box.between(
                                axis, box.low().at(axis) + half, box.high().at(axis) - half)
                        .nearestTo(fitting);
            }
        }
        return refusal(
                port,
                "reaches over the edge between '" + nameOf(side) + "' and '" + nameOf(beyond)
                        + "'; the nearest centre that fits is " + format(fitting)
                        + ". To model half of it, centre it on a side of type slip");
    }

    private static void requireApart(Mouth earlier, Mouth mouth) {
        BoxPort port = mouth.port(), other = earlier.port();
        if (other.name().equals(port.name())) {
            throw new PortException(port.name(), "is given twice; give each port its own name");
        }
        if (earlier.side() != mouth.side()) {
            return;
        }
        double gap = gap(earlier, mouth), slack = SNAP * Math.min(port.width(), other.width());
        boolean mayTouch = !port.isRound() && !other.isRound() && (port.lead() == 0 || other.lead() == 0);
        if (gap < (mayTouch ? 0 : slack)) {
            throw refusal(
                    port,
                    (gap < (mayTouch ? 0 : -slack)
                                    ? "overlaps port '" + other.name() + "' by " + format(-gap)
                                    : "leaves no room for a wall between it and port '" + other.name() + "'")
                            + "; move them apart, or make one of them smaller");
        }
    }

    /** Negative if they overlap. A round mouth is its centre, widened by its radius. */
    private static double gap(Mouth one, Mouth other) {
        Brick shared = coreOf(one).within(coreOf(other));
        double first = -shared.extent(Point.across(one.axis(), 0)),
                second = -shared.extent(Point.across(one.axis(), 1));
        double apart = first > 0 && second > 0 ? Math.hypot(first, second) : Math.max(first, second);
        return apart - (one.port().isRound() ? one.radius() : 0) - (other.port().isRound() ? other.radius() : 0);
    }

    private static Brick coreOf(Mouth mouth) {
        return mouth.port().isRound() ? new Brick(mouth.centre(), mouth.centre()) : mouth.bounds();
    }

    private static double distance(Point point, Brick brick) {
        Point nearest = brick.nearestTo(point);
        return Math.hypot(Math.hypot(nearest.x() - point.x(), nearest.y() - point.y()), nearest.z() - point.z());
    }

    private static PortException refusal(BoxPort port, String problem) {
        return new PortException(port.name(), "at " + format(Point.of(port.centre())) + " " + problem);
    }

    private static String nameOf(int side) {
        return BoxMesher.SIDES.get(side);
    }

    private static String format(Point point) {
        return "[" + format(point.x()) + ", " + format(point.y()) + ", " + format(point.z()) + "]";
    }

    private static String format(double value) {
        return new BigDecimal(value)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }
}
