package dev.bricard.kernel.solid;

import static dev.bricard.kernel.solid.Models.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.bricard.kernel.expr.Evaluator;
import dev.bricard.kernel.expr.Parser;
import dev.bricard.kernel.expr.Tape;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.equations.Equations;
import dev.bricard.kernel.solid.equations.Equations.Constraints;
import dev.bricard.kernel.solid.equations.Equations.Unknown;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.solid.model.Node.Parameter;
import dev.bricard.kernel.solid.query.Classification.Location;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Progress;
import dev.bricard.kernel.work.Refusal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The worked examples of Tzoumas, Michelucci and Foufou, with the systems solved from their text. */
class EquationsTest {
    private final Models m = new Models();

    private Equations equations(String id) {
        return m.solid(id).equations(Budget.unlimited());
    }

    private String sphere(String id, double radius, double... centre) {
        return m.add(id, new Node.Ball(at(centre), radius));
    }

    @Test
    void theProjectionOfASphereIsItsEquator() {
        Equations equations = equations(m.shadow(m.implicit("xyz", "x^2 + y^2 + z^2 - 1"), 2));
        assertThat(equations.systems()).singleElement().satisfies(system -> {
            assertThat(system.equations()).containsExactly("x^2 + y^2 + h1^2 - 1 - s", "2*h1");
            assertThat(system.inequalities()).containsExactly("s");
        });
    }

    @Test
    void anIntersectionIsAUnionOfDominantSets() {
        String all = m.intersection(sphere("A", 1, 0, 0), sphere("B", 1, 0.5, 0), sphere("C", 1, 0, 0.5));
        assertThat(equations(all).systems()).extracting(Constraints::label).containsExactly("A|B,C", "B|A,C", "C|A,B");
        assertDescribes(all);
    }

    @Test
    void theProjectionOfALensHasItsJoinOnce() {
        String lens =
                m.intersection(sphere("A", Math.sqrt(2 / 3.), 0.75, 0.75, 0.75), sphere("B", 1, 0.25, 0.25, 0.25));
        String shadow = m.shadow(lens, 2);
        assertThat(equations(shadow).systems())
                .extracting(Constraints::label)
                .containsExactly("π(A)|B", "π(B)|A", "π(A ⋈ B)");
        assertDescribes(shadow);
    }

    @Test
    void theIntersectionOfTwoProjectionsHasEighteenSystems() {
        String first = sphere("E1", 1, 0, 0, 0);
        String both = m.intersection(
                m.shadow(m.intersection(first, sphere("E2", Math.sqrt(1.5), 0.5, 0, 0.5)), 2),
                m.shadow(m.intersection(first, sphere("E3", 1.5, -1.5, 0, 1.5)), 2));
        Equations equations = equations(both);
        assertThat(equations.normalForm()).extracting(Constraints::label).containsExactly("π(E1 ∩ E2) ∩ π(E1 ∩ E3)");
        assertThat(equations.systems())
                .hasSize(18)
                .extracting(Constraints::label)
                .contains("π(E1 ⋈ E2)|(π(E3)|E1)");
        assertDescribes(both);
    }

    @Test
    void parametricSetsAreJoinsAndTheirProjectionsNeedAMinor() {
        Parameter r = new Parameter("r", 0, 1);
        Parameter t = new Parameter("t", -3.15, 3.15);
        String annulus = m.parametric("(1/2 + r)*cos(t),(1/2 + r)*sin(t)", r, t);
        assertThat(equations(annulus).systems())
                .allMatch(system -> system.equations().size() == 3);
        assertDescribes(m.parametric("r*cos(t),r*sin(t)", r, t));
        assertDescribes(annulus);

        String line = m.shadow(annulus, 1);
        assertThat(equations(line).systems())
                .anyMatch(system -> system.equations().stream().anyMatch(text -> text.contains("sin(h2)")));
        assertDescribes(line);
    }

    @Test
    void theEndsOfRangesAndKinksAreNotLost() {
        assertDescribes(m.add(new Node.Projection(m.ball(1.5, 0, 0, 0), List.of(new Node.Drop(2, 0.6, 2)))));
        assertDescribes(m.shadow(m.add(new Node.Cone(at(0, 0, -1), at(0, 0, 1), 1, 0.2)), 0, 1));
        assertDescribes(m.turn(m.ball(0.5, 1, 0), "2"));
    }

    @Test
    void clausesThatBoundingBoxesRuleOutAreDropped() {
        String plate = m.box(-2, -1, 0, 2, 1, 0.5);
        for (int i = 0; i < 12; i++) {
            plate = m.difference(plate, m.rod(0.1, i * 0.3 - 1.7, 0, i % 2 == 0 ? 0 : -1, 1));
        }
        assertThat(equations(plate).normalForm())
                .singleElement()
                .satisfies(clause -> assertThat(clause.inequalities()).hasSize(18));
    }

    @Test
    void aFormThatDoesNotExistOrIsTooLargeIsRefused() {
        String hidden =
                m.complement(m.add("shade", new Node.Projection(m.ball(1, 0, 0, 0), List.of(new Node.Drop(2, -1, 1)))));
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> equations(hidden))
                .withMessageContaining("Node 'shade' hides variables under a complement");

        String product = m.intersection(IntStream.range(0, 30)
                .mapToObj(i -> m.union(m.ball(1 + i / 100., 0, 0), m.ball(1 + i / 100., 0.1, 0)))
                .toArray(String[]::new));
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> equations(product))
                .withMessageContaining("limit of 1024 clauses");
    }

    /** At random points, some system and some clause can be solved exactly where the point is inside. */
    private void assertDescribes(String id) {
        Equations equations = equations(id);
        SplittableRandom random = new SplittableRandom(5);
        List<Box> points = Stream.generate(
                        () -> Box.point(random.doubles(equations.coordinates().size(), -1.7, 1.7)
                                .toArray()))
                .limit(80)
                .toList();
        List<Location> locations =
                m.solid(id).classify(points, Models.EFFORT, Progress.ignored()).locations();
        assertThat(locations).contains(Location.INSIDE, Location.OUTSIDE);
        for (int i = 0; i < points.size(); i++) {
            Box point = points.get(i);
            for (List<Constraints> form : List.of(equations.systems(), equations.normalForm())) {
                assertThat(form.stream().anyMatch(system -> isSolvable(system, equations.coordinates(), point)))
                        .as("at %s", point)
                        .isEqualTo(locations.get(i) == Location.INSIDE);
            }
        }
    }

    private static boolean isSolvable(Constraints system, List<Unknown> coordinates, Box point) {
        List<Unknown> all =
                Stream.concat(coordinates.stream(), system.unknowns().stream()).toList();
        List<String> names = all.stream().map(Unknown::name).toList();
        List<Tape> belowZero = Stream.concat(
                        system.inequalities().stream(),
                        system.equations().stream().map(text -> "abs(" + text + ")"))
                .map(text -> Tape.of(Parser.parse(text, names)))
                .toList();
        Box box = Box.of(
                all.size(),
                i -> i < point.dimension() ? point.side(i) : all.get(i).range());
        return survives(belowZero, box, new Evaluator());
    }

    /** A plain solver by bisection: whether some very small box cannot be excluded. */
    private static boolean survives(List<Tape> belowZero, Box box, Evaluator evaluator) {
        if (belowZero.stream().anyMatch(tape -> evaluator.enclose(tape, box).lo() > 0)) {
            return false;
        }
        int longest = box.sides().stream().map(Interval::width).toList().indexOf(box.longestSide());
        return box.longestSide() < 1e-5
                || box.halves(longest).stream().anyMatch(half -> survives(belowZero, half, evaluator));
    }
}
