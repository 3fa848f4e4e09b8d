package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.plan.Choice;
import dev.bricard.kernel.enumerate.plan.Reduction;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A branch of the tree of choices that is worked out only when it is walked. It is empty if it is a dead end. */
record Sprout(Supplier<Optional<Reduction>> state, boolean isReal) {
    /** The branches of the next step, if it has a closed form. */
    static Optional<List<Sprout>> byLoci(Model model, Reduction state) {
        int[] unconstrained = state.unconstrained();
        if (Arrays.stream(unconstrained).anyMatch(i -> model.unknowns().get(i).isGeometric())) {
            return Optional.empty();
        }
        // A helper that nothing holds moves no entity, so any value will do.
        Optional<Choice> choice = unconstrained.length > 0
                ? Optional.of(Choice.of(unconstrained[0], List.of(Complex.ONE)))
                : state.choice();
        return choice.map(made -> made.ways().stream()
                .map(way -> new Sprout(() -> state.with(way), way.isReal()))
                .toList());
    }

    static List<Sprout> of(Blocks.Solved solved) {
        return solved.roots().isolated().stream()
                .map(root -> new Sprout(() -> solved.next().apply(root), Vectors.isReal(root)))
                .toList();
    }
}
