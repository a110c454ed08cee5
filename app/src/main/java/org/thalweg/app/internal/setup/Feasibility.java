package org.thalweg.app.internal.setup;

import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.DesignGoal;
import org.thalweg.app.internal.casefile.design.Aim;
import org.thalweg.app.internal.casefile.design.Making;
import org.thalweg.app.internal.casefile.design.Shares;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.setup.room.Room;
import org.thalweg.optimization.internal.DesignProblem;
import org.thalweg.optimization.internal.published.PublishedScheme;
import org.thalweg.optimization.internal.shape.Fabrication;

/** Refuses a design that cannot exist. Each test is a bound, so a request that passes may still prove impossible. */
final class Feasibility {
    private final Aim aim;
    private final Room room;
    private final Mistakes mistakes;

    private Feasibility(SetUp setUp, Aim aim, Mistakes mistakes) {
        this.aim = aim;
        this.mistakes = mistakes;
        this.room = Room.of(
                setUp.mesh(),
                setUp.designLabels(),
                setUp.given().flow().boundaries(),
                port -> !Shares.isFreeOutlet(port) || aim.flowSplit().containsKey(port.name()));
    }

    static void run(SetUp setUp, DesignGoal goal, Mistakes mistakes) {
        Making making = goal.making();
        if (!making.fabrication().equals(Fabrication.FREE)) {
            var checks = new Feasibility(setUp, goal.aim(), mistakes);
            making.minWidth().ifPresent(checks::requireRoomForChannels);
            making.minWall().ifPresent(checks::requireRoomForWalls);
            making.mirrors().forEach(checks::requireSymmetry);
        }
        goal.aim().maxPressureDrop().ifPresent(limit -> {
            double least = LeadLoss.leastPressureDrop(setUp);
            if (limit.value() < least) {
                mistakes.add(
                        limit.origin(),
                        "the leads alone take a pressure drop of at least " + Numbers.rounded(least, 3)
                                + ". Allow more than that, or shorten or widen the leads, or lower the flow rate.");
            }
        });
        goal.aim().maxPumpingPower().ifPresent(limit -> {
            double flowRate = -setUp.boundaries().stream()
                    .mapToDouble(survey -> Math.min(0, survey.prescribedFlow()))
                    .sum();
            double least = LeadLoss.leastPressureDrop(setUp)
                    * flowRate
                    * setUp.given().depth().orElse(1.0);
            if (limit.value() < least) {
                mistakes.add(
                        limit.origin(),
                        "the leads alone take a power of at least " + Numbers.rounded(least, 3)
                                + ". Allow more than that, or shorten or widen the leads, or lower the flow rate.");
            }
        });
        new Cooling(setUp, goal.aim()).check(mistakes);
        if (setUp.given().heat().isPresent() || goal.aim().thermalTerm().isPresent()) {
            mistakes.throwIfAny();
        }
        // Building the problem also refuses an outlet profile with nothing to aim at.
        DesignProblem problem = DesignSetUp.of(setUp).problem();
        if (goal.strategy().isPublished()) {
            PublishedScheme.refusal(problem)
                    .ifPresent(reason -> mistakes.add(goal.strategy().scheme().origin(), reason + "."));
        }
    }

    private void requireRoomForChannels(Located<Double> minWidth) {
        double width = minWidth.value(), least = room.leastFraction(width);
        String channels = "channels " + Numbers.brief(width) + " wide ";
        if (!room.admits(width)) {
            mistakes.add(
                    minWidth.origin(),
                    channels + "cannot join the ports: the space has room for about "
                            + Numbers.rounded(room.widestBelow(width), 2)
                            + " at most. Lower min_width, or widen the space.");
        } else if (least >= 1) {
            mistakes.add(
                    minWidth.origin(),
                    channels + "need more than the whole region to join the ports. Lower min_width.");
        } else if (aim.fluidFraction()
                .filter(fraction -> fraction.value() < least)
                .isPresent()) {
            mistakes.add(
                    minWidth.origin(),
                    "too little fluid: " + channels + "need a fluid_fraction of at least " + Numbers.rounded(least, 3)
                            + " to join the ports even by the shortest way, and it is "
                            + Numbers.brief(aim.fluidFraction().get().value())
                            + ". Raise fluid_fraction well above that, or lower min_width.");
        }
    }

    private void requireRoomForWalls(Located<Double> minWall) {
        if (minWall.value() > room.span()) {
            mistakes.add(
                    minWall.origin(),
                    "a wall " + Numbers.brief(minWall.value()) + " thick cannot fit a region that measures "
                            + Numbers.rounded(room.span(), 3)
                            + " from corner to corner. Lower min_wall, or check its units.");
        }
    }

    private void requireSymmetry(Located<Fabrication.Mirror> given) {
        Fabrication.Mirror mirror = given.value();
        var central = new Fabrication.Mirror(mirror.axis(), room.middle(mirror.axis()));
        String line = Making.lineOf(mirror);
        Optional<List<Double>> stray = room.unmirroredSpace(mirror);
        if (stray.isPresent()) {
            mistakes.add(
                    given.origin(),
                    "the space is not symmetric about " + line + ": " + SetUp.pointText(stray.get())
                            + " is open to design, and its image is not. "
                            + (room.unmirroredSpace(central).isEmpty()
                                    ? "Try " + Making.lineOf(central) + "."
                                    : "Mirror the outline and the kept regions, or remove the symmetry."));
            return;
        }
        room.unmirroredOpening(mirror)
                .ifPresent(point -> mistakes.add(
                        given.origin(),
                        "the ports are not symmetric about " + line + ": the opening at " + SetUp.pointText(point)
                                + " has a wall as its image. Give the"
                                + " ports mirrored positions and widths, or remove the symmetry."));
    }
}
