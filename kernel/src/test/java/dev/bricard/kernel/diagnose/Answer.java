package dev.bricard.kernel.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Extent;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import java.util.List;

/** A solution, as tests ask about it. */
public record Answer(Sketch sketch, Diagnosis diagnosis, List<Limit> limits) {
    public static Answer to(Sketch sketch) {
        Solution solution = Solver.solve(sketch, Budget.unlimited());
        return new Answer(solution.sketch(), solution.diagnosis(), solution.limits());
    }

    /** Solves a sketch that must solve, with so many freedoms and no redundancy. */
    public static Answer sound(Sketch sketch, int freedoms) {
        Answer answer = to(sketch);
        assertThat(answer.diagnosis.status()).as("%s", answer.diagnosis).isEqualTo(Status.SOLVED);
        assertThat(answer.redundant()).as("redundant").isEmpty();
        assertThat(answer.diagnosis.degreesOfFreedom()).as("freedoms").isEqualTo(freedoms);
        return answer;
    }

    /** Where a point is, in the sketch's coordinates. */
    public Vec3 at(String point) {
        return Extent.placeOf(point, sketch.entitiesById());
    }

    public <S extends Shape> S shape(String id, Class<S> type) {
        return type.cast(sketch.entitiesById().get(id).shape());
    }

    public double radius(String circle) {
        return shape(circle, Shape.Circle.class).radius();
    }

    public Constraint constraint(String id) {
        return sketch.constraints().stream()
                .filter(c -> c.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public List<List<String>> redundant() {
        return diagnosis.redundant().stream().map(ConstraintSet::constraints).toList();
    }

    public List<List<String>> conflicting() {
        return diagnosis.conflicting().stream().map(ConstraintSet::constraints).toList();
    }

    public void assertAt(String point, double x, double y) {
        assertAt(point, new Vec3(x, y, 0));
    }

    public void assertAt(String point, Vec3 wanted) {
        assertThat(at(point).distanceTo(wanted))
                .as("%s at %s, not %s", point, at(point), wanted)
                .isLessThan(1e-8);
    }
}
