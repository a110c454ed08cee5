package org.thalweg.optimization.internal.goal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.fem.internal.FlowFunctional;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.optimization.internal.shape.Shape;

/** A sum of objectives, each in its own units times a weight. All terms that depend on the flow alone share one adjoint. */
public record WeightedSum(List<Term> terms) implements Objective {
    private static final double TIE_BREAKER = 0.1;

    /** One objective of a sum. */
    public record Term(double weight, Objective objective) {
        public Term {
            if (!(weight >= 0 && Double.isFinite(weight))) {
                throw new IllegalArgumentException("the weight of " + objective.name()
                        + " must be finite and not negative, and " + weight + " is not");
            }
        }

        private Stream<Term> flattened() {
            return objective instanceof WeightedSum sum
                    ? sum.terms.stream().map(inner -> new Term(weight * inner.weight, inner.objective))
                    : Stream.of(this);
        }
    }

    public WeightedSum {
        terms = terms.stream()
                .flatMap(Term::flattened)
                .filter(term -> term.weight > 0)
                .toList();
        if (terms.isEmpty()) {
            throw new IllegalArgumentException("a weighted sum needs an objective with a positive weight");
        }
    }

    /**
     * What a step from this design descends. An objective that leaves most of the wall to chance gets a little dissipation
     * as a tie-breaker: 1 % more power then weighs as much as 0.1 % of the objective.
     */
    public static WeightedSum withTieBreaker(Objective objective, Shape shape, VmsSolution flow) {
        var power = new Dissipation();
        double weight =
                objective.shapesWholeWall() ? 0 : TIE_BREAKER * objective.scale(shape, flow) / power.scale(shape, flow);
        return new WeightedSum(List.of(new Term(1, objective), new Term(weight, power)));
    }

    /** The derivative of the terms that do not depend on the flow. */
    public double[] geometricDerivative(Shape shape, VmsSolution flow) {
        return derivativeOf(objective -> !objective.dependsOnFlow(), shape, flow);
    }

    private double[] derivativeOf(Predicate<Objective> chosen, Shape shape, VmsSolution flow) {
        double[] derivative = new double[shape.fluid().coordinates().length];
        for (Term term : terms) {
            if (chosen.test(term.objective)) {
                Vectors.addScaled(term.weight, term.objective.shapeDerivative(shape, flow), derivative);
            }
        }
        return derivative;
    }

    @Override
    public boolean shapesWholeWall() {
        return !dependsOnFlow()
                || terms.stream().anyMatch(term -> term.objective.dependsOnFlow() && term.objective.shapesWholeWall());
    }

    @Override
    public String name() {
        return terms.stream().map(term -> term.objective.name()).collect(Collectors.joining(" + "));
    }

    @Override
    public double value(Shape shape, VmsSolution flow) {
        return terms.stream()
                .mapToDouble(term -> term.weight * term.objective.value(shape, flow))
                .sum();
    }

    /** Terms of opposite signs may cancel, and their scales do not. */
    @Override
    public double scale(Shape shape, VmsSolution flow) {
        return terms.stream()
                .mapToDouble(term -> term.weight * term.objective.scale(shape, flow))
                .sum();
    }

    @Override
    public boolean dependsOnFlow() {
        return terms.stream().anyMatch(term -> term.objective.dependsOnFlow());
    }

    @Override
    public boolean dependsOnHeat() {
        return terms.stream().anyMatch(term -> term.objective.dependsOnHeat());
    }

    @Override
    public Optional<FlowFunctional> functional(VmsSolution flow) {
        return sumOf(objective -> objective.functional(flow));
    }

    @Override
    public Optional<FlowFunctional> functional(Shape shape, VmsSolution flow) {
        return sumOf(objective -> objective.functional(shape, flow));
    }

    @Override
    public double[] shapeDerivative(Shape shape, VmsSolution flow) {
        double[] derivative =
                derivativeOf(objective -> objective.functional(flow).isEmpty(), shape, flow);
        functional(shape, flow).ifPresent(sum -> Vectors.addScaled(1, flow.shapeDerivative(sum), derivative));
        return derivative;
    }

    private Optional<FlowFunctional> sumOf(Function<Objective, Optional<FlowFunctional>> functionalOf) {
        return terms.stream()
                .flatMap(term -> functionalOf.apply(term.objective).map(each -> each.times(term.weight)).stream())
                .reduce(FlowFunctional::plus);
    }
}
