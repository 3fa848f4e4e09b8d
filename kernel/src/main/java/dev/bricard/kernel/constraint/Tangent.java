package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Ball;
import dev.bricard.kernel.figure.Carrier;
import dev.bricard.kernel.figure.Cyclic;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.SpaceLine;
import dev.bricard.kernel.tape.Scalar;
import java.util.Optional;

/**
 * Two carriers touch.
 *
 * <p>Where they already meet, this is a condition on their directions there: as a gap it would have no gradient, and
 * would look redundant. Elsewhere, lines, circles, planes and spheres have a gap in closed form, and other curves get
 * an unknown point of contact.
 */
record Tangent() implements Rule {
    @Override
    public String takes() {
        return "two different curves, planes or spheres, and optionally the point where they touch";
    }

    static boolean hasTwoCarriers(Statement statement) {
        return (statement.count() == 2 || (statement.count() == 3 && statement.operand(2) instanceof Point))
                && statement.operand(0) instanceof Carrier
                && statement.operand(1) instanceof Carrier
                && !statement.ids().get(0).equals(statement.ids().get(1));
    }

    @Override
    public boolean write(Statement statement) {
        if (!hasTwoCarriers(statement)) {
            return false;
        }
        Carrier a = (Carrier) statement.operand(0);
        Carrier b = (Carrier) statement.operand(1);
        Optional<Contact> joint = Contact.joint(statement, a, b);
        if (joint.isPresent()) {
            joint.get().align(statement);
        } else if (Contact.isStraight(a) && Contact.isStraight(b)) {
            statement.leanOnDrawing();
            Point spot = Straights.spotOf(a, b);
            new Contact(a, spot, b, spot).align(statement);
            statement.zero(Straights.base(a, b).offsets(spot));
        } else if (a instanceof Cyclic first && b instanceof Cyclic second) {
            statement.zero(Sides.clearance(statement, first, second));
        } else if (!statement.two(SpaceLine.class, Ball.class, (line, ball) -> statement.zero(gap(line, ball)))) {
            Contact.sliding(statement, a, b).align(statement);
        }
        return true;
    }

    static Scalar gap(SpaceLine line, Ball ball) {
        return line.distanceTo(ball.center()).minus(ball.radius());
    }
}
