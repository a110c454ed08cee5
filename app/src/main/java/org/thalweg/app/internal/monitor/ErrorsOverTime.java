package org.thalweg.app.internal.monitor;

import org.thalweg.app.internal.casefile.ExactFlow;
import org.thalweg.app.internal.results.FlowResults;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.time.SpaceTimeErrors;
import org.thalweg.physics.internal.time.StateExchange;
import org.thalweg.physics.internal.time.TimeLoop;

/** The errors against the case's exact flow, over space and time. */
public final class ErrorsOverTime extends Monitor {
    private final TimeLoop loop;
    private final Cadence cadence;
    private final SpaceTimeErrors errors;
    private double coveredTime;

    public ErrorsOverTime(SetUp setUp, ExactFlow exact, TimeLoop loop) {
        super("errors");
        this.loop = loop;
        cadence = new Cadence(loop, setUp.cells().cellCount());
        errors = new SpaceTimeErrors(setUp.cells().dim(), exact.velocity(), exact.pressure());
    }

    @Override
    long look() {
        double now = loop.stepper().time();
        if (now > coveredTime) {
            errors.add(loop.stepper(), now - coveredTime);
            coveredTime = now;
        }
        return cadence.next(cadence.stepsPerSurvey(loop.schedule().endTime()));
    }

    @Override
    void exchange(StateExchange checkpoint) {
        coveredTime = checkpoint.number("covered time", coveredTime);
        errors.exchange(checkpoint);
    }

    @Override
    public void addTo(Results results) {
        if (coveredTime == 0) {
            return;
        }
        FlowErrors overTime = errors.errors();
        results.summary()
                .table("errors")
                .put("velocity_space_time_l2", overTime.velocityL2())
                .put("pressure_space_time_l2", overTime.pressureL2());
        FlowResults.show(overTime, "L2 in space and time", results);
    }
}
