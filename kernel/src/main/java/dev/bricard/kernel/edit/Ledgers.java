package dev.bricard.kernel.edit;

import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Parameter;

/** Everything in an editor, by id. */
record Ledgers(Ledger<Entity> entities, Ledger<Constraint> constraints, Ledger<Parameter> parameters) {
    Ledgers() {
        this(
                new Ledger<>("entity", Entity::id),
                new Ledger<>("constraint", Constraint::id),
                new Ledger<>("parameter", Parameter::name));
    }
}
