package org.thalweg.app.internal.setup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.design.Aim;
import org.thalweg.app.internal.casefile.design.Shares;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.optimization.internal.goal.Constraint;
import org.thalweg.optimization.internal.goal.Dissipation;
import org.thalweg.optimization.internal.goal.FlowLimit;
import org.thalweg.optimization.internal.goal.FlowSplit;
import org.thalweg.optimization.internal.goal.FluidFraction;
import org.thalweg.optimization.internal.goal.FluidVolume;
import org.thalweg.optimization.internal.goal.HeatRemoved;
import org.thalweg.optimization.internal.goal.Objective;
import org.thalweg.optimization.internal.goal.OutletProfile;
import org.thalweg.optimization.internal.goal.PressureDrop;
import org.thalweg.optimization.internal.goal.Uniformity;
import org.thalweg.optimization.internal.goal.WeightedSum;
import org.thalweg.optimization.internal.goal.ZoneTemperature.Measure;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.DevelopedProfile;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.VectorField;

/** Makes the objective and the constraints that a case names. */
record Goals(SetUp setUp, Aim aim) {
    Objective objective() {
        if (aim.isPlain()) {
            return objectiveOf(aim.terms().get(0));
        }
        return new WeightedSum(aim.terms().stream()
                .map(term -> new WeightedSum.Term(term.weight() * factorOf(term), objectiveOf(term)))
                .toList());
    }

    /** A weighted sum is in the user's units already. */
    double objectiveFactor() {
        return aim.isPlain() ? factorOf(aim.terms().get(0)) : 1;
    }

    List<Constraint> constraints() {
        List<Constraint> constraints = new ArrayList<>();
        aim.fluidFraction().ifPresent(fraction -> constraints.add(new FluidFraction(fraction.value())));
        if (aim.flowSplit().size() > 1) {
            constraints.addAll(FlowSplit.constraints(aim.flowSplit()));
        }
        aim.maxPressureDrop().ifPresent(limit -> constraints.add(FlowLimit.onPressureDrop(limit.value())));
        aim.maxPumpingPower()
                .map(limit -> FlowLimit.onPumpingPower(
                        limit.value() / setUp.given().depth().orElse(1.0)))
                .ifPresent(constraints::add);
        return constraints;
    }

    private double factorOf(Aim.Term term) {
        return term.figure().factorFor(setUp.given().depth().orElse(1.0));
    }

    private Objective objectiveOf(Aim.Term term) {
        return switch (term.figure()) {
            case DISSIPATION -> new Dissipation();
            case PRESSURE_DROP -> new PressureDrop();
            case OUTLET_PROFILE -> new OutletProfile(targets(term.origin()));
            case UNIFORMITY -> new Uniformity();
            case FLUID_VOLUME -> new FluidVolume();
            case MEAN_TEMPERATURE -> new Cooling(setUp, aim).temperature(Measure.MEAN);
            case PEAK_TEMPERATURE -> new Cooling(setUp, aim).temperature(Measure.PEAK);
            case TEMPERATURE_SPREAD -> new Cooling(setUp, aim).temperature(Measure.SPREAD);
            case HEAT_REMOVED -> new HeatRemoved();
        };
    }

    private Map<String, VectorField> targets(Origin origin) {
        List<CaseBoundary> outlets = setUp.given().boundaries().stream()
                .filter(outlet -> Shares.isFreeOutlet(outlet.boundary()))
                .toList();
        Map<String, VectorField> targets = new LinkedHashMap<>();
        for (CaseBoundary outlet : outlets) {
            double share = aim.flowSplit().getOrDefault(outlet.name(), 1.0 / outlets.size());
            targets.put(outlet.name(), outlet.targetVelocity().orElseGet(() -> developed(outlet, share, origin)));
        }
        return targets;
    }

    private VectorField developed(CaseBoundary outlet, double share, Origin origin) {
        String advice = " Give boundary." + outlet.name() + " a target_velocity.";
        double flow = -setUp.boundaries().stream()
                .mapToDouble(BoundarySurvey::prescribedFlow)
                .sum();
        if (!(flow > 0)
                || setUp.boundaries().stream()
                        .map(BoundarySurvey::boundary)
                        .anyMatch(port ->
                                port.role() == Boundary.Role.INLET && port.condition() instanceof Condition.Pressure)) {
            throw origin.refusal("the flow is not known beforehand, so there is no profile to aim at." + advice);
        }
        try {
            return DevelopedProfile.of(setUp.mesh(), setUp.given().flow(), outlet.name(), share * flow);
        } catch (IllPosedException bent) {
            throw origin.refusal(
                    "an outlet that is not one straight or flat piece has no developed profile to aim at." + advice);
        }
    }
}
