package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Line;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Entities are the mirror images of as many others. A point that is its own image lies on the mirror. */
record Mirror() implements Rule {
    @Override
    public String takes() {
        return "a segment, plane or point, then some " + Copies.KINDS + ", and then their images";
    }

    @Override
    public boolean write(Statement statement) {
        if (statement.count() == 0 || !Symmetric.isMirror(statement.operand(0))) {
            return false;
        }
        Figure mirror = statement.operand(0);
        Joints joints = statement.scene().joints();
        List<Copies.Pair> pairs = Copies.write(statement, 1, 2, mirror instanceof Line);
        Set<List<String>> done = new HashSet<>();
        for (Copies.Pair pair : pairs) {
            String from = joints.placeOf(pair.from().id());
            String to = joints.placeOf(pair.to().id());
            if (from.equals(to)) {
                if (!joints.holds(statement.ids().get(0), mirror, from)) {
                    Symmetric.onMirror(statement, pair.from(), mirror);
                }
            } else if (done.add(List.of(from, to)) && done.add(List.of(to, from))) {
                Symmetric.reflect(statement, pair.from(), pair.to(), mirror);
            }
        }
        return !pairs.isEmpty();
    }
}
