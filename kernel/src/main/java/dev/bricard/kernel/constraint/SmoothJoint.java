package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Boundary;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.tape.Scalar;
import java.util.Optional;

/** Two flat curves have one direction and one curvature where they meet. */
record SmoothJoint() implements Rule {
    @Override
    public String takes() {
        return "two different curves in one plane, and optionally the point where they meet";
    }

    @Override
    public boolean write(Statement statement) {
        if (!(statement.isFlat() && Tangent.hasTwoCarriers(statement))) {
            return false;
        }
        Boundary a = (Boundary) statement.operand(0);
        Boundary b = (Boundary) statement.operand(1);
        Optional<Contact> joint = Contact.joint(statement, a, b);
        Contact contact = joint.orElseGet(() -> Contact.sliding(statement, a, b));
        if (joint.isEmpty() || !statement.isAlso(Kind.TANGENT)) {
            contact.align(statement);
        }
        Scalar other = b.curvatureAt(contact.onSecond()).times(contact.runTogether(statement) ? 1 : -1);
        statement.require(a.curvatureAt(contact.onFirst()).minus(other), 0, Unit.RATIO);
        return true;
    }
}
