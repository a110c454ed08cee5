package org.thalweg.fv.internal.compressible;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class DrivingSpeedTest {
    @Test
    void findsTheFrequencyOfASwingWhateverItsSizeAndTheLengthOfTheRun() {
        for (double duration : new double[] {1, 7.3, 100}) {
            assertEquals(1, DrivingSpeed.frequency(t -> 1e-9 * Math.sin(20 * t), duration) / 20, 0.15);
            // A pressure's speed goes as its root.
            assertEquals(1, DrivingSpeed.frequency(t -> Math.sqrt(Math.abs(Math.cos(20 * t))), duration) / 20, 0.15);
        }
    }

    @Test
    void aShortRampAJumpAndRoundingHaveNoFrequency() {
        assertEquals(0, DrivingSpeed.frequency(t -> Math.min(1, 10 * t), 1));
        assertEquals(0, DrivingSpeed.frequency(t -> t < 0.5 ? 1 : 2, 1));
        assertEquals(0, DrivingSpeed.frequency(t -> 1 + 1e-12 * Math.sin(20 * t), 1));
    }
}
