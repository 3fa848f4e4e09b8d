package dev.bricard.kernel.constraint;

/** One kind of constraint. */
interface Rule {
    /** The operands that it takes, to finish the sentence "it takes ...". */
    String takes();

    /** Writes its equations, or returns false if it does not take these operands. */
    boolean write(Statement statement);

    /** A kind with a value. */
    interface Dimension extends Rule {
        default Quantity quantity() {
            return Quantity.LENGTH;
        }
    }
}
