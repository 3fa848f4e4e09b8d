package dev.bricard.kernel.exchange.dxf;

/**
 * Entities of one type that are left out for one reason.
 *
 * @param name the layer or block that the reason is about, or empty
 * @param count each placement of a block counts
 * @param first where the first is in the file, as the end of a sentence, and any more that is known of it
 */
public record Omission(String type, Reason reason, String name, int count, String first) {
    public enum Reason {
        UNSUPPORTED("a sketch has no such entity"),
        BROKEN("not valid"),
        NO_SIZE("no size, as seen from above"),
        MISSING_BLOCK("the block '%s' is not in this file"),
        PAPER_SPACE("in paper space"),
        INVISIBLE("marked invisible"),
        HIDDEN_LAYER("the layer '%s' is off or frozen"),
        OTHER_LAYER("the layer '%s' was not chosen");

        private final String phrase;

        Reason(String phrase) {
            this.phrase = phrase;
        }
    }

    /** A sentence for a person. */
    public String describe() {
        return count + " " + type + ": " + reason.phrase.replace("%s", name)
                + (count == 1 ? ". It is at " : ". The first is at ") + first;
    }

    Omission andAnother() {
        return new Omission(type, reason, name, count + 1, first);
    }
}
