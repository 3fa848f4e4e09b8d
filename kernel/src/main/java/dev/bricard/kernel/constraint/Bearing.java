package dev.bricard.kernel.constraint;

/** Two entities are parallel, or perpendicular. It has no sides: which way each points is left to continuity. */
record Bearing(boolean parallel) implements Rule {
    @Override
    public String takes() {
        return "two of segment, plane and flat curve in space";
    }

    @Override
    public boolean write(Statement statement) {
        if (statement.count() != 2) {
            return false;
        }
        Directions.Axis a = Directions.Axis.of(statement.operand(0));
        Directions.Axis b = Directions.Axis.of(statement.operand(1));
        if (a == null || b == null) {
            return false;
        }
        if (parallel == (a.isNormal() == b.isNormal())) {
            Directions.inLine(statement, a.direction(), b.direction());
        } else {
            Directions.square(statement, a.direction(), b.direction());
        }
        return true;
    }
}
