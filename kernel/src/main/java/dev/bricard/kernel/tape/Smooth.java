package dev.bricard.kernel.tape;

import java.util.function.DoubleUnaryOperator;

/** A function of one number that a formula can call. */
public interface Smooth {
    Smooth SQRT = of(Math::sqrt, x -> x > 0 ? 0.5 / Math.sqrt(x) : 0);
    Smooth SIN = of(Math::sin, Math::cos);
    Smooth COS = of(Math::cos, x -> -Math.sin(x));

    double value(double x);

    double slope(double x);

    static Smooth of(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        return new Smooth() {
            @Override
            public double value(double x) {
                return value.applyAsDouble(x);
            }

            @Override
            public double slope(double x) {
                return slope.applyAsDouble(x);
            }
        };
    }
}
