package dev.bricard.kernel.sketch;

import dev.bricard.kernel.work.Refusal;

/**
 * A named number.
 *
 * @param expression what gives the value instead, or empty
 * @param free an unknown that starts at its value
 */
public record Parameter(String name, double value, String expression, boolean free) {
    public Parameter(String name, double value) {
        this(name, value, "", false);
    }

    public Parameter withValue(double changed) {
        return new Parameter(name, changed, expression, free);
    }

    /** With another value, in place of any expression. */
    public Parameter withDrivingValue(double changed) {
        return new Parameter(name, changed, "", free);
    }

    /** Refuses it. The complaint finishes a sentence that starts with its name. */
    public Refusal refusal(Refusal.Reason reason, String field, String complaint) {
        return new Refusal(reason, name, field, "Parameter '" + name + "' " + complaint + ".");
    }
}
