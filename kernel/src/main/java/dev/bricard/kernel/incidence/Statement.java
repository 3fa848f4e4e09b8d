package dev.bricard.kernel.incidence;

import java.util.List;

/**
 * One line or plane, and the clauses that put points on it.
 *
 * @param points in rising order; a list, since a set is as large as the whole sketch
 */
record Statement(List<Integer> points, int rank, List<Clause> clauses) {
    Flat flat() {
        return new Flat(PointSet.of(points), rank);
    }

    static List<Integer> pointsOf(List<Statement> statements) {
        return statements.stream()
                .flatMap(statement -> statement.points.stream())
                .distinct()
                .toList();
    }

    static List<Flat> flatsOf(List<Statement> statements) {
        return statements.stream().map(Statement::flat).toList();
    }
}
