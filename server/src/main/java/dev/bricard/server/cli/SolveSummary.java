package dev.bricard.server.cli;

import com.google.protobuf.Descriptors.FieldDescriptor;
import dev.bricard.v1.Constraint;
import dev.bricard.v1.Diagnosis;
import dev.bricard.v1.Dimension;
import dev.bricard.v1.Limit;
import dev.bricard.v1.Parameter;
import dev.bricard.v1.ReachedEnd;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SolveResponse;
import dev.bricard.v1.SolveStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The answer to a solve, in words. */
final class SolveSummary {
    private SolveSummary() {}

    static List<String> of(SolveResponse response) {
        Sketch sketch = response.getSketch();
        Diagnosis diagnosis = response.getDiagnosis();
        List<String> lines = new ArrayList<>();
        lines.add(verdict(response.getStatus(), diagnosis) + " ("
                + Words.count(sketch.getEntitiesCount(), "entity", "entities") + ", "
                + Words.count(sketch.getConstraintsCount(), "constraint", "constraints") + ")");
        diagnosis.getConflictingList().forEach(set -> lines.add("Conflict: " + set.getExplanation()));
        diagnosis.getRedundantList().forEach(set -> lines.add("Redundant: " + set.getExplanation()));
        if (diagnosis.getTruncated()) {
            lines.add("There may be more such sets.");
        }
        diagnosis.getWarningsList().forEach(warning -> lines.add("Warning: " + warning.getExplanation()));
        Set<String> angles = sketch.getConstraintsList().stream()
                .filter(Constraint::hasAngle)
                .map(Constraint::getId)
                .collect(Collectors.toSet());
        for (Limit limit : response.getLimitsList()) {
            lines.add("Limit: " + limit.getId() + " can go as far as "
                    + value(limit.getReachable(), angles.contains(limit.getId())));
        }
        if (response.getStatus() == SolveStatus.SOLVE_STATUS_SOLVED) {
            if (diagnosis.getFreeEntitiesCount() > 0) {
                lines.add("Free to move: " + Words.list(diagnosis.getFreeEntitiesList()));
            }
            for (ReachedEnd end : diagnosis.getReachedList()) {
                lines.add("At its " + (end.getUpper() ? "upper" : "lower") + " end: " + end.getConstraint());
            }
            for (Parameter parameter : sketch.getParametersList()) {
                if (parameter.getFree() || !parameter.getExpression().isEmpty()) {
                    lines.add("Parameter: " + parameter.getName() + " = " + Words.number(parameter.getValue()));
                }
            }
            for (Constraint constraint : sketch.getConstraintsList()) {
                if (constraint.getReference() && !constraint.getSuppressed()) {
                    lines.add("Measured: " + constraint.getId() + " = "
                            + value(measured(constraint), constraint.hasAngle()));
                }
            }
        }
        return lines;
    }

    static String verdict(SolveStatus status, Diagnosis diagnosis) {
        int freedoms = diagnosis.getDegreesOfFreedom();
        return switch (status) {
            case SOLVE_STATUS_SOLVED ->
                freedoms == 0
                        ? "solved, fully constrained"
                        : "solved, with " + Words.count(freedoms, "degree", "degrees") + " of freedom";
            case SOLVE_STATUS_CONFLICTING -> "not solved, because constraints conflict";
            default -> "not solved, and no constraints can be blamed; try a drawing nearer to the shape you want";
        };
    }

    private static double measured(Constraint reference) {
        FieldDescriptor kind = Constraint.getDescriptor()
                .findFieldByNumber(reference.getKindCase().getNumber());
        return ((Dimension) reference.getField(kind)).getValue();
    }

    private static String value(double value, boolean angle) {
        return Words.number(value) + (angle ? " (" + Words.number(Math.toDegrees(value)) + "°)" : "");
    }
}
