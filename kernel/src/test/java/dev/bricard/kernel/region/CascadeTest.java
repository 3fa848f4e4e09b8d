package dev.bricard.kernel.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.region.Cascade.Combination;
import dev.bricard.kernel.region.Cascade.Image;
import dev.bricard.kernel.region.Cascade.Leaf;
import dev.bricard.kernel.region.Cascade.Node;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class CascadeTest {
    private static final Grid UNIT = Grid.binary(1);
    private static final AffineMap[] MAPS = {
        new AffineMap(0.75, -0.625, 0.5, 0.625, 0.75, 0), new AffineMap(-1.5, 0.25, 3, 0, 0.875, -0.125)
    };
    private static final Node SQUARE =
            new Leaf("0", new Region(List.of(Point2.listOf(-1, -1, 1, -1, 1, 1, -1, 1)), FillRule.EVEN_ODD));

    private final Shapes shapes = new Shapes(6);
    private final List<Node> nodes = new ArrayList<>();

    private Figure grow(String id, int depth) {
        if (depth == 0) {
            Region region = shapes.triangle();
            nodes.add(new Leaf(id, region));
            return Figure.of(region);
        }
        if (depth % 2 == 1) {
            AffineMap map = shapes.pick(MAPS);
            nodes.add(new Image(id, id + "m", map));
            return grow(id + "m", depth - 1).map(map);
        }
        BooleanOperation operation = shapes.pick(BooleanOperation.values());
        nodes.add(new Combination(
                id, operation, List.of(id + "a", id + "b", id + "c").subList(0, depth == 2 ? 2 : 3)));
        Figure figure = grow(id + "a", depth - 1).combine(operation, grow(id + "b", 1));
        return depth == 2 ? figure : figure.combine(operation, grow(id + "c", 0));
    }

    @Test
    void theBracketHoldsTheExactResult() {
        for (int i = 0; i < 20; i++) {
            shapes.nextCase();
            nodes.clear();
            Figure exact = grow("root", 2 + i % 3);
            Bracket bracket = Cascade.bracket(nodes, "root", UNIT, Budget.unlimited());
            Jts.valid(bracket.inner());
            Jts.valid(bracket.outer());
            assertThat(Figure.of(bracket.inner()).excessOver(exact)).isEmpty();
            assertThat(exact.excessOver(Figure.of(bracket.outer()))).isEmpty();
        }
    }

    @Test
    void manyRotationsWidenTheBracketByAtMostTheirReach() {
        int depth = 300;
        double step = 1e-6;
        nodes.add(SQUARE);
        for (int i = 1; i <= depth; i++) {
            nodes.add(new Image("" + i, "" + (i - 1), new AffineMap(0.6, -0.8, 0, 0.8, 0.6, 0)));
        }
        Bracket bracket = Cascade.bracket(nodes, "" + depth, Grid.decimal(step), Budget.unlimited());
        Geometry inner = Jts.valid(bracket.inner());
        Geometry outer = Jts.valid(bracket.outer());
        double drift = 2 * depth * Math.sqrt(2) * step;
        assertThat(Math.sqrt(inner.getArea()) * step).isBetween(2 - drift, 2.0);
        assertThat(Math.sqrt(outer.getArea()) * step).isBetween(2.0, 2 + drift);
        assertThat(outer.covers(inner)).isTrue();
    }

    @Test
    void aBrokenGraphIsRefused() {
        Node loop = new Combination("loop", BooleanOperation.UNION, List.of("0", "back"));
        Node back = new Image("back", "loop", MAPS[0]);
        Node huge = new Image("huge", "0", new AffineMap(1e30, 0, 0, 0, 1, 0));
        assertRefused(List.of(SQUARE, loop, back), "loop", "depends on itself");
        assertRefused(List.of(SQUARE, loop), "loop", "No node has the id 'back'");
        assertRefused(List.of(SQUARE, SQUARE), "0", "Two nodes");
        assertRefused(List.of(SQUARE, huge), "huge", "2^50 steps");
    }

    private static void assertRefused(List<Node> graph, String root, String message) {
        assertThatThrownBy(() -> Cascade.bracket(graph, root, UNIT, Budget.unlimited()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }
}
