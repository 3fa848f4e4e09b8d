package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.form.Formulation;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.plan.Planner;
import dev.bricard.kernel.work.Budget;
import java.util.List;

/** The model that is searched, with its decomposition. */
record Planned(Model model, Planner planner) {
    /** Where a block needs a homotopy and holds a rigid cluster, the model is written again to build that apart. */
    static Planned of(Problem problem, Budget budget) {
        Planned plain = of(problem.formulation(), budget);
        List<List<String>> coupled = plain.planner.coupled();
        if (coupled.isEmpty()) {
            return plain;
        }
        Formulation clustered = Formulation.of(problem.drawing(), problem.start(), coupled);
        return modelOf(clustered).layout().clusters().isEmpty() ? plain : of(clustered, budget);
    }

    private static Planned of(Formulation formulation, Budget budget) {
        Model model = modelOf(formulation);
        Problem.checkSize(model.unknowns().size());
        return new Planned(model, new Planner(model, budget));
    }

    private static Model modelOf(Formulation formulation) {
        return ((Formulation.Polynomials) formulation).model();
    }
}
