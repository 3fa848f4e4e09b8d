package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Chain;
import dev.bricard.kernel.figure.Edge;
import dev.bricard.kernel.figure.Segment;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.tape.Scalar;
import java.util.List;
import java.util.Optional;

/** The length round a closed outline, or the area within it. */
record Outline(Quantity quantity) implements Rule.Dimension {
    @Override
    public String takes() {
        return "curves in one plane that are joined end to end in one loop, or one circle or ellipse";
    }

    @Override
    public boolean write(Statement statement) {
        statement.checkNotNegative();
        List<Edge> edges = statement.all(Edge.class);
        boolean suitsSpace =
                quantity == Quantity.LENGTH && !statement.all(Segment.class).isEmpty();
        Optional<Chain> loop =
                (statement.isFlat() || suitsSpace) ? statement.chain(edges).filter(Chain::closed) : Optional.empty();
        if (loop.isEmpty()) {
            return false;
        }
        if (edges.stream().anyMatch(Edge::isFitted)) {
            statement.scene().equations().markFitted();
        }
        if (quantity == Quantity.LENGTH) {
            statement.measures(loop.get().length(), Unit.LENGTH);
        } else {
            Scalar area = loop.get().area();
            statement.measures(area.drawn() < 0 ? area.negated() : area, Unit.AREA);
        }
        return true;
    }
}
