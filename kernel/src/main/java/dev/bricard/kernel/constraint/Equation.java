package dev.bricard.kernel.constraint;

/** An expression is 0. Its row is written with those of all other expressions, once every dimension can be read. */
record Equation() implements Rule {
    @Override
    public String takes() {
        return "an expression, and no entities";
    }

    @Override
    public boolean write(Statement statement) {
        return statement.count() == 0;
    }
}
