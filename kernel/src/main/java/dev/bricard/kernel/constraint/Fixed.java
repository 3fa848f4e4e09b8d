package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Body;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Own;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Each entity stays as drawn, in the coordinates in which it was given. */
record Fixed() implements Rule {
    @Override
    public String takes() {
        return "one or more entities";
    }

    @Override
    public boolean write(Statement statement) {
        Set<String> pinned = new HashSet<>();
        for (String id : statement.ids()) {
            Figure figure = statement.scene().asGiven(id);
            if (pinned.add(id)) {
                pin(statement, figure.own());
            }
            for (Point point : figure instanceof Body ? List.<Point>of() : figure.points()) {
                if (pinned.add(point.id())) {
                    pin(statement, statement.scene().asGiven(point.id()).own());
                }
            }
        }
        return statement.count() > 0;
    }

    private static void pin(Statement statement, Own own) {
        List<Vector> axes = own.axes();
        Vector place = own.place();
        if (axes.size() == 1) {
            Vec3 normal = axes.get(0).drawn();
            hold(statement, axes.get(0).dot(Vector.of(normal.perpendicular())), Unit.RATIO);
            hold(statement, axes.get(0).dot(Vector.of(normal.cross(normal.perpendicular()))), Unit.RATIO);
            hold(statement, place == null ? null : place.dot(Vector.of(normal)), Unit.LENGTH);
        } else if (place != null) {
            for (int i = 0; i < 3; i++) {
                hold(statement, place.get(i), Unit.LENGTH);
            }
            for (int i = 0; i < axes.size(); i++) {
                hold(statement, axes.get(i).dot(Vector.of(axes.get((i + 1) % 3).drawn())), Unit.RATIO);
            }
        }
        hold(statement, own.number(), Unit.LENGTH);
    }

    private static void hold(Statement statement, @Nullable Scalar formula, Unit unit) {
        if (formula != null && formula.varies()) {
            statement.require(formula, formula.drawn(), unit);
        }
    }
}
