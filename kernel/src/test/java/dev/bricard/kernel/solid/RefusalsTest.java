package dev.bricard.kernel.solid;

import static dev.bricard.kernel.solid.Models.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.model.Model.Requirement;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsTest {
    private final Models m = new Models();

    static List<Arguments> faults() {
        return List.of(
                Arguments.of(new Node.Union(List.of("disc", "loop")), "bad → loop → bad"),
                Arguments.of(new Node.Complement("ghost"), "'ghost', which is no node"),
                Arguments.of(new Node.Union(List.of("disc", "sphere")), "'disc' is 2D and 'sphere' is 3D"),
                Arguments.of(new Node.Intersection(List.of()), "no operands"),
                Arguments.of(new Node.Implicit(List.of("x"), "x + w"), "unknown name 'w' at position 5"),
                Arguments.of(new Node.Implicit(List.of("x", "x"), "x"), "'x' twice"),
                Arguments.of(new Node.Implicit(List.of("sin"), "1"), "cannot be a name"),
                Arguments.of(new Node.MinkowskiSum(List.of("disc", "half")), "'half', which has no bounds of its own"),
                Arguments.of(new Node.Transform("disc", at(0.1, 0.3, 0, 0.2, 0.6, 0)), "singular"),
                Arguments.of(new Node.Transform("disc", at(1, 0, 0, 1)), "6 entries in matrix, not 4"),
                Arguments.of(
                        new Node.Sweep("disc", List.of("1", "0", "u", "0", "1", "0"), List.of()),
                        "matrix[2]: unknown name 'u'"),
                Arguments.of(new Node.Projection("disc", List.of(new Node.Drop(2, 0, 1))), "axis 2"),
                Arguments.of(new Node.Projection("disc", List.of(new Node.Drop(0, 1, 0))), "above its max"),
                Arguments.of(new Node.Extrusion("sphere", 0, 1), "needs a 2D operand"),
                Arguments.of(new Node.Ball(at(0, 0), -1), "radius above 0"),
                Arguments.of(new Node.Ball(at(0, Double.NaN), 1), "NaN in center"),
                Arguments.of(new Node.Cuboid(at(0, 1), at(1, 1)), "on axis 1"),
                Arguments.of(new Node.Cylinder(at(0, 0, 1), at(0, 0, 1), 1), "ends where it starts"),
                Arguments.of(new Node.Ball(at(new double[17]), 1), "limit of 16 dimensions"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultNamesItsNode(Node bad, String words) {
        m.add("disc", new Node.Ball(at(0, 0), 1));
        m.add("sphere", new Node.Ball(at(0, 0, 0), 1));
        m.add("half", new Node.HalfSpace(at(1, 0), 0));
        m.add("bad", bad);
        m.add("loop", new Node.Complement("bad"));
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> m.graph("disc", Optional.empty()))
                .withMessageStartingWith("Node 'bad' ")
                .withMessageContaining(words)
                .matches(refusal -> refusal.id().equals("bad"));
    }

    @Test
    void theRootBoundsAndRequirementsAreChecked() {
        String disc = m.ball(1, 0, 0);
        Optional<Box> line = Optional.of(Box.of(new Interval(0, 1)));
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> m.graph("ghost", line))
                .withMessageContaining("'ghost'");
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> m.graph(disc, line))
                .withMessageContaining("bounds are 1D");
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> m.graph(disc, Optional.empty(), new Requirement("fits", "ghost", true)))
                .withMessageContaining("Requirement 'fits'");
        Solid endless = new Solid(m.graph(m.complement(disc), Optional.empty()), "");
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> endless.patch(Budget.unlimited()))
                .withMessageContaining("needs 2D bounds");
    }

    @Test
    void aGraphThatDoublesAtEachLevelIsRefused() {
        String id = m.ball(1, 0, 0);
        for (int level = 0; level < 60; level++) {
            id = m.union(id, id);
        }
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> m.graph("", Optional.empty()))
                .withMessageContaining("limit of 100000");
    }

    @Test
    void nestingWorksUpToItsLimit() {
        String id = m.box(-1, -1, 1, 1);
        for (int level = 1; level < 500; level++) {
            String hole = m.ball(0.001, level / 500.0, 0);
            id = level % 2 == 0 ? m.union(id, hole) : m.difference(id, hole);
        }
        List<Box> point = List.of(Box.point(0.5, 0.5));
        assertThat(m.solid(id)
                        .classify(point, Models.EFFORT, (fraction, done) -> {})
                        .locations())
                .hasToString("[INSIDE]");
        m.complement(id);
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> m.graph("", Optional.empty()))
                .withMessageContaining("limit of 500");
    }
}
