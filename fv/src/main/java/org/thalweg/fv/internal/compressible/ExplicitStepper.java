package org.thalweg.fv.internal.compressible;

import java.util.Map;
import org.thalweg.physics.internal.time.Stepper;

/** A stepper whose steps are set by artificial sound. */
public interface ExplicitStepper extends Stepper {
    Acoustics acoustics();

    /** The grid that it computes on, in a word: "general" or "box". */
    String path();

    @Override
    default double suggestedStep(double duration) {
        return acoustics().suggestedStep();
    }

    @Override
    default double stableStep() {
        return acoustics().stableStep();
    }

    @Override
    default int stepsPerLook() {
        return Acoustics.STEPS_PER_LOOK;
    }

    @Override
    default int linearIterations() {
        return 0;
    }

    @Override
    default Map<String, Object> settings() {
        Map<String, Object> settings = acoustics().settings();
        settings.put("path", path());
        return settings;
    }
}
