package org.thalweg.fv.internal.compressible;

import java.util.LinkedHashMap;
import java.util.Map;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * Keeps the speed of sound and the step of an explicit method in line with its flow. Where the method chooses its steps, a
 * flow that outgrows the driving speed raises the speed of sound, so that the Mach number holds. Nothing is allocated.
 */
public final class Acoustics {
    /** The flow changes little in this many steps, since sound sets their size. */
    static final int STEPS_PER_LOOK = 10;

    private static final double SAFETY = 0.9;

    /** The Mach number may exceed the wanted one by this factor. */
    private static final double LEEWAY = 1.25;

    /** Per look. No real flow grows faster, and an instability must not be chased. */
    private static final double FASTEST_RISE = 2;

    private final CompressibleModel model;
    private final StepLimit limit;
    private final Motion.Gauge gauge;
    private final Motion motion = new Motion();
    private final double firstSoundSpeed;
    private double soundSpeed;
    private double largestMach;
    private double step;
    private int stepsToNextLook;

    public Acoustics(CompressibleModel model, StepLimit limit, double drivingSpeed, Motion.Gauge gauge) {
        this.model = model;
        this.limit = limit;
        this.gauge = gauge;
        firstSoundSpeed = model.soundSpeedFor(drivingSpeed);
        soundSpeed = firstSoundSpeed;
    }

    public double soundSpeed() {
        return soundSpeed;
    }

    /** The bulk viscosity over its length. */
    public double bulkSpeed() {
        return model.bulk().speed(soundSpeed);
    }

    /** To be asked once for each step. */
    double suggestedStep() {
        if (stepsToNextLook-- <= 0) {
            stepsToNextLook = STEPS_PER_LOOK - 1;
            look();
            if (model.soundSpeed().isEmpty() && motion.speed() > LEEWAY * model.mach() * soundSpeed) {
                soundSpeed = Math.min(motion.speed() / model.mach(), FASTEST_RISE * soundSpeed);
            }
            step = SAFETY * limit.safe(soundSpeed, bulkSpeed(), motion.crossingRate());
        }
        return step;
    }

    double stableStep() {
        look();
        return limit.sharp(soundSpeed, bulkSpeed(), motion.crossingRate());
    }

    private void look() {
        motion.clear();
        gauge.measure(motion);
        largestMach = Math.max(largestMach, motion.speed() / soundSpeed);
    }

    Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("stable_step", stableStep());
        settings.put("sound_speed", soundSpeed);
        settings.put("largest_mach", largestMach);
        return settings;
    }

    public void exchange(StateExchange checkpoint) {
        soundSpeed = checkpoint.number("sound speed", soundSpeed);
        largestMach = checkpoint.number("largest mach", largestMach);
        step = checkpoint.number("suggested step", step);
        stepsToNextLook = (int) checkpoint.number("steps to next look", stepsToNextLook);
        if (checkpoint.number("first sound speed", firstSoundSpeed) != firstSoundSpeed) {
            // The run has another end now, and what suited a short one would slow a long one for good.
            soundSpeed = firstSoundSpeed;
            stepsToNextLook = 0;
        }
    }
}
