package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Arc;
import dev.bricard.kernel.figure.Chain;
import dev.bricard.kernel.figure.ChainOffset;
import dev.bricard.kernel.figure.Cyclic;
import dev.bricard.kernel.figure.Equations;
import dev.bricard.kernel.figure.Guard;
import dev.bricard.kernel.figure.Line;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Stroke;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A chain keeps one distance, which is free, from another. Corners stay sharp, and open ends stay square. */
record Offset() implements Rule {
    @Override
    public String takes() {
        return "segments and arcs in one plane that are joined end to end, and then a like curve for each of them";
    }

    @Override
    public boolean write(Statement statement) {
        List<Stroke> strokes = statement.all(Stroke.class);
        int count = strokes.size() / 2;
        IntPredicate hasLikeCopy = i -> (strokes.get(i) instanceof Line || strokes.get(i) instanceof Arc)
                && strokes.get(i).getClass().equals(strokes.get(count + i).getClass());
        Optional<Chain> chain = statement.chain(List.copyOf(strokes.subList(0, count)));
        if (chain.isEmpty()
                || 2 * count != Set.copyOf(statement.ids()).size()
                || !IntStream.range(0, count).allMatch(hasLikeCopy)) {
            return false;
        }
        Equations equations = statement.scene().equations();
        Scalar distance = equations.auxiliary(((Cyclic) strokes.get(0))
                .signedDistance(strokes.get(count).start())
                .drawn());
        List<ChainOffset.Ends> ends = ChainOffset.of(chain.get(), distance);
        Joints joints = statement.scene().joints();
        Set<List<Object>> done = new HashSet<>();
        BiConsumer<Point, Vector> put = (point, place) -> {
            if (done.add(List.of(joints.placeOf(point.id()), place))) {
                statement.zero(point.at().minus(place));
            }
        };
        for (int i = 0; i < count; i++) {
            Stroke copy = strokes.get(count + i);
            String copyId = statement.ids().get(count + i);
            put.accept(copy.start(), ends.get(i).start());
            put.accept(copy.end(), ends.get(i).end());
            if (strokes.get(i) instanceof Arc arc && copy instanceof Arc other) {
                equations.inheritShape(copyId, statement.ids().get(i));
                if (!joints.placeOf(arc.center().id())
                        .equals(joints.placeOf(other.center().id()))) {
                    put.accept(other.center(), arc.center().at());
                }
            } else if (strokes.get(i) instanceof Line line && copy instanceof Line other) {
                equations.guard(new Guard.Radius(copyId, line.along().dot(other.chord())));
            }
        }
        return true;
    }
}
