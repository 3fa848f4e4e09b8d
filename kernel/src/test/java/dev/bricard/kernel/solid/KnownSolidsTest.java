package dev.bricard.kernel.solid;

import static dev.bricard.kernel.solid.Models.EFFORT;
import static dev.bricard.kernel.solid.Models.TILT;
import static dev.bricard.kernel.solid.Models.at;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.solid.model.Node.Parameter;
import dev.bricard.kernel.solid.query.Measurement;
import dev.bricard.kernel.solid.query.Precision;
import dev.bricard.kernel.solid.topology.Topology;
import dev.bricard.kernel.work.Progress;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of node, on shapes whose volume and Betti numbers are known in closed form. */
class KnownSolidsTest {
    /** With no Betti numbers, only the volume is judged. */
    record Known(String name, Function<Models, String> shape, double volume, List<Integer> betti) {
        Solid solid() {
            Models models = new Models();
            return models.solid(shape.apply(models));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static Known known(String name, Function<Models, String> shape, double volume, Integer... betti) {
        return new Known(name, shape, volume, List.of(betti));
    }

    private static String ell(Models m) {
        return m.union(m.box(-1, -1, 1, 0), m.box(-1, -1, 0, 1));
    }

    private static String pocket(Models m) {
        return m.difference(m.box(-1, -1, 0, 1, 1, 1), m.rod(0.5, 0, 0, 0.5, 1));
    }

    private static String slice(Models m, String operand, double bottom, double top) {
        return m.add(new Node.Projection(operand, List.of(new Node.Drop(2, bottom, top))));
    }

    static List<Known> withoutHiddenVariables() {
        return List.of(
                known("two intervals", m -> m.difference(m.box(-1, 1.5), m.ball(0.25, 0)), 2, 2),
                known("torus", m -> m.add(new Node.Torus(1.1, 0.5)), 2 * PI * PI * 1.1 * 0.25, 1, 1, 0),
                known(
                        "shell",
                        m -> m.difference(m.ball(1.5, 0, 0, 0), m.ball(1, 0.1, 0, 0)),
                        4 * PI / 3 * 2.375,
                        1,
                        0,
                        1),
                known("ball in 4D", m -> m.ball(1, 0, 0, 0, 0), PI * PI / 2, 1, 0, 0, 0),
                known("half-plane", m -> m.add(new Node.HalfSpace(at(1, 1), 1)), 11.5, 1, 0),
                known("band's complement", m -> m.complement(m.implicit("xy", "abs(y) - 0.5")), 12, 2, 0),
                known("octahedron", m -> m.implicit("xyz", "abs(x) + abs(y) + abs(z) - 1.5"), 4.5, 1, 0, 0),
                known("undefined is outside", m -> m.implicit("xy", "sqrt(x) + sqrt(y) - 1"), 1 / 6.),
                known("a complement keeps it", m -> m.complement(m.implicit("xy", "log(x) + 0 * y")), 12),
                known(
                        "pointed cone",
                        m -> m.add(new Node.Cone(at(-1, -1, 0), at(1, 0, 2), 0.6, 0)),
                        PI * 0.36,
                        1,
                        0,
                        0),
                known("mirrored disc", m -> m.transform(m.ball(1, 0, 0), 0, 1.5, 0.1, 0.8, 0.3, 0), PI * 1.2, 1, 0),
                known("washer", m -> m.add(new Node.Revolution(m.box(0.5, 0, 1, 0.4))), PI * 0.3, 1, 1, 0),
                known("half a disc revolved", m -> m.add(new Node.Revolution(m.ball(1, 0, 0))), 4 * PI / 3, 1, 0, 0),
                known("extruded ell", m -> m.add(new Node.Extrusion(ell(m), -0.5, 1)), 4.5, 1, 0, 0),
                known(
                        "flush hole",
                        m -> m.difference(m.box(-1, -1, 0, 1, 1, 0.7), m.rod(0.5, 0, 0, 0, 0.7)),
                        0.7 * (4 - PI / 4),
                        1,
                        1,
                        0),
                known(
                        "flush by decimals",
                        m -> m.union(m.transform(m.box(0, 0, 0.2, 1), 1, 0, 0.1, 0, 1, 0), m.box(0.3, 0, 1, 1)),
                        0.9,
                        1,
                        0),
                known(
                        "pin in a revolved bush",
                        m -> m.union(m.rod(0.5, 0, 0, 0, 1), m.add(new Node.Revolution(m.box(0.5, 0, 1, 1)))),
                        PI,
                        1,
                        0,
                        0),
                known(
                        "tilted stack",
                        m -> m.transform(
                                m.union(m.box(-1, -1, -0.5, 0.5, 0.5, 0), m.box(-0.4, -0.3, 0, 0.9, 0.8, 0.5)), TILT),
                        1.125 + 0.715,
                        1,
                        0,
                        0),
                known(
                        "rounded cylinder",
                        m -> m.offset(m.rod(1, 0, 0, 0, 1), 0.5),
                        PI + 2 * PI + (PI + PI * PI) / 4 + PI / 6,
                        1,
                        0,
                        0),
                known("rounded ell", m -> m.sum(ell(m), m.ball(0.25, 0, 0)), 3 + 2 + (5 * PI / 4 - 1) / 16, 1, 0),
                known(
                        "shrunk ring",
                        m -> m.offset(m.difference(m.ball(1.5, 0, 0), m.ball(0.5, 0, 0)), -0.25),
                        PI,
                        1,
                        1));
    }

    static List<Known> withHiddenVariables() {
        Parameter radius = new Parameter("r", 0.5, 1.5);
        return List.of(
                known("shadow of a cube", m -> m.shadow(m.transform(m.box(0, 0, 0, 1, 1, 1), TILT), 2), 5 / 3., 1, 0),
                known(
                        "shadow of a lens",
                        m -> m.shadow(m.intersection(m.ball(1, 0, 0, 0.6), m.ball(1, 0, 0, -0.6)), 2),
                        PI * 0.64,
                        1,
                        0),
                known("shadow of a torus", m -> m.shadow(m.add(new Node.Torus(1.2, 0.3)), 1), 1.44 + PI * 0.09, 1, 0),
                known("shadow from 4D", m -> m.shadow(m.ball(1, 0, 0, 0, 0), 1, 3), PI, 1, 0),
                known(
                        "no skin in a shadow",
                        m -> m.shadow(m.difference(m.box(-1, -1, 0, 1, 1, 0.7), m.rod(0.5, 0, 0, 0, 0.7)), 2),
                        4 - PI / 4,
                        1,
                        1),
                known("section", m -> slice(m, m.ball(1, 0, 0, 0), 0.6, 0.6), PI * 0.64, 1, 0),
                known("section in the floor of a pocket", m -> slice(m, pocket(m), 0.5, 0.5), 4, 1, 0),
                known("section in the top of a pocket", m -> slice(m, pocket(m), 1, 1), 4 - PI / 4, 1, 1),
                known("range that ends in a floor", m -> slice(m, pocket(m), 0.5, 3), 4, 1, 0),
                known("range that only touches", m -> slice(m, pocket(m), -1, 0), 4, 1, 0),
                known(
                        "slot swept flush",
                        m -> m.difference(m.box(-1, -1, 1, 1), m.sweep(m.box(-1, -0.2, -0.5, 0.2), "1,0,1.5*t,0,1,0")),
                        3.2,
                        2,
                        0),
                known("clipped shadow", m -> slice(m, m.ball(1, 0, 0, 0), 0.6, 2), PI * 0.64, 1, 0),
                known(
                        "sum of two boxes",
                        m -> m.sum(m.transform(m.box(0, 0, 1, 1), 0.8, -0.6, 0, 0.6, 0.8, -1), m.box(0, 0, 1, 0.6)),
                        3.84,
                        1,
                        0),
                known(
                        "grown ring",
                        m -> m.sum(m.difference(m.ball(1, 0, 0), m.ball(0.7, 0, 0)), m.ball(0.2, 0, 0)),
                        PI * 1.19,
                        1,
                        1),
                known("shrunk ell", m -> m.offset(ell(m), -0.2), 1.56 + 0.04 * (1 - PI / 4), 1, 0),
                known("turned square", m -> m.turn(m.box(-1, -1, 1, 1), "2"), 2 * PI, 1, 0),
                known("turned bar", m -> m.turn(m.ball(0.25, 1, 0), "3"), 1.5 + PI / 16, 1, 0),
                known(
                        "grown from nothing",
                        m -> m.sweep(m.ball(0.5, 1, 0), "t,0,0,0,t,0"),
                        Math.sqrt(0.75) / 2 + PI / 6),
                known("sector", m -> m.parametric("r*cos(a),r*sin(a)", radius, new Parameter("a", 0, 2)), 2, 1, 0),
                known(
                        "annulus",
                        m -> m.parametric("r*cos(a),r*sin(a)", radius, new Parameter("a", 0, 7)),
                        2 * PI,
                        1,
                        1),
                known(
                        "thick curve",
                        m -> m.sum(m.parametric("cos(a),sin(a)", new Parameter("a", 0, 4)), m.ball(0.2, 0, 0)),
                        1.6 + PI * 0.04,
                        1,
                        0),
                known(
                        "complement of the shadow of a sweep",
                        m -> m.complement(m.shadow(
                                m.sweep(m.ball(0.3, 1.2, 0, 0), "cos(7*t),-sin(7*t),0,0,sin(7*t),cos(7*t),0,0,0,0,1,t"),
                                2)),
                        16 - PI * 1.44,
                        2,
                        1));
    }

    @ParameterizedTest
    @MethodSource({"withoutHiddenVariables", "withHiddenVariables"})
    void theVolumeIsEnclosedToTheTolerance(Known known) {
        Solid solid = known.solid();
        double tolerance = solid.dimension() <= 2 ? 5e-3 : solid.dimension() == 3 ? 2e-2 : 0.3;
        Measurement measured = solid.measure(new Precision(0, tolerance), EFFORT, Progress.ignored());
        assertThat(measured.volume()
                        .intersect(Interval.around(known.volume, 1e-12))
                        .isEmpty())
                .as("%s", measured.volume())
                .isFalse();
        assertThat(measured.volume().width()).isLessThanOrEqualTo(tolerance * known.volume);
        assertThat(measured.emptiness().witness()).isPresent();
    }

    static List<Known> withTopology() {
        return Stream.concat(withoutHiddenVariables().stream(), withHiddenVariables().stream())
                .filter(known -> !known.betti.isEmpty())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("withTopology")
    void theBettiNumbersAreCertified(Known known) {
        Topology topology = known.solid().topology(Precision.DEFAULT, EFFORT, Progress.ignored());
        assertThat(topology.betti()).isEqualTo(known.betti);
        assertThat(topology.certified()).isTrue();

        Topology.Complex complex = topology.complex().orElseThrow();
        int euler = complex.vertices().size();
        int expected = 0;
        for (int degree = 0; degree < known.betti.size(); degree++) {
            int sign = degree % 2 == 0 ? 1 : -1;
            euler -= sign * complex.cells().get(degree).size();
            expected += sign * known.betti.get(degree);
        }
        assertThat(euler).isEqualTo(expected);
    }
}
