package org.thalweg.physics.internal.time;

import java.util.Arrays;

/** Finds where a flow is fastest. A speed that is not a number counts as infinite. */
final class Fastest {
    private double[] place = new double[0];
    private double speed = -1;

    private Fastest() {}

    /** For a message. */
    static String placeIn(Stepper stepper) {
        var fastest = new Fastest();
        stepper.sample((point, weight, velocity, pressure) -> fastest.include(point, velocity));
        return Arrays.stream(fastest.place).mapToObj(x -> (float) x).toList().toString();
    }

    private void include(double[] point, double[] velocity) {
        for (double component : velocity) {
            double size = Double.isNaN(component) ? Double.POSITIVE_INFINITY : Math.abs(component);
            if (size > speed) {
                speed = size;
                place = point.clone();
            }
        }
    }
}
