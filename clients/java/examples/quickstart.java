import static dev.bricard.v1.Constraint.KindCase.FIXED;
import static dev.bricard.v1.Constraint.KindCase.LENGTH;

import dev.bricard.client.Bricard;
import dev.bricard.client.SketchBuilder;
import java.util.Locale;

class Quickstart {
    public static void main(String[] arguments) {
        var sketch = new SketchBuilder()
                .point("a", 0, 0)
                .point("b", 9, 1)
                .segment("ab", "a", "b")
                .relation("pin", FIXED, "a")
                .dimension("width", LENGTH, 10, "ab")
                .build();

        try (var bricard = Bricard.connect()) {
            System.out.println(
                    "freedoms: " + bricard.solve(sketch).getDiagnosis().getDegreesOfFreedom());

            var session = bricard.create("arm", sketch);
            session.setValue("width", 5);
            try (var drag = session.drag("b")) {
                drag.move(6, 8);
                drag.release();
            }
            var b = session.view().sketch().place("b");
            System.out.printf(Locale.ROOT, "b: %.3f %.3f%n", b.getX(), b.getY());
        }
    }
}
