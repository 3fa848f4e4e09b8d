package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.algebra.PointSet;
import dev.bricard.kernel.enumerate.algebra.Projection;
import dev.bricard.kernel.enumerate.form.Layout;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.proof.Certificate;
import dev.bricard.kernel.enumerate.proof.Krawczyk;
import dev.bricard.kernel.sketch.Entity;
import java.util.List;
import java.util.Optional;

/** Turns the real roots of a model into solutions and continua. */
final class Inspector {
    private static final double SAME_SOLUTION = 1e-7;
    /** A singular solution is known to fewer digits. */
    private static final double SAME_SINGULAR_SOLUTION = 2e-5;

    private static final double POLISHED = 1e-14;
    private static final double MET = 1e-8;
    private static final double MOVES = 1e-6;

    private final Problem problem;
    private final Model model;
    private final Layout layout;
    private final Harvest harvest;
    private final Tally tally;
    private final PointSet offered = new PointSet(SAME_SOLUTION);
    private final PointSet sent = new PointSet(SAME_SINGULAR_SOLUTION);
    private final PointSet sentSingular = new PointSet(SAME_SINGULAR_SOLUTION);

    Inspector(Problem problem, Model model, Harvest harvest, Tally tally) {
        this.problem = problem;
        this.model = model;
        this.harvest = harvest;
        this.tally = tally;
        layout = model.layout();
    }

    /** Offers the solver's own answer, and says whether that can move instead. */
    boolean startsOnContinuum() {
        Optional<double[]> start = problem.isSolved() ? Projection.onto(model, model.drawn(), MET) : Optional.empty();
        Optional<Continuum> continuum = start.flatMap(this::continuumAt);
        continuum.ifPresentOrElse(tally::addOwn, () -> start.ifPresent(this::offer));
        return continuum.isPresent();
    }

    /** Offers an isolated root. */
    void offer(double[] root) {
        if (offered.add(layout.numbersAt(root))) {
            harvest.offer(layout.leastDistance(root), () -> finish(root));
        }
    }

    private Optional<Found> finish(double[] rough) {
        double residual = model.residual(rough);
        double[] root = residual <= POLISHED
                ? rough
                : Projection.onto(model, rough, residual).orElse(rough);
        List<Entity> entities = layout.entities(root);
        if (!model.admits(root) || !problem.isMetBy(entities)) {
            return Optional.empty();
        }
        Optional<Certificate> certificate = Krawczyk.certify(model, root);
        double[] numbers = layout.numbersAt(root);
        if ((certificate.isEmpty() ? sent : sentSingular).indexOf(numbers) >= 0) {
            return Optional.empty();
        }
        sent.add(numbers);
        if (certificate.isEmpty()) {
            sentSingular.add(numbers);
        }
        return Optional.of(problem.found(entities, layout.leastDistance(root), certificate));
    }

    /** Looks for a real figure near a point of a branch whose complex roots are not isolated. */
    void probe(double[] near) {
        Optional<double[]> figure =
                Projection.onto(model, near, POLISHED * 1000).filter(model::admits);
        if (figure.isEmpty()) {
            return;
        }
        if (model.losesFrameAt(figure.get())) {
            tally.doubt("On one branch the points that hold the frame fall together or into line.");
            offer(figure.get());
            return;
        }
        continuumAt(figure.get()).ifPresentOrElse(tally::add, () -> {
            if (Krawczyk.certify(model, figure.get()).isEmpty()) {
                tally.doubt(
                        "A solution is isolated only among the real figures, as when a chain is pulled taut, and there may be more like it.");
            }
            offer(figure.get());
        });
    }

    private Optional<Continuum> continuumAt(double[] root) {
        return Projection.neighbour(model, root)
                .map(other -> layout.moving(root, other, MOVES))
                .filter(loose -> !loose.isEmpty() && !model.losesFrameAt(root))
                .map(loose -> problem.continuum(layout.entities(root), loose));
    }
}
