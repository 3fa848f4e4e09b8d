package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Bend;
import dev.bricard.kernel.figure.Centered;
import dev.bricard.kernel.figure.Edge;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Spline;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.tape.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The operands of a pattern or a mirror, as instances of which each is the image of the one before. This ties what
 * they hold themselves, and leaves it to the rule to move their points.
 */
final class Copies {
    static final String KINDS = "points, curves and spheres (in space, no curves but segments)";

    record Pair(Point from, Point to) {}

    private final Statement statement;
    private final boolean reverses;
    private final Map<List<String>, Pair> pairs = new LinkedHashMap<>();
    private final Set<List<String>> written = new HashSet<>();

    private Copies(Statement statement, boolean reverses) {
        this.statement = statement;
        this.reverses = reverses;
    }

    /**
     * Each point with its image, once for each two places.
     *
     * @param first the index of the first original among the operands
     * @param reverses whether the image of a counter-clockwise curve runs clockwise
     * @return none unless the operands are that many instances of the same kinds
     */
    static List<Pair> write(Statement statement, int first, int instances, boolean reverses) {
        int operands = statement.count() - first;
        if (instances < 2 || operands <= 0 || operands % instances != 0) {
            return List.of();
        }
        Copies copies = new Copies(statement, reverses);
        int each = operands / instances;
        boolean areAlike =
                IntStream.range(first + each, statement.count()).allMatch(copy -> copies.tie(copy - each, copy));
        return areAlike ? List.copyOf(copies.pairs.values()) : List.of();
    }

    private boolean tie(int originalIndex, int copyIndex) {
        Figure original = statement.operand(originalIndex);
        Figure copy = statement.operand(copyIndex);
        if (!areAlike(original, copy)) {
            return false;
        }
        List<Point> images = new ArrayList<>(copy.points());
        if (reverses && copy instanceof Centered curve && !curve.ends().isEmpty()) {
            Collections.swap(images, images.size() - 2, images.size() - 1);
        }
        Joints joints = statement.scene().joints();
        for (int i = 0; i < images.size(); i++) {
            Pair pair = new Pair(original.points().get(i), images.get(i));
            pairs.putIfAbsent(List.of(joints.placeOf(pair.from.id()), joints.placeOf(pair.to.id())), pair);
        }
        String originalId = statement.ids().get(originalIndex);
        String copyId = statement.ids().get(copyIndex);
        if (written.add(List.of(originalId, copyId))) {
            statement.scene().equations().inheritShape(copyId, originalId);
            tieNumbers(original, copy);
        }
        return true;
    }

    private void tieNumbers(Figure original, Figure copy) {
        Scalar number = original.own().number();
        if (number != null) {
            boolean isBulge = original instanceof Bend;
            Scalar difference =
                    Objects.requireNonNull(copy.own().number()).minus(isBulge && reverses ? number.negated() : number);
            if (!difference.isZero()) {
                statement.require(difference, 0, isBulge ? Unit.RATIO : Unit.LENGTH);
            }
        }
    }

    private static boolean areAlike(Figure original, Figure copy) {
        return (original instanceof Point || original instanceof Edge)
                && original.getClass().equals(copy.getClass())
                && original.points().size() == copy.points().size()
                && (!(original instanceof Spline spline) || spline.isLike((Spline) copy));
    }
}
