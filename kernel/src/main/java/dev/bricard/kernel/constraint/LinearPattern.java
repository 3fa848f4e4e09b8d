package dev.bricard.kernel.constraint;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Vector;
import java.util.List;

/** Each instance is the one before, moved by one step, which is free. */
record LinearPattern() implements Rule {
    @Override
    public String takes() {
        return "a count of 2 or more, and that many like instances of " + Copies.KINDS;
    }

    @Override
    public boolean write(Statement statement) {
        List<Copies.Pair> pairs = Copies.write(statement, 0, statement.instances(), false);
        if (pairs.isEmpty()) {
            return false;
        }
        Vec3 drawn = pairs.get(0).from().to(pairs.get(0).to()).drawn();
        Vector step =
                statement.scene().equations().auxiliary(drawn, statement.scene().dimension());
        pairs.forEach(pair -> statement.zero(pair.from().to(pair.to()).minus(step)));
        return true;
    }
}
