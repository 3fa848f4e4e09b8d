package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.algebra.PointSet;
import dev.bricard.kernel.enumerate.algebra.Projection;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.enumerate.form.Layout;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.proof.Certificate;
import dev.bricard.kernel.enumerate.proof.Krawczyk;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Sketch;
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
    /** Probes are dense, so each counts as the cube of the unknowns. */
    private static final long MOST_PROBING = 20_000_000;

    private final Problem problem;
    private final Model model;
    private final Layout layout;
    private final Harvest harvest;
    private final Tally tally;
    private final PointSet offered = new PointSet(SAME_SOLUTION);
    private final PointSet sent = new PointSet(SAME_SINGULAR_SOLUTION);
    private final PointSet sentSingular = new PointSet(SAME_SINGULAR_SOLUTION);

    /** The solver's own answer, until the tree reaches it too. */
    private Optional<double[]> unreached = Optional.empty();

    private long probing;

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
        continuum.ifPresent(tally::addOwn);
        unreached = start.filter(root -> continuum.isEmpty() && model.admits(root));
        unreached.ifPresent(root -> {
            offered.add(layout.numbersAt(root));
            harvest.offer(
                    layout.leastDistance(model.drawn()), () -> finish(root).map(this::leftAsSolvedIfSingular));
        });
        return continuum.isPresent();
    }

    /** The exact singular root can be visibly far from a figure that the solver accepts, and is no better. */
    private Found leftAsSolvedIfSingular(Found start) {
        return start.certificate().isPresent()
                ? start
                : Problem.found(
                        problem.in(layout.entities(model.drawn())),
                        layout.leastDistance(model.drawn()),
                        Optional.empty());
    }

    void offerLeaf(double[] root) {
        unreached = unreached.filter(
                start -> Vectors.gap(layout.numbersAt(start), layout.numbersAt(root)) > SAME_SINGULAR_SOLUTION);
        offer(root);
    }

    /** A walk that missed the one solution that was known beforehand may have missed others. */
    void checkStartWasReached() {
        unreached.ifPresent(
                start -> tally.doubt(
                        "The sketch is so nearly singular that its construction did not reach the solution that the solver did."));
    }

    /** Offers a root. One from a real path may turn out to lie on a continuum. */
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
        Sketch figure = problem.in(entities);
        if (!model.admits(root) || !Problem.holds(figure)) {
            problem.doubtOfRanges().ifPresent(tally::doubt);
            return Optional.empty();
        }
        Optional<Certificate> certificate = Krawczyk.certify(model, root);
        Optional<Continuum> continuum = certificate.isEmpty() ? continuumAt(root) : Optional.empty();
        if (continuum.isPresent()) {
            tally.add(continuum.get());
            return Optional.empty();
        }
        double[] numbers = layout.numbersAt(root);
        if ((certificate.isEmpty() ? sent : sentSingular).indexOf(numbers) >= 0) {
            return Optional.empty();
        }
        sent.add(numbers);
        if (certificate.isEmpty()) {
            sentSingular.add(numbers);
        }
        return Optional.of(Problem.found(figure, layout.leastDistance(root), certificate));
    }

    /** Looks for a real figure near a point of a branch whose complex roots are not isolated. */
    void probe(double[] near) {
        if (probing > MOST_PROBING) {
            return;
        }
        probing += (long) near.length * near.length * near.length + 100_000;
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
                .map(loose -> Problem.continuum(problem.in(layout.entities(root)), loose));
    }
}
